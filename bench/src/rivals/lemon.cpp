// Solves an allocation with LEMON. Arguments: the algorithm's number, and how often to solve.
// Standard input: the count of schools, each id with its capacity, the count of students, each list with its length.
// Prints LEMON's version, then the cost and the milliseconds of the last solve.
#include <lemon/config.h>
#include <lemon/cost_scaling.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <iostream>
#include <stdexcept>
#include <string>
#include <unordered_map>
#include <vector>

using Graph = lemon::SmartDigraph;
using Simplex = lemon::NetworkSimplex<Graph>;

// The numbers below it are the network simplex's pivot rules.
constexpr int COST_SCALING = 5;

struct School {
  std::string id;
  int capacity;
};

struct Market {
  std::vector<School> schools;
  std::vector<std::vector<std::string>> lists;
};

struct Allocation {
  long long cost;
  std::vector<int> positions;
};

Market readMarket() {
  Market market;
  int count;
  std::cin >> count;
  market.schools.resize(count);
  for (School& school : market.schools) std::cin >> school.id >> school.capacity;
  std::cin >> count;
  market.lists.resize(count);
  for (auto& list : market.lists) {
    std::cin >> count;
    list.resize(count);
    for (std::string& id : list) std::cin >> id;
  }
  return market;
}

// The least rank sum with everyone placed.
Allocation allocate(const Market& market, int algorithm) {
  Graph graph;
  int arcCount = market.schools.size();
  for (const auto& list : market.lists) arcCount += list.size();
  graph.reserveNode(1 + market.schools.size() + market.lists.size());
  graph.reserveArc(arcCount);

  const Graph::Node sink = graph.addNode();
  std::unordered_map<std::string, Graph::Node> schoolNodes;
  for (const School& school : market.schools) graph.addArc(schoolNodes[school.id] = graph.addNode(), sink);
  for (const auto& list : market.lists) {
    const Graph::Node student = graph.addNode();
    for (const std::string& id : list) graph.addArc(student, schoolNodes.at(id));
  }

  // Maps are made last, so that they need not grow with each arc.
  Graph::ArcMap<int> cost(graph, 0), capacity(graph, 1);
  Graph::NodeMap<int> supply(graph, 1);
  supply[sink] = -static_cast<int>(market.lists.size());
  int arc = 0;
  for (const School& school : market.schools) {
    supply[graph.source(graph.arcFromId(arc))] = 0;
    capacity[graph.arcFromId(arc++)] = school.capacity;
  }
  for (const auto& list : market.lists) {
    for (size_t rank = 1; rank <= list.size(); rank++) cost[graph.arcFromId(arc++)] = rank;
  }

  const auto solve = [&](auto&& solver, auto... rule) {
    if (solver.costMap(cost).upperMap(capacity).supplyMap(supply).run(rule...) != solver.OPTIMAL)
      throw std::runtime_error("This benchmark needs a city where all can be placed.");
    Allocation allocation{solver.totalCost(), {}};
    for (int choice = market.schools.size(); choice < arcCount; choice++) {
      if (solver.flow(graph.arcFromId(choice)) > 0) allocation.positions.push_back(cost[graph.arcFromId(choice)] - 1);
    }
    return allocation;
  };
  if (algorithm == COST_SCALING) return solve(lemon::CostScaling<Graph>(graph));
  return solve(Simplex(graph), static_cast<Simplex::PivotRule>(algorithm));
}

int main(int, char** arguments) {
  const Market market = readMarket();
  Allocation allocation;
  std::chrono::duration<double, std::milli> time;
  for (int solves = std::stoi(arguments[2]); solves > 0; solves--) {
    const auto start = std::chrono::steady_clock::now();
    allocation = allocate(market, std::stoi(arguments[1]));
    time = std::chrono::steady_clock::now() - start;
  }
  std::cout << LEMON_VERSION << " " << allocation.cost << " " << time.count() << "\n";
}

// A link passes students from a node to its parent. Each student by whom it misses its limits costs a fault, so a
// flow always exists, and a search can tell a near miss from a far one.
import { max, min } from "../platform/builtins";
import { Network } from "./network";

export function costToPassMore(network: Network, node: i32): f64 {
  const passed = network.now.passed[node];
  if (passed < network.least[node]) return -network.faultCost;
  return passed < network.most[node] ? 0 : network.faultCost;
}

export function costToPassFewer(network: Network, node: i32): f64 {
  const passed = network.now.passed[node];
  if (passed > network.most[node]) return -network.faultCost;
  if (passed > network.least[node]) return 0;
  return passed > 0 ? network.faultCost : Infinity;
}

export function pass(network: Network, node: i32, students: i32): void {
  network.now.passed[node] += students;
  network.excess[node] -= students;
  network.excess[network.tree.parent[node]] += students;
}

export function faultsAt(network: Network, node: i32): i32 {
  const passed = network.now.passed[node];
  return max(0, max(network.least[node] - passed, passed - network.most[node]));
}

/** The link then passes as many as its prices ask: all that it can if its node is the dearer. */
export function setLimits(network: Network, node: i32, least: i32, most: i32): void {
  network.least[node] = min(least, most);
  network.most[node] = most;
  const saving = network.now.price[node] - network.now.price[network.tree.parent[node]];
  while (costToPassMore(network, node) < min(saving, network.faultCost)) pass(network, node, 1);
  while (costToPassFewer(network, node) < -saving) pass(network, node, -1);
}

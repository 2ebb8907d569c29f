import { NONE } from "../constants";
import { Individual } from "../data/individual";
import { State } from "../data/state";
import { hasWishes, needsTrials } from "../features";
import { costStart, schoolAt } from "../lists";
import { setPosition } from "../move";
import { findDifferences } from "../platform/scans";
import { beginTrial, keepUnlessWorse, tryMove } from "../trial";

/**
 * Each student whom the mate places differently is an edge from their school in the child to their
 * school in the mate. Walking these edges in random order splits them into cycles and paths. The child
 * adopts every cycle, and every path to a free seat, that does not raise its cost.
 */
export function cycleCrossover(state: State, child: Individual, mate: Individual): void {
  const origin = state.differences.origin;
  const order = state.differences.order;
  const firstLeaving = state.differences.firstLeaving;
  const nextLeaving = state.differences.nextLeaving;
  const count = findDifferences(state, child, mate);
  describeEdges(state, child, mate, count);
  state.random.shuffle(order, count);
  for (let index = 0; index < count; index++) {
    const edge = order[index];
    const school: i32 = origin[edge];
    nextLeaving[edge] = firstLeaving[school];
    firstLeaving[school] = edge;
  }
  for (let index = 0, left = count; index < count && left > 0; index++) {
    const school: i32 = origin[order[index]];
    if (firstLeaving[school] !== NONE) left -= walkFrom(state, child, school);
  }
}

/** In order of student, since the walk would wait for memory at every step. */
function describeEdges(state: State, child: Individual, mate: Individual, count: i32): void {
  const edges = state.differences;
  const costs = state.positionCost;
  const listSchool = state.listSchool;
  const unplaced = state.schoolCount;
  for (let edge = 0; edge < count; edge++) {
    const student = state.selected[edge];
    const start = state.listStart[student];
    const firstCost = costStart(state, start);
    const own: i32 = child.genome[student];
    const other: i32 = mate.genome[student];
    const origin: i32 = listSchool[start + own];
    const target: i32 = listSchool[start + other];
    const saved: f64 = origin === unplaced ? state.unplacedCost : costs[firstCost + own];
    const added: f64 = target === unplaced ? state.unplacedCost : costs[firstCost + other];
    edges.origin[edge] = origin as u16;
    edges.target[edge] = target as u16;
    edges.position[edge] = other as u8;
    edges.loss[edge] = added - saved;
    edges.order[edge] = edge;
  }
}

/** Gives the number of edges walked. */
function walkFrom(state: State, child: Individual, start: i32): i32 {
  const chain = state.chain;
  const edges = state.differences;
  const firstLeaving = edges.firstLeaving;
  let school = start;
  let walked = 0;
  for (let edge = firstLeaving[school]; edge !== NONE; edge = firstLeaving[school]) {
    firstLeaving[school] = edges.nextLeaving[edge];
    walked++;
    chain.enter(school);
    chain.leave(state.selected[edge], edges.position[edge], edges.loss[edge]);
    school = edges.target[edge];
    const cycleStart = chain.stepAt[school];
    if (cycleStart !== NONE) {
      adoptUnlessCostlier(state, child, cycleStart);
      chain.cutTo(cycleStart);
    }
  }
  if (child.freeSeats[school] > 0) adoptUnlessCostlier(state, child, cheapestTail(state));
  chain.cutTo(0);
  return walked;
}

/** Any tail of a path to a free seat keeps the capacities too. */
function cheapestTail(state: State): i32 {
  const chain = state.chain;
  let start = 0;
  for (let step = 1; step < chain.length; step++) {
    if (chain.costBefore[step] > chain.costBefore[start]) start = step;
  }
  return start;
}

function adoptUnlessCostlier(state: State, child: Individual, from: i32): void {
  const chain = state.chain;
  // Where cost is a sum over students, it is known without making the moves.
  if (!hasWishes(state) && chain.costBefore[chain.length] > chain.costBefore[from]) return;
  if (needsTrials(state)) {
    tryFrom(state, child, from);
    return;
  }
  // Each school on the way gets a student for the one that it loses.
  const last = chain.length - 1;
  if (last < from) return;
  child.freeSeats[chain.school[from]]++;
  child.freeSeats[schoolAt(state, chain.student[last], chain.position[last])]--;
  for (let step = from; step <= last; step++)
    setPosition(state, child, chain.student[step], chain.position[step]);
}

function tryFrom(state: State, child: Individual, from: i32): void {
  const chain = state.chain;
  beginTrial(state, child, false);
  for (let step = from; step < chain.length; step++) {
    tryMove(state, child, chain.student[step], chain.position[step]);
  }
  keepUnlessWorse(state, child);
}

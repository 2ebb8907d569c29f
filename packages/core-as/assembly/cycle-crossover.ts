import { NONE } from "./constants";
import { Individual } from "./individual";
import { schoolAt, weightAt } from "./lists";
import { findDifferences } from "./platform/scans";
import { State } from "./state";
import { beginTrial, keepUnlessWorse, needsTrials, tryMove } from "./trial";
import { hasWishes } from "./wishes";

/**
 * Each student whom the mate places differently is an edge from their school in the child to their
 * school in the mate. Walking these edges in random order splits them into cycles and paths. The child
 * adopts every cycle, and every path to a free seat, that does not raise its cost.
 */
export function cycleCrossover(state: State, child: Individual, mate: Individual): void {
  const selected = state.selected;
  const firstLeaver = state.firstLeaver;
  const count = findDifferences(state, child, mate);
  state.random.shuffle(selected, count);
  for (let index = 0; index < count; index++) {
    const student = selected[index];
    const school = schoolAt(state, student, child.genome[student]);
    state.nextLeaver[student] = firstLeaver[school];
    firstLeaver[school] = student;
    // From here on the list says where to start walking.
    selected[index] = school;
  }
  for (let index = 0; index < count; index++) {
    if (firstLeaver[selected[index]] !== NONE) walkFrom(state, child, mate, selected[index]);
  }
}

function walkFrom(state: State, child: Individual, mate: Individual, start: i32): void {
  const chain = state.chain;
  let school = start;
  while (state.firstLeaver[school] !== NONE) {
    const student = state.firstLeaver[school];
    const position: i32 = mate.genome[student];
    state.firstLeaver[school] = state.nextLeaver[student];
    chain.enter(school);
    chain.leave(
      student,
      position,
      weightAt(state, student, position) - weightAt(state, student, child.genome[student]),
    );
    school = schoolAt(state, student, position);
    const cycleStart = chain.stepAt[school];
    if (cycleStart !== NONE) {
      adoptUnlessCostlier(state, child, cycleStart);
      chain.cutTo(cycleStart);
    }
  }
  if (child.freeSeats[school] > 0) adoptUnlessCostlier(state, child, cheapestTail(state));
  chain.cutTo(0);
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
  beginTrial(state, child, false);
  for (let step = from; step < chain.length; step++) {
    tryMove(state, child, chain.student[step], chain.position[step]);
  }
  if (needsTrials(state)) keepUnlessWorse(state, child);
}

import { chain } from "./chain";
import { findDifferences } from "./compare";
import { Individual } from "./individual";
import { NONE } from "./memory";
import { Random } from "./random";
import { firstLeaver, hasWishes, nextLeaver, schoolAt, selected, weightAt } from "./state";
import { beginTrial, keepUnlessWorse, tryMove } from "./trial";

/**
 * Each student whom the mate places differently is an edge from their school in the child to their
 * school in the mate. Walking these edges in random order splits them into cycles and paths. The child
 * adopts every cycle, and every path to a free seat, that does not raise its cost.
 */
export function cycleCrossover(child: Individual, mate: Individual): void {
  const count = findDifferences(child, mate);
  Random.shuffle(selected, count);
  for (let index = 0; index < count; index++) {
    const student = selected[index];
    const school = schoolAt(student, child.genome[student]);
    nextLeaver[student] = firstLeaver[school];
    firstLeaver[school] = student;
    // From here on the list says where to start walking.
    selected[index] = school;
  }
  for (let index = 0; index < count; index++) {
    if (firstLeaver[selected[index]] !== NONE) walkFrom(child, mate, selected[index]);
  }
}

function walkFrom(child: Individual, mate: Individual, start: i32): void {
  let school = start;
  while (firstLeaver[school] !== NONE) {
    const student = firstLeaver[school];
    const position = i32(mate.genome[student]);
    firstLeaver[school] = nextLeaver[student];
    chain.enter(school);
    chain.leave(
      student,
      position,
      weightAt(student, position) - weightAt(student, child.genome[student]),
    );
    school = schoolAt(student, position);
    const cycleStart = chain.stepAt[school];
    if (cycleStart !== NONE) {
      adoptUnlessCostlier(child, cycleStart);
      chain.cutTo(cycleStart);
    }
  }
  if (child.freeSeats[school] > 0) adoptUnlessCostlier(child, cheapestTail());
  chain.cutTo(0);
}

/** Any tail of a path to a free seat keeps the capacities too. */
function cheapestTail(): i32 {
  let start = 0;
  for (let step = 1; step < chain.length; step++) {
    if (chain.costBefore[step] > chain.costBefore[start]) start = step;
  }
  return start;
}

function adoptUnlessCostlier(child: Individual, from: i32): void {
  // Where cost is a sum over students, it is known without making the moves.
  if (!hasWishes && chain.costBefore[chain.length] > chain.costBefore[from]) return;
  beginTrial(child, false);
  for (let step = from; step < chain.length; step++) {
    tryMove(child, chain.student[step], chain.position[step]);
  }
  if (hasWishes) keepUnlessWorse(child);
}

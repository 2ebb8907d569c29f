import { max, min, SUPPORTS_WISHES } from "../platform/builtins";
import { Colony } from "./colony";
import { lineAtFault, neighbourOf } from "./lines";
import { CLOSED, Solution } from "./network";
import { setCutOff, strongestWanting, weakestAdmitted, weakestCutOff } from "./restrict";
import { keepUnlessWorse } from "./trial";
import { moveSet, positionOf, valueOfSet } from "./twins";

// Chances. One more line joins a mutation; the first line, or another, leaves its range; a step out of it doubles.
const ONE_MORE: f64 = 0.4;
const FIRST_LEAVES: f64 = 0.6;
const OTHER_LEAVES: f64 = 0.4;
const DOUBLES: f64 = 0.3;

/** Shifts a few cut-offs or one set of twins. A child with faults mostly gets a change where one is. */
export function mutate(colony: Colony, child: Solution): void {
  const random = colony.random;
  const choices = colony.lineCount + colony.setCount;
  if (choices === 0) return;
  const choice = random.below(choices);
  if (SUPPORTS_WISHES && child.faults > 0 && random.below(2) === 0)
    shiftLines(colony, lineAtFault(colony));
  else if (SUPPORTS_WISHES && choice >= colony.lineCount)
    shiftSet(colony, colony.sets[choice - colony.lineCount]);
  else shiftLines(colony, colony.lines[choice]);
  keepUnlessWorse(colony, child);
}

function shiftLines(colony: Colony, first: i32): void {
  const random = colony.random;
  const lines = colony.chosen;
  let count = 1;
  lines[0] = first;
  for (; count < lines.length && random.fraction() < ONE_MORE; count++)
    lines[count] = neighbourOf(colony, lines[random.below(count)]);
  // All ranges are read before any changes.
  for (let index = 0; index < count; index++)
    colony.cutOffs[index] = nextCutOff(
      colony,
      lines[index],
      index === 0 ? FIRST_LEAVES : OTHER_LEAVES,
    );
  for (let index = 0; index < count; index++)
    setCutOff(colony.network, lines[index], colony.cutOffs[index]);
}

/** An end of the range in which the allocation stays valid, or with the chance `leaving` a class beyond it. */
function nextCutOff(colony: Colony, line: i32, leaving: f64): i32 {
  const network = colony.network;
  const random = colony.random;
  const low = weakestAdmitted(network, line);
  const high = strongestWanting(network, line);
  const weakest = weakestCutOff(network, line);
  const mayClose = line < network.tree.root && network.tree.least[line] > 0;
  if (SUPPORTS_WISHES && mayClose) {
    if (network.now.admits[line] === CLOSED) return random.below(weakest + 1);
    if (random.below(4) === 0) return CLOSED;
  }
  const isUp = random.below(2) === 0;
  if (random.fraction() >= leaving) return isUp ? high : low;
  let step = 1;
  while (random.fraction() < DOUBLES) step += step;
  step = 1 + random.below(step);
  return (isUp && high < weakest) || low === 0 ? min(weakest, high + step) : max(0, low - step);
}

function shiftSet(colony: Colony, student: i32): void {
  const network = colony.network;
  const own = positionOf(network, student);
  const length = network.lists.start[student + 1] - network.lists.start[student];
  let target = own;
  let least: f64 = Infinity;
  // The cheapest of a few, and mostly of all.
  for (let position = 0; position < length; position++) {
    if (position === own || colony.random.below(4) === 0) continue;
    const value = valueOfSet(network, student, position);
    if (value >= least) continue;
    least = value;
    target = position;
  }
  moveSet(network, student, target);
}

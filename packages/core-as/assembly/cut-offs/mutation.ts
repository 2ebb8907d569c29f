import { NONE } from "../constants";
import { max, min, SUPPORTS_WISHES, truncate } from "../platform/builtins";
import { Colony } from "./colony";
import { faultsAt } from "./links";
import { CLOSED, Network, Solution } from "./network";
import {
  schoolOfLine,
  setCutOff,
  strongestWanting,
  weakestAdmitted,
  weakestCutOff,
} from "./restrict";
import { keepUnlessWorse } from "./trial";
import { moveSet, positionOf, valueOfSet } from "./twins";

export function mutate(colony: Colony, child: Solution): void {
  const random = colony.random;
  const tune = colony.tune;
  const choices = colony.lineCount + colony.setCount;
  if (choices === 0) return;
  const choice = random.below(choices);
  if (
    SUPPORTS_WISHES &&
    choice >= colony.lineCount &&
    (child.faults === 0 || random.below(2) === 0)
  ) {
    shiftSet(colony, colony.sets[choice - colony.lineCount]);
  } else {
    let line = choice < colony.lineCount ? colony.lines[choice] : NONE;
    if (child.faults > 0 && (line === NONE || random.below(4) !== 0)) line = lineAtFault(colony);
    let count = 1;
    colony.chosen[0] = line;
    while (count < colony.network.nodeCount && random.fraction() < tune[0])
      colony.chosen[count++] = neighbourOf(
        colony,
        colony.chosen[random.below(count - 1 > 0 ? count - 1 : 1)],
      );
    // All are read before any changes.
    for (let index = 0; index < count; index++) {
      const own = colony.chosen[index];
      colony.chosen[index] =
        own +
        colony.network.nodeCount * (1 + nextCutOff(colony, own, index === 0 ? tune[1] : tune[2]));
    }
    for (let index = 0; index < count; index++) {
      const own = colony.chosen[index] % colony.network.nodeCount;
      setCutOff(
        colony.network,
        own,
        truncate(((colony.chosen[index] - own) as f64) / (colony.network.nodeCount as f64)) - 1,
      );
    }
  }
  keepUnlessWorse(colony, child);
}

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
  while (random.fraction() < colony.tune[3]) step += step;
  step = 1 + random.below(step);
  return (isUp && high < weakest) || low === 0 ? min(weakest, high + step) : max(0, low - step);
}

/** A school where one of this school's applicants sits, or that one of its students would take instead. */
function neighbourOf(colony: Colony, line: i32): i32 {
  const network = colony.network;
  const lists = network.lists;
  const school = schoolOfLine(network, line);
  const first = lists.schoolStart[school];
  const applicants = lists.schoolStart[school + 1] - first;
  for (let tries = 0; tries < 8 && applicants > 0; tries++) {
    const entry = lists.bySchool[first + colony.random.below(applicants)];
    const student = lists.student[entry];
    const seat = network.now.seat[student];
    if (lists.tier[entry] > lists.tier[seat] + 1) continue;
    const start = lists.start[student];
    const other =
      seat !== entry
        ? seat
        : start + colony.random.below(min(seat + 3, lists.start[student + 1]) - start);
    const found = lineOf(colony, other);
    if (
      found !== line &&
      found !== network.tree.root &&
      (weakestCutOff(network, found) > 0 || network.tree.least[found] > 0)
    )
      return found;
  }
  return colony.lineCount > 0 ? colony.lines[colony.random.below(colony.lineCount)] : line;
}

function lineOf(colony: Colony, entry: i32): i32 {
  const lists = colony.network.lists;
  const isReserved =
    SUPPORTS_WISHES && lists.reserve[entry] !== NONE && colony.random.below(2) === 0;
  return isReserved ? lists.reserve[entry] : (lists.school[entry] as i32);
}

/** One of the lines where a limit is missed, or that a student below their floor lists. */
function lineAtFault(colony: Colony): i32 {
  const network = colony.network;
  const lists = network.lists;
  let line = 0;
  let seen = 0;
  for (let node = 0; node < network.nodeCount; node++) {
    if (faultsAt(network, node) > 0 && colony.random.below(++seen) === 0)
      line = lineNear(network, node);
  }
  for (let student = 0; student < network.studentCount; student++) {
    const options = network.lastEntry[student] + 1 - lists.start[student];
    if (network.now.seat[student] <= network.lastEntry[student] || options === 0) continue;
    if (colony.random.below(++seen) === 0)
      line = lineOf(
        colony,
        network.lastEntry[student] - colony.random.below(2) * colony.random.below(options),
      );
  }
  return line;
}

function lineNear(network: Network, node: i32): i32 {
  const tree = network.tree;
  if (node < tree.root) return node;
  if (node < tree.firstReserve) return network.firstChild[node];
  return tree.parent[node] < tree.root ? node : tree.parent[node];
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

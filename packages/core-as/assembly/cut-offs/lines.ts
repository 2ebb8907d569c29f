// Chooses the schools and reserves whose cut-offs a mutation shifts.
import { NONE } from "../constants";
import { min, SUPPORTS_WISHES } from "../platform/builtins";
import { Colony } from "./colony";
import { faultsAt } from "./links";
import { Network } from "./network";
import { schoolOfLine, weakestCutOff } from "./restrict";

const TRIES: i32 = 8;

/** Whether it has more than one cut-off to choose from. */
export function isLine(network: Network, line: i32): bool {
  return weakestCutOff(network, line) > 0 || network.tree.least[line] > 0;
}

/** A school where one of this school's near applicants sits, or that one of its students might take instead. */
export function neighbourOf(colony: Colony, line: i32): i32 {
  const network = colony.network;
  const random = colony.random;
  const lists = network.lists;
  const school = schoolOfLine(network, line);
  const first = lists.schoolStart[school];
  const applicants = lists.schoolStart[school + 1] - first;
  for (let tries = 0; tries < TRIES && applicants > 0; tries++) {
    const entry = lists.bySchool[first + random.below(applicants)];
    const student = lists.student[entry];
    const seat = network.now.seat[student];
    if (lists.tier[entry] > lists.tier[seat] + 1) continue;
    const start = lists.start[student];
    const end = min(seat + 3, lists.start[student + 1]);
    const found = lineOf(colony, seat !== entry ? seat : start + random.below(end - start));
    if (found !== line && found !== network.tree.root && isLine(network, found)) return found;
  }
  return colony.lineCount > 0 ? colony.lines[random.below(colony.lineCount)] : line;
}

function lineOf(colony: Colony, entry: i32): i32 {
  const lists = colony.network.lists;
  const isReserved =
    SUPPORTS_WISHES && lists.reserve[entry] !== NONE && colony.random.below(2) === 0;
  return isReserved ? lists.reserve[entry] : (lists.school[entry] as i32);
}

/** One of the lines where a limit is missed, or that a student below their floor lists. */
export function lineAtFault(colony: Colony): i32 {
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

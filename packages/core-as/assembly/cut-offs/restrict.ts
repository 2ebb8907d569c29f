// What a school's cut-offs mean for its applicants and its seats.
import { NONE } from "../constants";
import { max, oneIf, SUPPORTS_WISHES } from "../platform/builtins";
import { setLimits } from "./links";
import { CLOSED, Network } from "./network";
import { chooseAgain, findFloor, isSingle } from "./seats";
import { chooseAsSet } from "./twins";

export function weakestClassAt(network: Network, school: i32): i32 {
  const lists = network.lists;
  const end = lists.schoolStart[school + 1];
  return end === lists.schoolStart[school] ? 0 : lists.classOf[lists.bySchool[end - 1]];
}

/** A line is a school or a reserve: whatever has a cut-off. */
export function schoolOfLine(network: Network, line: i32): i32 {
  return line < network.tree.root ? line : network.tree.parent[line];
}

export function setCutOff(network: Network, line: i32, cutOff: i32): void {
  setRange(network, line, cutOff, cutOff);
}

/** Asks only what all cut-offs from `serves` to `admits` ask. */
export function setRange(network: Network, line: i32, serves: i32, admits: i32): void {
  const now = network.now;
  if (now.serves[line] === serves && now.admits[line] === admits) return;
  now.serves[line] = serves;
  now.admits[line] = admits;
  restrict(network, schoolOfLine(network, line));
}

/** A group has the school's cut-off, or a weaker one for its reserved seats. Past the weakest class, all of it is served. */
export function cutOffOfReserve(network: Network, reserve: i32): i32 {
  const ofSchool = network.now.admits[network.tree.parent[reserve]];
  return ofSchool === CLOSED ? CLOSED : max(ofSchool, network.now.admits[reserve]);
}

export function restrict(network: Network, school: i32): void {
  const lists = network.lists;
  const admits = network.now.admits[school];
  const serves = network.now.serves[school];
  const end = lists.schoolStart[school + 1];
  network.work += end - lists.schoolStart[school];
  for (let application = lists.schoolStart[school]; application < end; application++) {
    const entry = lists.bySchool[application];
    const own = lists.classOf[entry];
    let node = own <= admits ? school : network.nodeCount;
    let isFloor = own < serves;
    if (SUPPORTS_WISHES && lists.reserve[entry] !== NONE) {
      const ofGroup = cutOffOfReserve(network, lists.reserve[entry]);
      // Filled first, reserved seats hold a weaker student only while the group has no open seat.
      const needsReserve = (network.tree.onTop ? own : ofGroup) > admits;
      node = own <= ofGroup ? lists.reserve[entry] + oneIf(needsReserve) : network.nodeCount;
      isFloor = own < ofGroup;
    }
    const student = lists.student[entry];
    const floor = oneIf(isFloor && isSingle(network, student));
    if (node === network.nodeOf[entry] && floor === (network.isFloor[entry] as i32)) continue;
    network.nodeOf[entry] = node;
    network.isFloor[entry] = floor as u8;
    findFloor(network, student);
    if (isSingle(network, student)) chooseAgain(network, student);
    else chooseAsSet(network, student);
  }
  limitSeats(network, school);
}

function limitSeats(network: Network, school: i32): void {
  const tree = network.tree;
  const admits = network.now.admits[school];
  const weakest = weakestClassAt(network, school);
  const most = admits === CLOSED ? 0 : tree.most[school];
  setLimits(network, school, network.fillsUp && admits < weakest ? most : tree.least[school], most);
  if (!SUPPORTS_WISHES) return;
  for (let node = network.firstChild[school]; node !== NONE; node = network.nextChild[node]) {
    const turnsAway = admits !== CLOSED && cutOffOfReserve(network, node) <= weakest;
    setLimits(network, node, turnsAway ? tree.least[node] : 0, tree.most[node]);
  }
}

/** The weakest class on a seat that this line's cut-off decides. */
export function weakestAdmitted(network: Network, line: i32): i32 {
  const lists = network.lists;
  const school = schoolOfLine(network, line);
  const first = lists.schoolStart[school];
  for (let application = lists.schoolStart[school + 1] - 1; application >= first; application--) {
    const entry = lists.bySchool[application];
    if (network.now.seat[lists.student[entry]] !== entry) continue;
    const own = lists.classOf[entry];
    if (line === school ? own <= network.now.admits[school] : lists.reserve[entry] === line)
      return own;
  }
  return 0;
}

/** The strongest class of a single student who would rather be there. Without one, the line's weakest cut-off. */
export function strongestWanting(network: Network, line: i32): i32 {
  const lists = network.lists;
  const school = schoolOfLine(network, line);
  const end = lists.schoolStart[school + 1];
  for (let application = lists.schoolStart[school]; application < end; application++) {
    const entry = lists.bySchool[application];
    const student = lists.student[entry];
    const wants = lists.tier[entry] < lists.tier[network.now.seat[student]];
    if (wants && isSingle(network, student) && (line === school || lists.reserve[entry] === line))
      return lists.classOf[entry];
  }
  return weakestCutOff(network, line);
}

export function weakestCutOff(network: Network, line: i32): i32 {
  return weakestClassAt(network, schoolOfLine(network, line)) + oneIf(line > network.tree.root);
}

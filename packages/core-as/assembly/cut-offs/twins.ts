// A flow would part twins, so their places belong to the genome, and the flow seats the others around them.
import { NONE } from "../constants";
import { max, min } from "../platform/builtins";
import { Network } from "./network";
import { moveTo } from "./seats";

export function positionOf(network: Network, student: i32): i32 {
  return network.now.seat[student] - network.lists.start[student];
}

export function moveSet(network: Network, student: i32, position: i32): void {
  let twin = student;
  do {
    moveTo(network, twin, network.lists.start[twin] + position);
    twin = network.lists.nextTwin[twin];
  } while (twin !== student);
}

/** Cost plus price for a whole set. It is infinite where they are barred. */
export function valueOfSet(network: Network, student: i32, position: i32): f64 {
  let value: f64 = 0;
  let twin = student;
  do {
    const entry = network.lists.start[twin] + position;
    value += network.lists.cost[entry] + network.now.price[network.nodeOf[entry]];
    twin = network.lists.nextTwin[twin];
  } while (twin !== student);
  return value;
}

/** A set moves up where that is cheaper, and down only where it is barred. */
export function chooseAsSet(network: Network, student: i32): void {
  const own = positionOf(network, student);
  const isBarred = valueOfSet(network, student, own) === Infinity;
  const end = isBarred ? network.lists.start[student + 1] - network.lists.start[student] : own;
  let best = own;
  for (let position = 0; position < end; position++) {
    if (valueOfSet(network, student, position) < valueOfSet(network, student, best))
      best = position;
  }
  moveSet(network, student, best);
}

/** The best position at which a set is stronger than the cut-off and would fit, if they prefer it. Otherwise `NONE`. */
export function passedOverAt(network: Network, student: i32): i32 {
  const lists = network.lists;
  const start = lists.start[student];
  const ownTier = lists.tier[network.now.seat[student]];
  for (let position = 0; lists.tier[start + position] < ownTier; position++) {
    const school: i32 = lists.school[start + position];
    let cutOff = network.now.admits[school];
    if (cutOff < 0) continue;
    let size = 0;
    let reserve = lists.reserve[start + position];
    let twin = student;
    do {
      const own = lists.reserve[lists.start[twin] + position];
      if (own !== NONE) cutOff = max(cutOff, network.now.admits[own]);
      if (own !== reserve) reserve = NONE;
      size++;
      twin = lists.nextTwin[twin];
    } while (twin !== student);
    const own = lists.classOf[start + position];
    if (own < cutOff && roomFor(network, school, own, reserve) >= size) return position;
  }
  return NONE;
}

/** The free seats and those of weaker students, but for the reserved seats of other groups. */
function roomFor(network: Network, school: i32, own: i32, reserve: i32): i32 {
  let room = network.tree.most[school] - countUpToClass(network, school, own, NONE);
  for (let node = network.firstChild[school]; node !== NONE; node = network.nextChild[node]) {
    if (node === reserve) continue;
    const reserved = min(network.tree.least[node], network.now.passed[node]);
    room -= max(0, reserved - countUpToClass(network, school, own, node));
  }
  return room;
}

/** Those admitted, of one reserve's group or of any. */
export function countUpToClass(network: Network, school: i32, weakest: i32, reserve: i32): i32 {
  const lists = network.lists;
  const end = lists.schoolStart[school + 1];
  let count = 0;
  for (let application = lists.schoolStart[school]; application < end; application++) {
    const entry = lists.bySchool[application];
    if (lists.classOf[entry] > weakest) break;
    const isThere = network.now.seat[lists.student[entry]] === entry;
    if (isThere && (reserve === NONE || lists.reserve[entry] === reserve)) count++;
  }
  return count;
}

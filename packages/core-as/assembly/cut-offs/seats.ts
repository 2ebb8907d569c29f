// Moves students in the network, and keeps its counts.
import { NONE } from "../constants";
import { SUPPORTS_WISHES } from "../platform/builtins";
import { noteLosses } from "./losses";
import { Network } from "./network";

export function isSingle(network: Network, student: i32): bool {
  return !SUPPORTS_WISHES || network.lists.nextTwin[student] === student;
}

export function moveTo(network: Network, student: i32, entry: i32): void {
  leave(network, student);
  enter(network, student, entry);
}

export function enter(network: Network, student: i32, entry: i32): void {
  const node = network.nodeOf[entry];
  network.now.seat[student] = entry;
  network.home[student] = node;
  network.paid[student] = network.lists.cost[entry];
  count(network, student, 1);
  if (!isSingle(network, student)) return;
  const next = network.firstAtHome[node];
  network.firstAtHome[node] = student;
  network.nextAtHome[student] = next;
  network.previousAtHome[student] = NONE;
  if (next !== NONE) network.previousAtHome[next] = student;
  noteLosses(network, student);
}

function leave(network: Network, student: i32): void {
  count(network, student, -1);
  if (!isSingle(network, student)) return;
  const next = network.nextAtHome[student];
  const previous = network.previousAtHome[student];
  if (previous === NONE) network.firstAtHome[network.home[student]] = next;
  else network.nextAtHome[previous] = next;
  if (next !== NONE) network.previousAtHome[next] = previous;
}

function count(network: Network, student: i32, change: i32): void {
  const node = network.home[student];
  const paid = network.paid[student];
  network.excess[node] += change;
  if (paid === network.faultCost) network.belowFloor += change;
  else if (node === network.tree.root) network.now.unplaced += change;
  else network.now.cost += paid * change;
}

/** Works out a student's floor again. No seat is always open to them, but below a floor it costs a fault. */
export function findFloor(network: Network, student: i32): void {
  const lists = network.lists;
  const unplaced = lists.start[student + 1] - 1;
  let last = lists.start[student];
  while (last < unplaced && network.isFloor[last] === 0) last++;
  while (last < unplaced && lists.tier[last + 1] === lists.tier[last]) last++;
  const hasFloor = last < unplaced || lists.mustPlace[student] !== 0;
  network.lastEntry[student] = hasFloor && last === unplaced ? last - 1 : last;
  lists.cost[unplaced] = hasFloor ? network.faultCost : network.unplacedCost;
}

/** Takes a single student to their cheapest place, if their own is no longer that. */
export function chooseAgain(network: Network, student: i32): void {
  const cost = network.lists.cost;
  const price = network.now.price;
  const nodeOf = network.nodeOf;
  const own = network.now.seat[student];
  const last = network.lastEntry[student];
  const unplaced = network.lists.start[student + 1] - 1;
  let best = own <= last ? own : unplaced;
  for (let entry = network.lists.start[student]; entry <= last; entry++) {
    if (cost[entry] + price[nodeOf[entry]] < cost[best] + price[nodeOf[best]]) best = entry;
  }
  if (cost[unplaced] + price[nodeOf[unplaced]] < cost[best] + price[nodeOf[best]]) best = unplaced;
  if (best !== own || nodeOf[own] !== network.home[student] || cost[own] !== network.paid[student])
    moveTo(network, student, best);
  else noteLosses(network, student);
}

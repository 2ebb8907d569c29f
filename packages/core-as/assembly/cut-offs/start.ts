import { NONE } from "../constants";
import { SUPPORTS_WISHES } from "../platform/builtins";
import { U8Array } from "../platform/memory";
import { Colony } from "./colony";
import { CLOSED, Network, Solution } from "./network";
import { restrict, strongestWanting } from "./restrict";
import { isSingle } from "./seats";
import { copySolution, store } from "./solutions";
import { complete } from "./trial";
import { countUpToClass, moveSet, valueOfSet } from "./twins";

/** Takes the weakest cut-offs that an allocation serves. If it passes nobody over, the individual is no worse than it. */
export function startFrom(colony: Colony, individual: Solution, positions: U8Array): void {
  const network = colony.network;
  const now = network.now;
  // The cut-offs are read off the seats alone, so the network may show these for a moment.
  copySolution(individual, now);
  for (let student = 0; student < network.studentCount; student++)
    now.seat[student] = network.lists.start[student] + (positions[student] as i32);
  for (let school = 0; school < network.tree.root; school++) readCutOffs(network, school);
  for (let student = 0; student < network.studentCount; student++)
    now.seat[student] = individual.seat[student];

  for (let school = 0; school < network.tree.root; school++) restrict(network, school);
  for (let student = 0; SUPPORTS_WISHES && student < network.studentCount; student++) {
    if (!isSingle(network, student) && valueOfSet(network, student, positions[student]) < Infinity)
      moveSet(network, student, positions[student]);
  }
  complete(colony, individual, Infinity);
  store(network, individual);
}

function readCutOffs(network: Network, school: i32): void {
  const now = network.now;
  const tree = network.tree;
  const isClosed =
    SUPPORTS_WISHES && tree.least[school] > 0 && countAt(network, school, NONE) === 0;
  now.admits[school] = isClosed ? CLOSED : strongestWanting(network, school);
  now.serves[school] = now.admits[school];
  if (!SUPPORTS_WISHES) return;
  for (let node = network.firstChild[school]; node !== NONE; node = network.nextChild[node]) {
    const hasOpenSeats = !tree.onTop && countAt(network, school, node) > tree.least[node];
    now.admits[node] = hasOpenSeats ? 0 : strongestWanting(network, node);
    now.serves[node] = now.admits[node];
  }
}

function countAt(network: Network, school: i32, reserve: i32): i32 {
  return countUpToClass(network, school, network.studentCount, reserve);
}

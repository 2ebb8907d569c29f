// Where schools are few and large, a search for paths reads a table of nodes by nodes in place of the rosters. It has no
// more than the least loss of each move. That keeps the prices valid, and a row is made exact once it has misled.
import { NONE } from "../constants";
import { min } from "../platform/builtins";
import { Network } from "./network";

/** For a single student who has a new home, or new places to go. */
export function noteLosses(network: Network, student: i32): void {
  const losses = network.losses;
  if (losses.length === 0) return;
  const cost = network.lists.cost;
  const nodeOf = network.nodeOf;
  const row = network.home[student] * (network.nodeCount + 1);
  const paid = network.paid[student];
  const last = network.lastEntry[student];
  for (let entry = network.lists.start[student]; entry <= last; entry++) {
    const loss = cost[entry] - paid;
    if (loss < losses[row + nodeOf[entry]]) losses[row + nodeOf[entry]] = loss;
  }
  const root = row + network.tree.root;
  losses[root] = min(losses[root], cost[network.lists.start[student + 1] - 1] - paid);
  network.work += last - network.lists.start[student] + 4;
}

export function renewLosses(network: Network, node: i32): void {
  if (network.losses.length === 0) return;
  const width = network.nodeCount + 1;
  for (let cell = node * width; cell < (node + 1) * width; cell++) network.losses[cell] = Infinity;
  for (
    let student = network.firstAtHome[node];
    student !== NONE;
    student = network.nextAtHome[student]
  )
    noteLosses(network, student);
}

// Every change to an individual is a trial: the flow is solved again, and the change is taken back if it did harm.
import { NONE } from "../constants";
import { SUPPORTS_WISHES } from "../platform/builtins";
import { Colony } from "./colony";
import { weightAbove } from "./flow";
import { Solution } from "./network";
import { load, store } from "./solutions";
import { moveSet, passedOverAt, valueOfSet } from "./twins";

/** Solves the flow, and moves up each set of twins that it passes over. As in `Flow.solve`, false if that cannot pay. */
export function complete(colony: Colony, rival: Solution, slack: f64): bool {
  const network = colony.network;
  let hasMoved = true;
  while (hasMoved) {
    if (!colony.flow.solve(rival, slack)) return false;
    hasMoved = false;
    for (let set = 0; SUPPORTS_WISHES && set < colony.setCount && !hasMoved; set++) {
      const position = passedOverAt(network, colony.sets[set]);
      if (position === NONE) continue;
      // Reserved seats may be open to only one of them.
      hasMoved = valueOfSet(network, colony.sets[set], position) < Infinity;
      if (hasMoved) moveSet(network, colony.sets[set], position);
      else network.now.faults++;
    }
  }
  return true;
}

export function keepUnlessWorse(colony: Colony, child: Solution): void {
  const network = colony.network;
  const now = network.now;
  const allowed = colony.heat > 0 ? colony.heat * colony.random.fraction() : 0;
  const isKept =
    complete(colony, child, child.faults > 0 ? Infinity : allowed) &&
    (now.faults < child.faults ||
      (now.faults === child.faults && weightAbove(network, now, child) <= allowed));
  if (isKept) store(network, child);
  else load(network, child);
}

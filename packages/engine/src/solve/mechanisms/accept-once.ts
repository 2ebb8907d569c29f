import { poolsIn, poolsOf } from "../../model/pools.js";
import {
  classesOf,
  type Drawn,
  type Entrants,
  NO_BYTES,
  NO_NUMBERS,
  type Occasion,
  resultOf,
  startDraw,
} from "./mechanism.js";

/** One lottery, or the `SchoolLotteries` and any order. */
export interface Turns {
  readonly order: Int32Array;
  readonly turns?: Int32Array;
  readonly applicationOf?: Int32Array;
}

/** One run of the kernel's deferred acceptance. `isSkipped` marks the entries of the lists where a student does not apply. */
export function acceptOnce(
  entrants: Entrants,
  occasion: Occasion,
  { order, turns = NO_NUMBERS, applicationOf = NO_NUMBERS }: Turns,
  isSkipped: Uint8Array = NO_BYTES,
): Pick<Drawn, "positions" | "lastAdmitted"> {
  const { kernel, capacity, settings } = occasion;
  const draw = startDraw(entrants, occasion, order);
  const pools = poolsIn(kernel, poolsOf(entrants, { capacity, reserves: settings.reserves }));
  kernel.deferredAcceptance(draw, pools, classesOf(entrants), turns, applicationOf, isSkipped);
  return resultOf(entrants, occasion, draw);
}

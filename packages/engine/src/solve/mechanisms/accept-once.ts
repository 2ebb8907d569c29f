import { poolsIn, poolsOf } from "../../model/pools.js";
import {
  classesOf,
  type Drawn,
  type Entrants,
  NO_BYTES,
  NO_NUMBERS,
  type Numbers,
  type Occasion,
  resultOf,
  startDraw,
} from "./mechanism.js";
import type { SchoolLotteries } from "./school-lotteries.js";

/**
 * One run of the kernel's deferred acceptance, by the lottery's `order` unless each school has its own. `isSkipped`
 * marks the entries of the lists where a student does not apply.
 */
export function acceptOnce(
  entrants: Entrants,
  occasion: Occasion,
  order: Numbers,
  bySchool?: SchoolLotteries,
  isSkipped: Uint8Array = NO_BYTES,
): Pick<Drawn, "positions" | "lastAdmitted"> {
  const { kernel, capacity, settings } = occasion;
  const draw = startDraw(entrants, occasion, order);
  kernel.deferredAcceptance(
    draw,
    poolsIn(kernel, poolsOf(entrants, { capacity, reserves: settings.reserves })),
    kernel.keep(classesOf(entrants)),
    kernel.keep(bySchool?.applicationOf ?? NO_NUMBERS),
    bySchool?.inKernel() ?? NO_NUMBERS,
    isSkipped,
  );
  return resultOf(entrants, occasion, draw);
}

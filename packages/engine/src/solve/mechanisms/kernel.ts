import type * as script from "@schoolmatch/core-as/lotteries/script";
import { type Exchange, SCRIPT_EXCHANGE } from "../kernel/flat-calls.js";

type Calls = Omit<typeof script, "Choice" | "CLAIMED" | "NO_CLASS" | "standingOf">;

/** A build of core-as's lotteries. */
export interface LotteryKernel extends Calls, Exchange {
  /** Gives up the last draw, to make room for the next. */
  freeDraw(): void;
  /** For an array that never changes, so that the next draw need not copy it again. Pass on what it gives. */
  keep<View extends ArrayBufferView>(array: View): View;
}

/** The build as JavaScript. The widget hands in only the calls that it needs. */
export function scriptKernel(calls: Pick<Calls, "newDraw"> & Partial<Calls>): LotteryKernel {
  return {
    ...(calls as Calls),
    // The lotteries reorder their students.
    newDraw: (capacity, listStart, listSchool, order, ...twins) =>
      calls.newDraw(capacity, listStart, listSchool, (order as Int32Array).slice(), ...twins),
    freeDraw() {},
    keep: (array) => array,
    ...SCRIPT_EXCHANGE,
  };
}

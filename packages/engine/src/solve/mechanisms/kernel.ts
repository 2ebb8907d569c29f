import type * as script from "@schoolmatch/core-as/lotteries/script";
import type { Random } from "../../base/random.js";

type Calls = Omit<typeof script, "Choice" | "CLAIMED" | "NO_CLASS" | "standingOf">;
type ArrayType<View> = new (buffer: ArrayBuffer, byteOffset: number, length: number) => View;

/** A build of core-as's lotteries. */
export interface LotteryKernel extends Calls {
  /** Gives up the last draw, to make room for the next. */
  freeDraw(): void;
  /** For an array that never changes, so that the next draw need not copy it again. Pass on what it gives. */
  keep<View extends ArrayBufferView>(array: View): View;
  chanceOf(random: Random): script.Chance;
  /** A copy of the first items of an array. */
  read<View extends Int32Array | Uint8Array>(
    Type: ArrayType<View>,
    array: script.Kept<View>,
    length: number,
  ): View;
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
    chanceOf: (random) => random,
    read: (_, array, length) => (array as never as Int32Array).slice(0, length) as never,
  };
}

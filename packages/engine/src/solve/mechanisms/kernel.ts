import * as script from "@schoolmatch/core-as/lotteries/script";
import type { Random } from "../../base/random.js";

type Calls = Omit<typeof script, "Choice" | "CLAIMED" | "NO_CLASS" | "standingOf">;
type ArrayType<View> = new (buffer: ArrayBuffer, byteOffset: number, length: number) => View;

/** A build of core-as's lotteries. */
export interface LotteryKernel extends Calls {
  /** Gives up all that the kernel keeps, to make room for a new draw. */
  freeAll(): void;
  chanceOf(random: Random): script.Chance;
  /** A copy of the first items of an array. */
  read<View extends Int32Array | Uint8Array>(
    Type: ArrayType<View>,
    array: script.Kept<View>,
    length: number,
  ): View;
}

export const SCRIPT_KERNEL: LotteryKernel = {
  ...script,
  // The lotteries reorder their students.
  newDraw: (capacity, listStart, listSchool, order, ...twins) =>
    script.newDraw(capacity, listStart, listSchool, order.slice(), ...twins),
  freeAll() {},
  chanceOf: (random) => random,
  read: (_, array, length) => (array as never as Int32Array).slice(0, length) as never,
};

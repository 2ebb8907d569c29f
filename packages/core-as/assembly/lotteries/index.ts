// The WASM build of the lotteries. It keeps nothing from one draw to the next.
import { newU8Array, U8Array } from "../platform/memory";
import { Random } from "../platform/random";

export * from "./calls";

export function freeAll(): void {
  heap.reset();
}

/** Room for an array of the engine's, of any type. */
export function newBytes(count: i32): U8Array {
  return newU8Array(count);
}

export function newRandom(first: u32, second: u32, third: u32, fourth: u32): Random {
  const random = new Random();
  random.seed(first, second, third, fourth);
  return random;
}

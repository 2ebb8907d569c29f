// The WASM build of the lotteries.
import { newU8Array, U8Array } from "../platform/memory";
import { Random } from "../platform/random";

export * from "./calls";

/** Gives up all memory from this address on. */
export function freeFrom(address: usize): void {
  heap.reset();
  const first = heap.alloc(0);
  if (address > first) heap.realloc(first, address - first);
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

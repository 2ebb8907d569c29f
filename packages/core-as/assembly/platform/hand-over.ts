// How the engine hands its arrays and its chance to a WASM build. As JavaScript they go as they are.
import { newU8Array, U8Array } from "./memory";
import { Random } from "./random";

/** Room for an array of the engine's, of any type. */
export function newBytes(count: i32): U8Array {
  return newU8Array(count);
}

export function newRandom(first: u32, second: u32, third: u32, fourth: u32): Random {
  const random = new Random();
  random.seed(first, second, third, fourth);
  return random;
}

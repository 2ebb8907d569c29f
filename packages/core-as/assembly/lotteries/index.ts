// The WASM build of the lotteries.
export { newBytes, newRandom } from "../platform/hand-over";
export * from "./calls";

/** Gives up all memory from this address on. */
export function freeFrom(address: usize): void {
  heap.reset();
  const first = heap.alloc(0);
  if (address > first) heap.realloc(first, address - first);
}

// A build of core-as whose calls take the engine's arrays. As JavaScript they go as they are, and WASM gets copies.
import type { Chance, Kept } from "@schoolmatch/core-as/lotteries/script";
import type { Random } from "../../base/random.js";

type ArrayType<View> = new (buffer: ArrayBuffer, byteOffset: number, length: number) => View;

export interface Exchange {
  chanceOf(random: Random): Chance;
  /** A copy of the first items of an array. */
  read<View extends Int32Array | Uint8Array | Float64Array>(
    Type: ArrayType<View>,
    array: Kept<View>,
    length: number,
  ): View;
}

export const SCRIPT_EXCHANGE: Exchange = {
  chanceOf: (random) => random,
  read: (_, array, length) => (array as never as Int32Array).slice(0, length) as never,
};

interface Build {
  readonly memory: WebAssembly.Memory;
  newBytes(count: number): number;
  newRandom(...state: number[]): never;
}

/** A new instance. `copyIn` gives the address of an array's copy. */
export function instantiateCalls<Calls>(
  compiled: WebAssembly.Module,
): Calls & Exchange & { copyIn(array: ArrayBufferView): number } {
  const { memory, newBytes, newRandom, ...calls } = new WebAssembly.Instance(compiled)
    .exports as unknown as Build & Record<string, (...given: unknown[]) => unknown>;
  // An address above 2 GiB arrives as a negative number.
  const copyIn = ({ buffer, byteOffset, byteLength }: ArrayBufferView): number => {
    const address = newBytes(byteLength) >>> 0;
    new Uint8Array(memory.buffer).set(new Uint8Array(buffer, byteOffset, byteLength), address);
    return address;
  };
  const copying = Object.entries(calls).map(([name, call]) => [
    name,
    (...given: unknown[]) =>
      call(...given.map((one) => (ArrayBuffer.isView(one) ? copyIn(one) : one))),
  ]);
  return {
    ...(Object.fromEntries(copying) as Calls),
    copyIn,
    chanceOf: ({ state }) => newRandom(state[0], state[1], state[2], state[3]),
    read: (Type, address, length) =>
      new Type(memory.buffer, Number(address) >>> 0, length).slice() as never,
  };
}

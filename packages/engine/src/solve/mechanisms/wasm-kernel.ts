import { wasmHex } from "@schoolmatch/core-as/lotteries";
import * as script from "@schoolmatch/core-as/lotteries/script";
import { fromHex } from "../../base/hex.js";
import type { Backend } from "../kernel/kernel.js";
import { type LotteryKernel, scriptKernel } from "./kernel.js";

interface Build {
  readonly memory: WebAssembly.Memory;
  freeFrom(address: number): void;
  newBytes(count: number): number;
  newRandom(...state: number[]): never;
}

/** Enough for the cohorts of a search for seats. */
const MOST_KEPT_BYTES = 2 ** 24;

const IN_SCRIPT = scriptKernel(script);
let compiled: WebAssembly.Module | undefined;
/** Weak, since its memory never shrinks. */
let shared: WeakRef<LotteryKernel> | undefined;

/** Both give the same draws, so where WASM cannot load the other takes its place. */
export function lotteryKernel(backend: Backend): LotteryKernel {
  if (backend === "ts") return IN_SCRIPT;
  try {
    const kernel = shared?.deref() ?? startWasm();
    shared = new WeakRef(kernel);
    return kernel;
  } catch {
    return IN_SCRIPT;
  }
}

function startWasm(): LotteryKernel {
  compiled ??= new WebAssembly.Module(fromHex(wasmHex));
  const { memory, freeFrom, newBytes, newRandom, ...calls } = new WebAssembly.Instance(compiled)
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
  let kept = new WeakMap<ArrayBufferView, number>();
  let keptEnd = 0;
  return {
    ...(Object.fromEntries(copying) as LotteryKernel),
    freeDraw() {
      if (keptEnd > MOST_KEPT_BYTES) [kept, keptEnd] = [new WeakMap(), 0];
      freeFrom(keptEnd);
    },
    keep(array) {
      if (!kept.has(array)) {
        kept.set(array, copyIn(array));
        keptEnd = (kept.get(array) as number) + array.byteLength;
      }
      return kept.get(array) as never;
    },
    chanceOf: ({ state }) => newRandom(state[0], state[1], state[2], state[3]),
    read: (Type, address, length) =>
      new Type(memory.buffer, Number(address) >>> 0, length).slice() as never,
  };
}

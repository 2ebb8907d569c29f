import { wasmHex } from "@schoolmatch/core-as/lotteries";
import * as script from "@schoolmatch/core-as/lotteries/script";
import { fromHex } from "../../base/hex.js";
import { instantiateCalls } from "../kernel/flat-calls.js";
import type { Backend } from "../kernel/kernel.js";
import { type LotteryKernel, scriptKernel } from "./kernel.js";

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
  const { freeFrom, copyIn, ...calls } = instantiateCalls<
    LotteryKernel & { freeFrom(address: number): void }
  >(compiled);
  let kept = new WeakMap<ArrayBufferView, number>();
  let keptEnd = 0;
  return {
    ...calls,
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
  };
}

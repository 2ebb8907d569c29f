// The small WASM builds. The widget has no TypeScript kernel to fall back on.
import type * as script from "@schoolmatch/core-as/cut-offs/script";
import { wasmBytes as cutOffBytes } from "@schoolmatch/core-as/cut-offs/small";
import { wasmBytes } from "@schoolmatch/core-as/small";
import type { CutOffCalls } from "../../solve/cut-offs/colony.js";
import { instantiateCalls } from "../../solve/kernel/flat-calls.js";
import type { Kernel, KernelSetup } from "../../solve/kernel/kernel.js";
import { requireMemory } from "../../solve/kernel/memory-guard.js";
import { wasmKernels } from "../../solve/kernel/wasm-build.js";

const createSmallKernel = wasmKernels(wasmBytes);
let compiled: WebAssembly.Module | undefined;

export function createKernel(setup: KernelSetup): Kernel {
  requireMemory(setup);
  return needingWasm(() => createSmallKernel(setup));
}

/** Without those of the proof. */
export function smallCutOffCalls(): CutOffCalls {
  return needingWasm(() => {
    compiled ??= new WebAssembly.Module(cutOffBytes());
    return { ...instantiateCalls<typeof script>(compiled), backend: "wasm" };
  });
}

function needingWasm<Started>(start: () => Started): Started {
  try {
    return start();
  } catch {
    throw new Error(
      "WebAssembly cannot run here. In the content security policy, allow script-src 'wasm-unsafe-eval'.",
    );
  }
}

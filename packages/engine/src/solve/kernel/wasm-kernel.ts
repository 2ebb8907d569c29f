import { wasmHex } from "@schoolmatch/core-as";
import { fromHex } from "../../base/hex.js";
import { giveRules } from "./give-rules.js";
import type { Kernel, KernelSetup } from "./kernel.js";
import { wasmKernels } from "./wasm-build.js";

/** The kernel as WASM, built for speed. */
export const createWasmKernel: (setup: KernelSetup) => Kernel = wasmKernels(
  () => fromHex(wasmHex),
  giveRules,
);

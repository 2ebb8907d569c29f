import type { Warn } from "../../locales/warnings.js";
import type { Backend, Kernel, KernelSetup } from "./kernel.js";
import { createTsKernel } from "./ts-kernel.js";
import { createWasmKernel } from "./wasm-kernel.js";

/** The kernel asked for, or the TypeScript one with a warning where WASM cannot load. */
export function createKernel(backend: Backend, setup: KernelSetup, warn: Warn): Kernel {
  if (backend === "ts") return createTsKernel(setup);
  try {
    return createWasmKernel(setup);
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    warn({ code: "no-wasm", params: { reason } });
    return createTsKernel(setup);
  }
}

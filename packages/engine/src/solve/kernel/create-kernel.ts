import type { Warn } from "../../locales/warnings.js";
import type { Backend, Kernel, KernelSetup } from "./kernel.js";
import { createTsKernel } from "./ts-kernel.js";
import { createWasmKernel } from "./wasm-kernel.js";

export function createKernel(backend: Backend, setup: KernelSetup, warn: Warn): Kernel {
  return onBackend(backend, warn, {
    ts: () => createTsKernel(setup),
    wasm: () => createWasmKernel(setup),
  });
}

/** Starts the backend asked for, or the TypeScript one with a warning where WASM cannot load. */
export function onBackend<Started>(
  backend: Backend,
  warn: Warn,
  start: Record<Backend, () => Started>,
): Started {
  if (backend === "ts") return start.ts();
  try {
    return start.wasm();
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    warn({ code: "no-wasm", params: { reason } });
    return start.ts();
  }
}

import type { Kernel, KernelSetup } from "./kernel.js";
import { countGroups, startKernel } from "./start-kernel.js";
import { WasmInstance } from "./wasm-instance.js";

/** The kernel as WASM, in an instance of its own. Throws where WASM with SIMD cannot load. */
export function createWasmKernel(setup: KernelSetup): Kernel {
  const { objective, populationSize } = setup;
  const instance = new WasmInstance(objective.market, countGroups(setup), populationSize);
  instance.seed(setup.randomState);
  const kernel = startKernel("wasm", instance, setup);
  return { ...kernel, release: () => instance.release() };
}

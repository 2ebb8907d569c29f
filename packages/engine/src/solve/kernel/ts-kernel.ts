import { instantiate } from "@schoolmatch/core-as/script";
import { Random } from "../../base/random.js";
import { Instance, type Place } from "./instance.js";
import type { Kernel, KernelSetup } from "./kernel.js";
import { countGroups, startKernel } from "./start-kernel.js";

class ScriptInstance extends Instance<ArrayBufferView> {
  protected locate(array: ArrayBufferView): Place {
    return array;
  }
}

/** The source of the WASM kernel, compiled as TypeScript. */
export function createTsKernel(setup: KernelSetup): Kernel {
  const { objective, populationSize } = setup;
  const core = instantiate(new Random(setup.randomState));
  const instance = new ScriptInstance(core, objective.market, countGroups(setup), populationSize);
  return startKernel("ts", instance, setup);
}

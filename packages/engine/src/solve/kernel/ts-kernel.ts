import { instantiate } from "@schoolmatch/core-as/script";
import { Random } from "../../base/random.js";
import { giveRules } from "./give-rules.js";
import { Instance } from "./instance.js";
import type { Kernel, KernelSetup } from "./kernel.js";
import { startKernel } from "./start-kernel.js";

/** The source of the WASM kernel, compiled as TypeScript. */
export function createTsKernel(setup: KernelSetup): Kernel {
  const build = instantiate(new Random(setup.randomState));
  return startKernel("ts", new Instance(build, (array) => array, setup), setup, giveRules);
}

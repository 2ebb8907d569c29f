import { formatCount } from "../base/text.js";
import { InputError } from "../problem/input-error.js";
import type { Backend, Kernel, KernelSetup } from "./kernel.js";
import { createTwinKernel } from "./twin-kernel.js";
import { createWasmKernel } from "./wasm-kernel.js";

/** For one generation. A kernel holds two. */
const MOST_POPULATION_BYTES = 2 ** 30;

/** The kernel asked for, or the twin with a warning where WASM cannot load. */
export function createKernel(
  backend: Backend,
  setup: KernelSetup,
  warn: (message: string) => void,
): Kernel {
  const { market, wishes } = setup.objective;
  const bytesEach = market.studentCount + 4 * market.schoolCount * (1 + wishes.lowShare.length);
  const most = Math.floor(MOST_POPULATION_BYTES / bytesEach);
  if (setup.populationSize > most) {
    const cause = "With this many students and schools, it would take more than 2 GB.";
    throw new InputError([
      { option: "population", cause, remedy: `Use at most ${formatCount(most)}.` },
    ]);
  }
  if (backend === "ts") return createTwinKernel(setup);
  try {
    return createWasmKernel(setup);
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    warn(
      `WASM could not load (${reason}). The TypeScript kernel gives the same result, more slowly.`,
    );
    return createTwinKernel(setup);
  }
}

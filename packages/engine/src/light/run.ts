import type { Outcome, Run } from "../contract/method.js";
import type { Settings } from "../contract/options.js";
import { buildObjective } from "../exact/build.js";
import { Goal } from "../exact/goal.js";
import { createWasmKernel } from "../kernel/wasm-kernel.js";
import { daStb } from "../mechanisms/deferred-acceptance.js";
import type { Problem } from "../problem/problem.js";

/** For a problem without twins and friends, where the only lottery asked for is `da-stb`. */
export function lightRun(problem: Problem, settings: Settings, remember: Run["remember"]): Run {
  const run: Run = {
    problem,
    settings,
    remember,
    warn() {},
    goal: (_, more) => new Goal(buildObjective(problem, { ...more })),
    lottery: () => daStb.run(run) as Outcome,
    createKernel(setup) {
      try {
        return createWasmKernel(setup);
      } catch {
        throw new Error(
          "WebAssembly cannot run here. In the content security policy, allow script-src 'wasm-unsafe-eval'.",
        );
      }
    },
  };
  return run;
}

import type { MethodName } from "../../solve/contract/names.js";
import type { Runner } from "../../solve/runner/runner.js";
import type { Ending } from "./counts.js";
import { settingsOf } from "./source.js";
import type { Study } from "./study.js";

/** Runs one method with seed after seed. The first run gives the runner the method's warnings. */
export function seriesOf(
  runner: Runner,
  study: Study,
  method: MethodName,
): (seed: string) => Ending {
  const solve = (seed: string): Ending => runner.solveNow(settingsOf(study, method, seed));
  let later: ((seed: string) => Ending) | undefined;
  let isFirst = true;
  return (seed) => {
    if (!isFirst) later ??= runner.lotteryDraws(settingsOf(study, method, seed)) ?? solve;
    isFirst = false;
    return (later ?? solve)(seed);
  };
}

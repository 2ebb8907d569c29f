import type { MethodName } from "../../solve/contract/names.js";
import type { Runner } from "../../solve/runner/runner.js";
import type { Ending } from "./counts.js";
import { settingsOf } from "./source.js";
import type { Study } from "./study.js";

/** With `watched`, only that student's place is sure to be right. */
export type Series = (seed: string, aim?: { readonly watched: number }) => Ending;

/** Runs one method with seed after seed. The first run gives the runner the method's warnings. */
export function seriesOf(runner: Runner, study: Study, method: MethodName): Series {
  const solve: Series = (seed) => runner.solveNow(settingsOf(study, method, seed));
  let later: Series | undefined;
  let isFirst = true;
  return (seed, aim) => {
    if (!isFirst) later ??= runner.lotteryDraws(settingsOf(study, method, seed)) ?? solve;
    isFirst = false;
    return (later ?? solve)(seed, aim);
  };
}

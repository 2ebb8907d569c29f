import type { Problem } from "../../model/problem.js";
import { createMemory } from "../../solve/contract/memory.js";
import { isLottery, type MethodName } from "../../solve/contract/names.js";
import type { Settings } from "../../solve/contract/options.js";
import { drawsOf, entrantsOf } from "../../solve/mechanisms/lottery-method.js";
import type { Draws } from "../../solve/mechanisms/under-rules.js";
import { admit } from "../../solve/runner/admit.js";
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
    if (!isFirst) later ??= lotteryDraws(runner.problem, settingsOf(study, method, seed)) ?? solve;
    isFirst = false;
    return (later ?? solve)(seed, aim);
  };
}

/** The draws of a lottery method for any seed, without their reasons and warnings. Undefined for other runs. */
export function lotteryDraws(problem: Problem, settings: Settings): Draws | undefined {
  const { method, placeRest } = settings;
  if (!isLottery(method) || placeRest) return undefined;
  const warn = (): void => {};
  const run = {
    ...admit(problem, { ...settings, inSeries: true }, warn),
    warn,
    remember: createMemory(),
  };
  return drawsOf(method, entrantsOf(method, run), run.settings);
}

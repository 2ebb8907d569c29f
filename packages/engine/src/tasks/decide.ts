import type { Input } from "../model/input.js";
import { throwIfAny } from "../model/input-error.js";
import { buildProblem, type Problem } from "../model/problem.js";
import type { Settings } from "../solve/contract/options.js";
import type { Control } from "../solve/contract/steps.js";
import { checkOptions } from "../solve/options/check-options.js";
import { prepare } from "../solve/options/prepare.js";
import {
  ALLOCATE_OPTIONS,
  type AllocateOptions,
  resolveSettings,
} from "../solve/options/task-options.js";
import { Runner, type Solved } from "../solve/runner/runner.js";
import { resultOf } from "./allocate.js";
import { type Answers, createDecision, type Decision } from "./decided.js";
import { explainerOfRun } from "./explain/explainer.js";
import { listsOfDraw } from "./update/waiting-lists.js";

export async function decide(input: Input, options: AllocateOptions = {}): Promise<Decision> {
  const problem = prepare(input, options, ALLOCATE_OPTIONS);
  return decideProblem(input, problem, resolveSettings(options, options.method), options);
}

/**
 * `decide` without a second check of the input. Only for an input that comes straight from `readInput`, and that
 * no code of a user has held since.
 */
export async function decideAsRead(input: Input, options: AllocateOptions = {}): Promise<Decision> {
  // With this option rules can conflict in more ways than reading has checked.
  if (options.onlyRanked) return decide(input, options);
  throwIfAny(checkOptions(options, ALLOCATE_OPTIONS));
  return decideProblem(
    input,
    buildProblem(input),
    resolveSettings(options, options.method),
    options,
  );
}

export async function decideProblem(
  input: Input,
  problem: Problem,
  settings: Settings,
  control?: Control,
): Promise<Decision> {
  const runner = new Runner(problem);
  const solved = await runner.solve(settings, control);
  const result = resultOf(runner, settings, solved);
  return createDecision(input, result, answersOf(runner, settings, solved));
}

export function answersOf(runner: Runner, settings: Settings, solved: Solved): Answers {
  const { problem } = runner;
  return {
    problem,
    explainer: () => explainerOfRun(runner, settings, solved),
    waitingLists: () =>
      solved.kind === "lottery" ? listsOfDraw(problem, settings, solved) : undefined,
  };
}

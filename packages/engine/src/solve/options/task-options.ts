// What several tasks take beside the options of a run.

import type { Option, OptionTable, OptionValues } from "../../base/option.js";
import { option } from "../../base/option.js";
import { drawSeed } from "../../base/random.js";
import type { Rule } from "../../base/rule.js";
import { aFunction, isObject, oneOf, rule, someOf, wholeNumber } from "../../base/rule.js";
import type { Progress, ProofProgress } from "../contract/evolution.js";
import type { MethodName } from "../contract/names.js";
import { METHOD_NAMES } from "../contract/names.js";
import type { RunOptions, Settings } from "../contract/options.js";
import { RUN_OPTIONS } from "../contract/options.js";

const SIGNAL = rule<{ readonly aborted: boolean }>(
  (value) => isObject(value) && typeof value.aborted === "boolean",
  { code: "signal", params: {} },
);

const CONTROL_OPTIONS = {
  /** An `AbortSignal`. Once it is aborted, a genetic method ends with its best allocation so far. */
  signal: option({ rule: SIGNAL }),
  /** Called after every generation of a genetic method. If it returns a promise, the run waits for that. */
  onProgress: option({ rule: aFunction<(progress: Progress) => unknown>() }),
  /** Called whenever the solver has lowered the cost or raised the bound. */
  onProof: option({ rule: aFunction<(progress: ProofProgress) => unknown>() }),
} satisfies OptionTable;

/** For a task that does many draws or runs. */
export const SERIES_OPTIONS = {
  /** An `AbortSignal`. Once it is aborted, the work ends with the draws or runs that it has finished. */
  signal: option({ rule: SIGNAL }),
  /** Called as draws or runs are finished. */
  onProgress: option({
    rule: aFunction<(progress: { readonly done: number; readonly total: number }) => void>(),
  }),
} satisfies OptionTable;

export interface SeriesOptions extends OptionValues<typeof SERIES_OPTIONS> {}

export const RUNS: Rule<number> = wholeNumber(1, 1_000_000_000);

export function methodOption(byDefault: MethodName): Option<MethodName, MethodName> {
  return option({
    rule: oneOf(METHOD_NAMES),
    default: byDefault,
    flag: "--method <name>",
    help: (usual) => `one of the methods below (default: ${usual})`,
  });
}

export function methodsOption(
  byDefault: readonly MethodName[],
): Option<readonly MethodName[], readonly MethodName[]> {
  return option({
    rule: someOf(METHOD_NAMES),
    default: byDefault,
    flag: "--methods <a,b>",
    help: (usual) =>
      `from the methods below (default: ${usual === METHOD_NAMES ? "all" : usual.join()})`,
  });
}

export const ALLOCATE_OPTIONS = {
  ...RUN_OPTIONS,
  ...CONTROL_OPTIONS,
  /** Default: `genetic`, which is not strategy-proof. */
  method: methodOption("genetic"),
} satisfies OptionTable;

export interface AllocateOptions extends RunOptions, OptionValues<typeof ALLOCATE_OPTIONS> {}

/** The seed that was given, as text, or else a fresh one. */
export function seedOf(options: Pick<RunOptions, "seed"> | undefined): string {
  return String(options?.seed ?? drawSeed());
}

export function resolveSettings(
  options: RunOptions,
  method: MethodName = ALLOCATE_OPTIONS.method.default,
): Settings {
  return {
    ...options,
    method,
    seed: seedOf(options),
    backend: options.backend ?? RUN_OPTIONS.backend.default,
  };
}

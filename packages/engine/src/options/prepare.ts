import type { OptionTable } from "../base/option.js";
import { checkInput } from "../problem/check-input.js";
import type { Input } from "../problem/input.js";
import { throwIfAny } from "../problem/input-error.js";
import type { ProblemOptions } from "../problem/open-choices.js";
import { buildProblem, type Problem } from "../problem/problem.js";
import { checkOptions } from "./check-options.js";

/** The door of every public function: all problems with input and options come in one error. */
export function prepare(input: Input, options: object, table: OptionTable): Problem {
  const shaping = { onlyRanked: (options as ProblemOptions | null)?.onlyRanked === true };
  throwIfAny([...checkOptions(options, table), ...checkInput(input, shaping)]);
  return buildProblem(input, shaping);
}

import type { OptionTable } from "../base/option.js";
import { checkInput } from "../problem/check-input.js";
import type { Input } from "../problem/input.js";
import { throwIfAny } from "../problem/input-error.js";
import type { ProblemOptions } from "../problem/open-choices.js";
import { buildProblem, type Problem } from "../problem/problem.js";
import { checkOptions } from "./check-options.js";

/**
 * The door of every public function: all problems with input and options come in one error. A receipt's
 * `recorded` options shape the problem in place of the given ones.
 */
export function prepare(
  input: Input,
  options: object,
  table: OptionTable,
  recorded: object = options,
): Problem {
  const shaping = { onlyRanked: (recorded as ProblemOptions | null)?.onlyRanked === true };
  throwIfAny([...checkOptions(options, table), ...checkInput(input, shaping)]);
  return buildProblem(input, shaping);
}

import type { OptionTable } from "../../base/option.js";
import { checkInput } from "../../model/checks/check-input.js";
import type { Input } from "../../model/input.js";
import { throwIfAny } from "../../model/input-error.js";
import type { ProblemOptions } from "../../model/open-choices.js";
import { buildProblem, type Problem } from "../../model/problem.js";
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

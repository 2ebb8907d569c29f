import { checkInput } from "../problem/check-input.js";
import type { Input } from "../problem/input.js";
import { throwIfAny } from "../problem/input-error.js";
import { buildProblem, type Problem } from "../problem/problem.js";
import { checkOptions } from "./check-options.js";
import type { Rules } from "./rule.js";

/** The door of every public function: all problems with input and options come in one error. */
export function prepare(input: Input, options: object, rules: Rules): Problem {
  throwIfAny([...checkOptions(options, rules), ...checkInput(input)]);
  return buildProblem(input);
}

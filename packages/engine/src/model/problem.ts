import type { Input } from "./input.js";
import { numberInput } from "./numbered.js";
import type { ProblemOptions } from "./open-choices.js";
import { buildPlainProblem, type Problem } from "./plain-problem.js";
import { compileRules, RULES } from "./rules/list.js";

export type { Problem } from "./plain-problem.js";

/** The input must have passed `checkInput`. */
export function buildProblem(input: Input, options: ProblemOptions = {}): Problem {
  const numbered = numberInput(input);
  const problem = buildPlainProblem(input, {
    ...numbered,
    ...compileRules(input, options, numbered),
  });
  const warnings = RULES.flatMap((rule) => rule.warnings?.(input, options) ?? []);
  return { ...problem, warnings: [...problem.warnings, ...warnings] };
}

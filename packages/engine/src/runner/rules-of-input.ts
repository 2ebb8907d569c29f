import type { RuleName, Unkept } from "../base/english/rule-names.js";
import { METHOD_NAMES } from "../contract/names.js";
import type { Input } from "../problem/input.js";
import { buildProblem } from "../problem/problem.js";
import { ruleNamesOf } from "../problem/rules.js";
import { unkeptBy } from "./kept-rules.js";

/** For a front end that offers only what can work: the rules of a checked input, and who cannot keep them. */
export function rulesOfInput(input: Input): { rules: RuleName[]; unkept: Unkept[] } {
  const rules = ruleNamesOf(input, {});
  const problem = rules.length > 0 ? buildProblem(input) : undefined;
  const unkept = METHOD_NAMES.flatMap((method) => (problem && unkeptBy(method, problem, {})) ?? []);
  return { rules, unkept };
}

import type { RuleName, Unkept } from "../../locales/en/messages/rule-names.js";
import type { Input } from "../../model/input.js";
import { buildProblem } from "../../model/problem.js";
import { ruleNamesOf } from "../../model/rules/list.js";
import { METHOD_NAMES, type MethodName } from "../contract/names.js";
import type { TwinsRule } from "../contract/rule-options.js";
import { unkeptBy } from "./kept-rules.js";
import { isStrategyProof } from "./strategy-proof.js";

export interface RulesOfInput {
  readonly rules: readonly RuleName[];
  readonly unkept: readonly Unkept[];
  /** By the rule for twins, the methods under which an honest list is best on this input. */
  readonly strategyProof: Readonly<Record<TwinsRule, readonly MethodName[]>>;
  readonly hasNumbers: boolean;
}

/** For a front end that offers only what can work, and says only what is true, for a checked input. */
export function rulesOfInput(input: Input): RulesOfInput {
  const rules = ruleNamesOf(input, {});
  const matters = rules.length > 0 || input.students.some(({ twins }) => twins);
  const problem = buildProblem(matters ? input : { schools: [], students: [] });
  const honestUnder = (twinsRule: TwinsRule): MethodName[] =>
    METHOD_NAMES.filter((method) => isStrategyProof(method, problem, { twinsRule }));
  return {
    rules,
    unkept: METHOD_NAMES.flatMap((method) => unkeptBy(method, problem, {}) ?? []),
    strategyProof: {
      together: honestUnder("together"),
      "over-capacity": honestUnder("over-capacity"),
      "may-part": honestUnder("may-part"),
    },
    hasNumbers: input.students[0]?.lottery !== undefined,
  };
}

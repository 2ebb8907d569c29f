import type { RuleName } from "../../locales/en/messages/rule-names.js";
import type { Checker } from "../checks/checker.js";
import type { Input } from "../input.js";
import type { Market } from "../market.js";
import type { Numbered } from "../numbered.js";
import { type ProblemOptions, refusalsOf } from "../open-choices.js";
import { openMarket } from "../open-market.js";
import { fixedSchool, guaranteedSchool } from "./claims.js";
import type { Rules } from "./compiled.js";
import { findConflicts } from "./conflicts.js";
import { institutionCapacity } from "./institutions.js";
import { minimum } from "./minimum.js";
import { onlyRanked, refusedBy } from "./refusals.js";
import { reserved } from "./reserved.js";
import { type Rule, reporterOf } from "./rule.js";
import { ties } from "./ties.js";

/** Every admission rule, in the order in which a summary names them. */
export const RULES: readonly Rule[] = [
  ties,
  fixedSchool,
  guaranteedSchool,
  refusedBy,
  onlyRanked,
  reserved,
  institutionCapacity,
  minimum,
];

export function ruleNamesOf(input: Input, options: ProblemOptions): RuleName[] {
  return RULES.filter((rule) => rule.isGiven(input, options)).map(({ name }) => name);
}

/** Each record by itself, and then, in an input that is otherwise right, whether the rules can all hold. */
export function checkRules(checker: Checker, options: ProblemOptions): void {
  const { input, problems } = checker;
  for (const [table, key] of [
    ["schools", "schoolField"],
    ["students", "studentField"],
  ] as const) {
    const rules = RULES.filter(
      (rule) => rule[key] && (!rule.studentField || checker.mayHave(rule.studentField)),
    );
    for (let index = 0; rules.length > 0 && index < input[table].length; index++) {
      const record = input[table][index];
      for (const rule of rules)
        if (Reflect.get(record, rule[key] as string) !== undefined)
          rule.checkRecord?.(record as never, reporterOf(checker, table, index), checker);
    }
  }
  if (problems.all().length > 0) return;
  const given = RULES.filter((rule) => rule.isGiven(input, options));
  for (const rule of given) rule.checkWhole?.(checker);
  if (given.length === 0 || problems.all().length > 0) return;
  for (const conflict of findConflicts(checker, options)) problems.add(conflict);
}

/** The rules by number, and the market with the lists that they leave. Undefined for an input without rules. */
export function compileRules(
  input: Input,
  options: ProblemOptions,
  numbered: Numbered,
): { market: Market; rules: Rules } | undefined {
  const names = ruleNamesOf(input, options);
  if (names.length === 0) return undefined;
  const refusals = refusalsOf(input, options);
  const market = openMarket(numbered, refusals, names.includes("onlyRanked"));
  const parts = RULES.map((rule) => rule.compile?.({ ...numbered, market }));
  return { market, rules: Object.assign({ names, refusals }, ...parts) };
}

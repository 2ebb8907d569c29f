import type { MessageIn } from "../../base/message.js";
import type { RuleName } from "../../locales/en/messages/rule-names.js";
import type { RULE_PROBLEMS } from "../../locales/en/messages/rule-problems.js";
import type { Warning } from "../../locales/warnings.js";
import type { Checker } from "../checks/checker.js";
import type { Detail } from "../fields.js";
import type { Input } from "../input.js";
import type { Numbered } from "../numbered.js";
import type { ProblemOptions } from "../open-choices.js";
import { ruleProblem } from "../problems.js";
import type { Rules } from "./compiled.js";

/** One admission rule, from its columns to its numbers. */
export interface Rule {
  readonly name: RuleName;
  readonly schoolField?: Detail<"schools">;
  readonly studentField?: Detail<"students">;
  /** Whether it takes schools off the students' lists, or changes their ranks. */
  readonly changesLists?: boolean;
  isGiven(input: Input, options: ProblemOptions): boolean;
  /** Checks a school or student that has the rule's field. It can trust no type. */
  checkRecord?(record: never, report: Report, checker: Checker): void;
  /** Checks what takes several records, once each is right by itself. */
  checkWhole?(checker: Checker): void;
  /** Where it was asked for, and does not have the effect that was likely meant. */
  warnings?(input: Input, options: ProblemOptions): Warning[];
  /** Its part of the compiled rules, also where only other rules are given. The lists are those that the rules leave. */
  compile?(numbered: Numbered): Partial<Rules>;
}

export type Report = (fault: MessageIn<typeof RULE_PROBLEMS>) => void;

export function reporterOf(checker: Checker, table: "schools" | "students", index: number): Report {
  return (fault) =>
    checker.problems.add(ruleProblem({ ...checker.locate(table, index), ...fault }));
}

export function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

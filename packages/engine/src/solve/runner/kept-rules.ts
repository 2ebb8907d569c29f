// A method that cannot keep a rule refuses the input, since the rules are hard.

import type { RuleName, Unkept } from "../../locales/en/messages/rule-names.js";
import type { Warn } from "../../locales/warnings.js";
import { refuse } from "../../model/input-error.js";
import type { Problem } from "../../model/problem.js";
import { ruleProblem } from "../../model/problems.js";
import { LOTTERY_NAMES, METHOD_NAMES, type MethodName } from "../contract/names.js";
import type { MethodOptions } from "../contract/options.js";

const OF_LISTS = ["ties", "fixedSchool", "refusedBy", "onlyRanked", "placeRest"] as const;
const OF_A_FLOW = [...OF_LISTS, "guaranteedSchool", "reserved", "institutionCapacity"] as const;

export const RULES_KEPT: Readonly<Record<MethodName, readonly RuleName[]>> = {
  genetic: [...OF_A_FLOW, "minimum"],
  "genetic-2016": [],
  optimal: OF_A_FLOW,
  rsd: [...OF_LISTS, "institutionCapacity"],
  "da-stb": OF_A_FLOW,
  "da-mtb": [...OF_LISTS, "guaranteedSchool", "reserved"],
  boston: OF_LISTS,
  ttc: [...OF_LISTS, "guaranteedSchool"],
  eadam: [...OF_LISTS, "guaranteedSchool"],
  amsterdam: OF_LISTS,
};

type Asked = Pick<MethodOptions, "placeRest" | "noWorseThan">;

export function rulesAsked({ rules }: Problem, { placeRest }: Asked): RuleName[] {
  return [...(rules?.names ?? []), ...(placeRest ? (["placeRest"] as const) : [])];
}

/** Undefined if the method keeps all rules. */
export function unkeptBy(method: MethodName, problem: Problem, options: Asked): Unkept | undefined {
  const asked = rulesAsked(problem, options);
  const rules = asked.filter((rule) => !RULES_KEPT[method].includes(rule));
  if (rules.length > 0) return { method, rules, withPriorities: false };
  // Nothing says how a class at one department stands to a class at another.
  return method === "da-stb" && problem.priority && asked.includes("institutionCapacity")
    ? { method, rules: ["institutionCapacity"], withPriorities: true }
    : undefined;
}

export function requireKept(
  method: MethodName,
  problem: Problem,
  options: Asked,
  option: "method" | "methods" = "method",
): void {
  const check = (name: MethodName, by: string, among: readonly MethodName[]): void => {
    const unkept = unkeptBy(name, problem, options);
    if (!unkept) return;
    const able = among.filter((other) => !unkeptBy(other, problem, options));
    refuse(ruleProblem({ option: by, code: "method-cannot-keep", params: { ...unkept, able } }));
  };
  check(method, option, METHOD_NAMES);
  if (options.noWorseThan && (method === "genetic" || method === "optimal"))
    check(options.noWorseThan, "noWorseThan", LOTTERY_NAMES);
}

/** Those of the methods that keep the rules, with a warning for each other. Refuses if there is none. */
export function ableMethods(
  methods: readonly MethodName[],
  problem: Problem,
  options: Asked,
  warn: Warn,
): MethodName[] {
  const able = methods.filter((method) => {
    const unkept = unkeptBy(method, problem, options);
    if (unkept) warn({ code: "method-left-out", params: unkept });
    return !unkept;
  });
  for (const method of able.length > 0 ? able : methods)
    requireKept(method, problem, options, "methods");
  return able;
}

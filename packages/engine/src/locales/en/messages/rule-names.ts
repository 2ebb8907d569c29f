import { listWith } from "./phrases.js";

const RULE_NAMES = {
  ties: "ties",
  fixedSchool: "fixed schools",
  guaranteedSchool: "guaranteed schools",
  refusedBy: "refusals",
  onlyRanked: "admission of ranked students only",
  reserved: "reserved seats",
  institutionCapacity: "institution capacities",
  minimum: "minimum sizes",
  placeRest: "free seats for the unplaced",
} as const;

/** An admission rule, by the field or option that gives it. */
export type RuleName = keyof typeof RULE_NAMES;

export function listRules(rules: readonly RuleName[]): string {
  return listWith(
    "and",
    rules.map((rule) => RULE_NAMES[rule]),
  );
}

/** A method with the rules that it cannot keep, or can keep only where there are no priorities. */
export type Unkept = {
  readonly method: string;
  readonly rules: readonly RuleName[];
  readonly withPriorities: boolean;
};

export function cannotKeep({ method, rules, withPriorities }: Unkept): string {
  return `${method} cannot keep ${listRules(rules)}${withPriorities ? " where students hold priority" : ""}`;
}

import type { RuleName, Unkept } from "../../en/messages/rule-names.js";
import { listWith } from "./phrases.js";

const RULE_NAMES: Readonly<Record<RuleName, string>> = {
  ties: "gelijke voorkeuren",
  fixedSchool: "vaste scholen",
  guaranteedSchool: "gegarandeerde scholen",
  refusedBy: "weigeringen",
  onlyRanked: "toelating van alleen gerangschikte leerlingen",
  reserved: "gereserveerde plaatsen",
  institutionCapacity: "een maximum per instelling",
  minimum: "minimumaantallen",
  placeRest: "restplaatsen voor wie niet geplaatst is",
};

export function listRules(rules: readonly RuleName[]): string {
  return listWith(
    "en",
    rules.map((rule) => RULE_NAMES[rule]),
  );
}

/** "De methode rsd", or "De methoden rsd en ttc": a sentence cannot open with a name in small letters. */
export function theMethods(methods: readonly string[]): string {
  return `De ${methods.length === 1 ? "methode" : "methoden"} ${listWith("en", methods)}`;
}

export function cannotAllKeep(
  methods: readonly string[],
  { rules, withPriorities }: Omit<Unkept, "method">,
): string {
  return `${theMethods(methods)} ${methods.length === 1 ? "kan" : "kunnen"} geen rekening houden met ${listRules(rules)}${withPriorities ? " als leerlingen voorrang hebben" : ""}`;
}

export function cannotKeep(unkept: Unkept): string {
  return cannotAllKeep([unkept.method], unkept);
}

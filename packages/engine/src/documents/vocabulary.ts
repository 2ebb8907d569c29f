import type { Catalogue, Location, ProblemWords, Translation } from "../base/message.js";
import type { RuleName, Unkept } from "../locales/en/messages/rule-names.js";
import type { UNDERSTOOD } from "../locales/en/messages/understood.js";
import type { Language } from "./language.js";

export interface Phrases {
  /** For the figures and charts of the reports. */
  readonly report: Language;
  count(count: number): string;
  /** "a, b and c" */
  list(items: readonly string[]): string;
  location(where: Location): string;
  /** As messages call it: "friends weight". */
  option(name: string): string;
  rules(rules: readonly RuleName[]): string;
  cannotKeep(unkept: Unkept): string;
}

/** What a language supplies, and `wordsIn` makes its `Words` from. */
export interface Vocabulary extends Phrases {
  readonly problems: Catalogue<ProblemWords>;
  readonly reasons: Catalogue;
  readonly findings: Catalogue;
  readonly violations: Catalogue;
  readonly understood: Translation<typeof UNDERSTOOD>;
}

// All that the engine says, in one language.
import { FINDINGS } from "../base/english/findings.js";
import { describeLocation, formatCount, listWith } from "../base/english/phrases.js";
import { REASONS } from "../base/english/reasons.js";
import { cannotKeep, listRules, type RuleName } from "../base/english/rule-names.js";
import { UPDATE_TEXTS } from "../base/english/update-texts.js";
import type { LanguageTag } from "../base/language-tag.js";
import type { Catalogue, Location, Message } from "../base/message.js";
import type { Understanding } from "../base/understood.js";
import type { Warned } from "../base/warnings.js";
import type { InputProblem } from "../problem/input-error.js";
import { briefProblems, briefWarnings } from "./brief.js";
import { inEnglish, type Language } from "./language.js";

export interface Notice {
  readonly text: string;
  /** A warning asks for a look, because the result may not be what was meant. A note only informs. */
  readonly weight: "warning" | "note";
}

export interface Words {
  readonly tag: LanguageTag;
  /** For the figures and charts of the reports. */
  readonly report: Language;
  count(count: number): string;
  /** "a, b and c" */
  list(items: readonly string[]): string;
  location(where: Location): string;
  /** With its `cause` and `remedy` in this language. One whose code is not the engine's stays as it is. */
  problem(problem: InputProblem): InputProblem;
  /** The same for the first problem of each cause, which tells of the other rows. */
  problems(problems: readonly InputProblem[]): InputProblem[];
  /** Those of dropped choices are gathered by cause. */
  notices(warned: Warned): Notice[];
  /** Of a refusal, a placement or a change. */
  reason(parts: readonly Message[]): string;
  finding(finding: Message): string;
  understood(understanding: Understanding): readonly string[];
  rules(rules: readonly RuleName[]): string;
  cannotKeep(unkept: Parameters<typeof cannotKeep>[0]): string;
}

const sayIn = (catalogue: Catalogue, { code, params }: Message): string =>
  catalogue[code](params as never);

export function wordsIn(tag: LanguageTag): Words {
  return {
    tag,
    report: inEnglish,
    count: formatCount,
    list: (items) => listWith("and", items),
    location: describeLocation,
    problem: (problem) => problem,
    problems: briefProblems,
    notices: (warned) => briefWarnings(warned).map((text) => ({ text, weight: "warning" })),
    reason: (parts) => parts.map((part) => sayIn({ ...REASONS, ...UPDATE_TEXTS }, part)).join(" "),
    finding: (finding) => sayIn({ ...FINDINGS, ...UPDATE_TEXTS }, finding),
    understood: ({ sentences }) => sentences,
    rules: listRules,
    cannotKeep,
  };
}

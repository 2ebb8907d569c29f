// All that the engine says, in one language.

import { type Catalogue, type Message, type ProblemWords, sayIfKnown } from "../base/message.js";
import type { Understanding } from "../base/understood.js";
import { type Locale, localeOf } from "../locales/index.js";
import type { LanguageTag } from "../locales/tags.js";
import type { Warned } from "../locales/warnings.js";
import { type InputProblem, throwIfAny } from "../model/input-error.js";
import { checkOptions } from "../solve/options/check-options.js";
import { LANGUAGE_OPTIONS, type LanguageOptions } from "../solve/options/language-options.js";
import type { Explanation } from "../tasks/explain/types.js";
import { briefNotices, briefProblems } from "./brief.js";
import type { Notice } from "./notices.js";

/** Where a method takes the `english` text, that stands in if the codes are missing or not known. */
export interface Words extends Locale {
  readonly tag: LanguageTag;
  /** With its `cause` and `remedy` in this language. One whose code is not the engine's stays as it is. */
  problem(problem: InputProblem): InputProblem;
  /** The same for the first problem of each cause, which tells of the other rows. */
  problems(problems: readonly InputProblem[]): InputProblem[];
  /** Those of dropped choices are gathered by cause. */
  notices(warned: Warned): Notice[];
  /** Of a refusal, a placement or a change. */
  reason(parts: readonly Message[] | undefined, english?: string): string;
  /** With its reasons and warnings in this language. */
  explanation(explanation: Explanation): Explanation;
  finding(finding: Message | undefined, english?: string): string;
  understood(understanding: Understanding): readonly string[];
}

export function wordsIn(tag: LanguageTag): Words {
  const locale = localeOf(tag);
  const { report, messages } = locale;
  const { reasons, findings, understood } = messages;
  // These came in English, perhaps as a front end or an earlier release worded them.
  const { problems, warnings } = tag === "en" ? { problems: {}, warnings: {} } : messages;
  const problem: Words["problem"] = (given) => {
    const said = sayIfKnown<ProblemWords>(problems, given);
    return said ? { ...given, cause: said[0], remedy: said[1] } : given;
  };
  const reason: Words["reason"] = (parts, english) => sayAll(reasons, parts ?? [], english);
  return {
    tag,
    ...locale,
    problem,
    problems: (all) => briefProblems(all.map(problem), report),
    notices: (warned) => briefNotices(warned, report, warnings),
    reason,
    explanation: (given) => ({
      ...given,
      ...(given.reason && { reason: reason(given.reasonCodes, given.reason) }),
      refusals: given.refusals.map((refusal) => ({
        ...refusal,
        reason: reason(refusal.reasonCodes, refusal.reason),
      })),
      warnings: given.warnings.map(
        (text, index) => sayIfKnown<string>(warnings, given.warningCodes?.[index]) ?? text,
      ),
    }),
    finding: (finding, english) => sayAll(findings, [finding], english),
    understood({ schools, students, priorities, sentences }) {
      const said = [
        schools && understood.schools(schools),
        students && understood.students(students),
        priorities && understood.priorities(priorities),
      ].filter((sentence) => sentence !== undefined);
      return said.length > 0 ? said : sentences;
    },
  };
}

/** For the options that a user of the library gave. Throws an `InputError` if they are wrong. */
export function wordsFor(options: LanguageOptions = {}): Words {
  // As in `simulations.map(simulationReport)`, which passes an index.
  if (typeof options === "number") return wordsFor();
  throwIfAny(checkOptions(options, LANGUAGE_OPTIONS));
  return wordsIn(options.language ?? LANGUAGE_OPTIONS.language.default);
}

/** Half a reason could mislead, so one unknown part brings the English for the whole, or else shows its code. */
function sayAll(
  catalogue: Catalogue,
  parts: readonly (Message | undefined)[],
  english: string | undefined,
): string {
  const said = parts.map((part) => sayIfKnown(catalogue, part));
  if (english !== undefined && (said.length === 0 || said.includes(undefined))) return english;
  return said.map((text, index) => text ?? parts[index]?.code).join(" ");
}

/** An explanation with its reasons and warnings in a language. */
export function explanationIn(explanation: Explanation, options?: LanguageOptions): Explanation {
  return wordsFor(options).explanation(explanation);
}

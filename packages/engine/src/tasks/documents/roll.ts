// What every document starts from: the students with their names and places.

import type { OptionTable } from "../../base/option.js";
import { type Locale, localeOf } from "../../locales/index.js";
import type { LanguageTag } from "../../locales/tags.js";
import type { Placement, Student } from "../../model/input.js";
import { throwIfAny } from "../../model/input-error.js";
import { checkOptions } from "../../solve/options/check-options.js";
import type { Decision } from "../decision.js";
import { inFilingOrder, namer } from "./names.js";
import { DOCUMENT_OPTIONS, type DocumentOptions } from "./options.js";

/** For the documents that do not ask why. */
export type Decided = Pick<Decision, "input" | "result">;

export interface Roll {
  readonly language: LanguageTag;
  readonly locale: Locale;
  /** Whether some student has a name other than their id. */
  readonly hasNames: boolean;
  nameOf(student: Student): string;
  student(id: string): Student | undefined;
  placeOf(student: Student): Placement;
  filed(students: readonly Student[]): Student[];
}

export function rollOf(
  { input, result }: Decided,
  options: DocumentOptions,
  table: OptionTable = DOCUMENT_OPTIONS,
): Roll {
  throwIfAny(checkOptions(options, table));
  const { language = DOCUMENT_OPTIONS.language.default, names } = options;
  const locale = localeOf(language);
  const nameOf = namer(input, names);
  const students = new Map(input.students.map((student) => [student.id, student]));
  const places = new Map(result.allocation.map((place) => [place.student, place]));
  return {
    language,
    locale,
    hasNames: input.students.some((student) => nameOf(student) !== student.id),
    nameOf,
    student: (id) => students.get(id),
    placeOf: ({ id }) => places.get(id) as Placement,
    filed: (some) => inFilingOrder(input, locale, names, some),
  };
}

/** Those whom Amsterdam must place by hand, in lottery order, unless they have since got a seat that was left. */
export function byHandIn({ result }: Decided, roll: Roll): Student[] | undefined {
  return result.summary.guarantee?.byHand
    .flatMap((id) => roll.student(id) ?? [])
    .filter((student) => roll.placeOf(student).school === null);
}

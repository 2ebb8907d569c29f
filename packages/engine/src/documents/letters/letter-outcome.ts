// The sentences below a letter's headline: which choice the place is, what gave it, and what has changed.

import type { LetterWords } from "../../locales/en/letters/texts.js";
import type { Placement, Student } from "../../model/input.js";
import { rankedChoices } from "../../model/open-choices.js";
import type { Result } from "../../tasks/allocate.js";
import { type Change, isUpdate } from "../../tasks/update/types.js";

type Teller = (student: Student, placement: Placement, isByHand: boolean) => string[];

export function outcomeTeller(result: Result, words: LetterWords): Teller {
  const changes = isUpdate(result)
    ? new Map(result.changes.map((change) => [change.student, change]))
    : undefined;
  return (student, placement, isByHand) => {
    const change = changes?.get(student.id);
    // No place was looked for, so the letter may not say that none was found.
    if (changes && !change && student.keep && placement.school === null)
      return [words.unchanged, words.kept];
    // A place off the list that an update merely left alone may have come about in any way.
    const isDrawn = !changes || change !== undefined;
    const place =
      placement.school === null
        ? [noPlace(student, isByHand, words)]
        : describePlace(student, placement, isDrawn, words);
    if (!changes) return place;
    if (change) return [...place, ...describeChange(change, words)];
    return [...place, words.unchanged, ...(student.keep ? [words.kept] : [])];
  };
}

function noPlace({ choices }: Student, isByHand: boolean, words: LetterWords): string {
  if (isByHand) return words.byHand;
  return choices.length > 0 ? words.noneLeft : words.noList;
}

function describePlace(
  student: Student,
  { school, rank }: Placement,
  isDrawn: boolean,
  words: LetterWords,
): string[] {
  const { choices, fixedSchool, guaranteedSchool } = student;
  if (fixedSchool) return [words.pinned];
  if (rank === null) {
    if (!isDrawn) return choices.includes(school as string) ? [] : [words.offList];
    return [choices.length > 0 ? words.notChosen : words.notChosenWithoutList];
  }
  const guaranteed = school === guaranteedSchool ? [words.guaranteed] : [];
  if (!choices.includes(school as string)) return guaranteed;
  const isTied = rankedChoices(student).filter(({ tier }) => tier + 1 === rank).length > 1;
  return [(isTied ? words.tiedChoice : words.choice)(rank), ...guaranteed];
}

function describeChange({ kind, from, reasonCodes }: Change, words: LetterWords): string[] {
  const has = (...codes: string[]): boolean => reasonCodes.some(({ code }) => codes.includes(code));
  const noneBefore = kind === "late" ? words.late : words.hadNone;
  const before =
    from === null
      ? noneBefore
      : (has("could-not-stay") ? words.couldNotStay : words.replaces)(from);
  if (has("next-in-line", "first-with-room", "next-of-group")) return [before, words.nextInLine];
  if (has("got-extra-seat")) return [before, words.gotExtraPlace];
  return has("best-for-all") && kind !== "late" ? [before, words.becamePossible] : [before];
}

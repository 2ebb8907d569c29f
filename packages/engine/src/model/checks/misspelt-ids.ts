// A row of priorities for an unknown student may be of one who withdrew, or hold a slip that costs a child its priority.
import { bareWords, isOneSlip } from "../../base/spelling.js";
import type { Priority, Student } from "../input.js";

const SHORTEST_WITH_A_SLIP = 3;
const LONGEST_WITH_A_SLIP = 100;
/** Numbers for each student, from which on it is no coincidence that two are one digit apart. */
const SPARSE = 10_000;

/** By the index of its row, the student that an unknown id nearly is. It trusts no type. */
export function misspeltIds(
  priorities: readonly Priority[],
  students: readonly Student[],
): Map<number, string> {
  const found = new Map<number, string>();
  if (priorities.length === 0) return found;
  const ids = new Set(students.map(({ id }) => id));
  const strangers = new Set(priorities.map(({ student }) => student).filter((id) => !ids.has(id)));
  if (strangers.size === 0) return found;
  const near = nearest([...strangers].filter(isId), [...ids].filter(isId));
  if (near.size === 0) return found;
  const meant = new Set([...near.values()].map(({ id }) => id));
  const held = new Set(
    priorities.flatMap(({ school, student }) =>
      meant.has(student) ? `${school}\n${student}` : [],
    ),
  );
  priorities.forEach(({ school, student }, index) => {
    const match = near.get(student);
    // A student who has a row of their own at this school is someone else.
    if (match && (match.isSame || !held.has(`${school}\n${match.id}`))) found.set(index, match.id);
  });
  return found;
}

function isId(id: unknown): boolean {
  return typeof id === "string" && bareWords(id).length > 0;
}

/** `isSame` where only capitals, accents, punctuation, zeros in front or the order of a name differ. */
type Match = { id: string; isSame: boolean };

function nearest(strangers: readonly string[], ids: readonly string[]): Map<string, Match> {
  const bySpelling = new Map<string, string[]>();
  for (const stranger of strangers) {
    for (const spelling of spellingsOf(stranger, ids.length))
      bySpelling.get(spelling)?.push(stranger) ?? bySpelling.set(spelling, [stranger]);
  }
  const matches = new Map<string, Match>();
  const inSeries = new Set<string>();
  // Where no digit can have slipped, most ids are ruled out at a glance.
  const digitsOf = (id: string): string => id.replace(/[^1-9]/g, "");
  const digits = new Set(strangers.map(digitsOf));
  const anySparse = strangers.some((id) => isSparse(id, ids.length));
  for (const id of anySparse ? ids : ids.filter((one) => digits.has(digitsOf(one)))) {
    const candidates = spellingsOf(id, ids.length).flatMap((one) => bySpelling.get(one) ?? []);
    for (const stranger of new Set(candidates)) {
      const [one, other] = [stranger, id].map(formsOf);
      const isSame = one.some((form) => other.includes(form));
      const isLong = Math.max(one[0].length, other[0].length) >= SHORTEST_WITH_A_SLIP;
      if (!isSame && !(isLong && isOneSlip(one[0], other[0]))) continue;
      if (matches.has(stranger) && /\d/.test(stranger)) inSeries.add(stranger);
      if (isSame || !matches.has(stranger)) matches.set(stranger, { id, isSame });
    }
  }
  // A number with several neighbours is part of a series, in which a gap is no slip.
  for (const stranger of inSeries) if (!matches.get(stranger)?.isSame) matches.delete(stranger);
  return matches;
}

/** The bare id, and for a name also that with its words in alphabetical order. */
function formsOf(id: string): string[] {
  const words = bareWords(id.replace(/^(\d+)[.,]0+$/, "$1")).map((word) =>
    word.replace(/^0+(?=\d)/, ""),
  );
  const bare = words.join(" ").replace(/(?<!\d) | (?!\d)/g, "");
  return /\d/.test(bare) ? [bare] : [bare, words.sort().join("")];
}

/** Its forms, and the first with one character left out. Two ids that are one slip apart share one. */
function spellingsOf(id: string, students: number): string[] {
  const spellings = formsOf(id);
  const [bare] = spellings;
  const mayDigitSlip = isSparse(bare, students);
  // In a code such as "7A12", a letter numbers too.
  const isCode = /\d/.test(bare) && !/\p{L}{4}/u.test(bare);
  if (bare.length > LONGEST_WITH_A_SLIP || (isCode && !mayDigitSlip)) return spellings;
  for (let at = 0; at < bare.length; at++)
    if (mayDigitSlip || !/\d/.test(bare[at]))
      spellings.push(bare.slice(0, at) + bare.slice(at + 1));
  return spellings;
}

function isSparse(id: string, students: number): boolean {
  return 10 ** id.replace(/\D/g, "").length >= SPARSE * students;
}

// Twins and friends who name each other.

import { compareText, foldName } from "../../base/text.js";
import { isNumber } from "../recognise/hints.js";
import type { People } from "./people.js";
import { Sets } from "./sets.js";
import type { Draft } from "./student-details.js";
import type { Table } from "./table.js";
import type { Holders, Wish } from "./yes-and-no.js";

export const BETWEEN_NAMES = /\s*(?:[,;|/&+\n]|\s(?:and|en|und|et|y)\s)\s*/;

/** Joins those who name each other, and labels that differ only in capitals. Gives the names that nobody has. */
export function linkNamed(
  table: Table,
  holders: Holders,
  wish: Wish,
  people: People,
): { text: string; student: Draft }[] {
  const namesIn = (label: string): string[] =>
    people.find(label) ? [label] : label.split(BETWEEN_NAMES).filter(Boolean);
  const codesAreIds = codesNameStudents(holders, people, wish, namesIn);
  const sets = new Sets<Draft>();
  const spellings = new Map<string, Draft[]>();
  const unknown: { text: string; student: Draft }[] = [];
  let naming = 0;
  for (const [label, members] of holders) {
    const alike = spellings.get(foldName(label));
    const isSlip = alike && (alike.length === 1 || members.length === 1);
    spellings.set(foldName(label), members);
    const names = namesIn(label).filter((name) => codesAreIds || !isCode(name));
    const named = names.flatMap((name) => people.find(name) ?? []);
    for (const other of [...members, ...named, ...(isSlip ? alike : [])])
      sets.join(members[0], other);
    if (named.every((student) => members.includes(student))) continue;
    naming += members.length;
    for (const text of names) if (!people.find(text)) unknown.push({ text, student: members[0] });
  }
  const used = new Set(holders.keys());
  for (const set of sets.all()) {
    if (set.every((student) => student[wish] === set[0][wish])) continue;
    let label = set.map(({ id }) => id).sort(compareText)[0];
    while (used.has(label) && !set.includes((holders.get(label) ?? [])[0])) label += "+";
    used.add(label);
    for (const student of set) student[wish] = label;
  }
  if (naming > 0)
    table.reading.warn({
      code: "wishes-by-name",
      params: { file: table.label, wish, count: naming },
    });
  return unknown;
}

/** Short texts and numbers, which may be a label or an id. */
function isCode(text: string): boolean {
  return !/\p{L}{3}/u.test(text) || /^\p{L}+[ _-]?\d+$/u.test(text);
}

/** Labels are shared, and ids mostly are not. Small numbers that nobody returns stay labels. */
function codesNameStudents(
  holders: Holders,
  people: People,
  wish: Wish,
  namesIn: (label: string) => string[],
): boolean {
  const codes = [...holders].filter(([label]) => namesIn(label).some(isCode));
  const othersIn = (label: string | undefined, holder: Draft): Draft[] =>
    namesIn(label ?? "")
      .flatMap((name) => people.find(name) ?? [])
      .filter((named) => named !== holder);
  const naming = codes.filter(
    ([label, members]) => members.length === 1 && othersIn(label, members[0]).length > 0,
  );
  const mutual = naming.some(([label, [holder]]) =>
    othersIn(label, holder).some((named) => othersIn(named[wish], named).includes(holder)),
  );
  const shared = codes.filter(([, members]) => members.length > 1).length;
  const countsUp = codes.every(([label]) => isNumber(label) && Number(label) <= codes.length);
  return mutual ? naming.length >= shared : naming.length > shared && !countsUp;
}

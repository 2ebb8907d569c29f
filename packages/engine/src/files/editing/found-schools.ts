// The schools that the lists name. Where no file gives the schools, these are they.
import { closestName, compareText, foldName } from "../../base/text.js";
import { saysSomething } from "../recognise/column.js";
import { wordsOf } from "../recognise/hints.js";
import { splitList } from "../recognise/list-cells.js";
import { columnsIn } from "../recognise/plan.js";
import { isUnticked } from "../recognise/ticks.js";
import type { Row } from "../sheets/sheet.js";
import { SchoolNames } from "../tables/school-names.js";
import { textAt } from "../tables/table.js";
import type { Draft, DraftTable } from "./draft.js";
import { cellsAt, idAt, keptIndexes, sheetOf, tableOf, withTable } from "./draft.js";
import { aliasesOf, schoolsOf } from "./edits.js";
import { planOfRoles, sampleColumns } from "./list-plan.js";

/** The label of the schools table that no file gave. */
export const FOUND_SCHOOLS = "schools";
/** More names than this are no schools, but answers to some other question. */
export const MOST_FOUND = 2000;
/** A slip is much rarer than the name that was meant. */
const RARER = 3;
/** "Oost" and "West" differ in two letters, and are two sites. */
const SITE = /\b(?:noord|oost|zuid|west|north|east|south|nord|ost|sud)\b/g;

export function hasFoundSchools({ tables, isExample }: Draft): boolean {
  return !isExample && tables.schools !== undefined && tables.schools.given.file === undefined;
}

export function namesOf(schools: readonly string[], aliases?: Record<string, string>): SchoolNames {
  return new SchoolNames(
    schools.map((id) => ({ id, capacity: 0 })),
    aliases,
  );
}

/** How often each text stands in the lists as a school. */
function countTexts(table: DraftTable, names: SchoolNames): Map<string, number> {
  const plan = planOfRoles(table, sampleColumns(table), names);
  const counts = new Map<string, number>();
  if (!plan) return counts;
  const rows = keptIndexes(table).map((index) => cellsAt(table, index));
  const add = (to: Map<string, number>, text: string, times: number): void =>
    void to.set(text, (to.get(text) ?? 0) + times);
  for (const column of plan.layout === "long" ? [plan.school] : columnsIn(plan)) {
    const cells = new Map<string, number>();
    for (const row of rows) add(cells, textAt(row, column), 1);
    const ranked = plan.layout === "grid" && plan.schools.find((one) => one.column === column);
    for (const [text, times] of cells) {
      const tiers = plan.layout === "cell" ? splitList(text, plan.separator, names) : [text];
      if (ranked) add(counts, ranked.school, isUnticked(text) ? 0 : times);
      else
        for (const tier of tiers)
          for (const one of names.splitAtBars(tier)) add(counts, one, times);
    }
  }
  return counts;
}

/** Typing the seats of a school must not count a large table again at each key. */
const counted = new WeakMap<DraftTable, { key: string; texts: [string, number][] }>();

function textsIn(table: DraftTable, names: SchoolNames, key: string): [string, number][] {
  const known = counted.get(table);
  if (known?.key === key) return known.texts;
  const texts = [...countTexts(table, names)].sort((one, other) => other[1] - one[1]);
  counted.set(table, { key, texts });
  return texts;
}

/** By school, how many lists name it. A name that is no school yet has its most common spelling. */
export function timesChosen(draft: Draft): Map<string, number> {
  const { students, schools } = draft.tables;
  const names = namesOf(schoolsOf(schools), aliasesOf(draft));
  const meanings = new Map(draft.spellings.map(([typed, school]) => [foldName(typed), school]));
  const spelt = new Map<string, string>();
  const times = new Map<string, number>();
  const key = JSON.stringify([[...names.byId.keys()], draft.spellings]);
  for (const [text, count] of students ? textsIn(students, names, key) : []) {
    const meant = meanings.get(foldName(text));
    // A school of its own goes before a spelling, unless it was only found.
    const name = meant === undefined || (!hasFoundSchools(draft) && names.own(text)) ? text : meant;
    if (name === null || !(names.own(name) || saysSomething(name))) continue;
    const school = names.own(name) ?? spelt.get(foldName(name)) ?? name;
    spelt.set(foldName(name), school);
    times.set(school, (times.get(school) ?? 0) + count);
  }
  return times;
}

/** Gives a row to each name in the lists, and takes away the untouched rows of names that are gone. */
export function withFoundSchools(draft: Draft): Draft {
  const { students, schools } = draft.tables;
  if (schools ? !hasFoundSchools(draft) : !students) return draft;
  const table = schools ?? noSchools();
  const named = timesChosen(withTable(draft, "schools", table));
  if (named.size > MOST_FOUND) named.clear();
  const rows = Array.from({ length: table.rowCount }, (_, index): Row => {
    const stays = index === 0 || table.typed[index] || table.removed.includes(index);
    return stays || named.has(idAt(table, index)) ? (table.given.rows[index] ?? []) : [];
  });
  const present = new Set(schoolsOf(table));
  const fresh = [...named.keys()].filter((name) => !present.has(name));
  rows.push(...fresh.sort(byName).map((name) => [name]));
  const given = { ...table.given, rows };
  return withTable(draft, "schools", { ...table, given, rowCount: rows.length });
}

function byName(one: string, other: string): number {
  const keyOf = (name: string): string =>
    wordsOf(name).replace(/\d+/g, (digits) => digits.padStart(9, "0"));
  return compareText(keyOf(one), keyOf(other));
}

function noSchools(): DraftTable {
  const header = ["school", "capacity"];
  const table = tableOf(sheetOf(FOUND_SCHOOLS, [header]), 0, header);
  return { ...table, roles: { school: [0], capacity: [1] } };
}

function areTwoSites(...names: string[]): boolean {
  const [one, other] = names.map((name) => wordsOf(name).match(SITE)?.join());
  return one !== undefined && other !== undefined && one !== other;
}

/** The school that this one may be another spelling of: one that is chosen far more often, with the same numbers in its name. */
export function likelyMeant(name: string, times: ReadonlyMap<string, number>): string | undefined {
  const digitsOf = (text: string): string => text.match(/\d+/g)?.join() ?? "";
  const own = times.get(name) ?? 0;
  const isRarer = (count: number): boolean => count >= RARER * own || (own === 1 && count > 1);
  const others = [...times]
    .filter(([other, count]) => other !== name && isRarer(count))
    .map(([other]) => other)
    .filter((other) => digitsOf(other) === digitsOf(name) && !areTwoSites(other, name));
  const holds = (whole: string, part: string): boolean =>
    wordsOf(part).length > 3 && ` ${wordsOf(whole)} `.includes(` ${wordsOf(part)} `);
  const longer = others.filter((other) => holds(other, name) || holds(name, other));
  return closestName(name, others) ?? (longer.length === 1 ? longer[0] : undefined);
}

import { type FileFault, type Row, refuseFile, type Sheet } from "../sheets/sheet.js";
import {
  type Header,
  type HeaderSearch,
  hasTable,
  headerOf,
  isWorded,
  refuseHeader,
  sheetsNamed,
} from "../tables/find-header.js";
import { speaksOfRule } from "../tables/rule-headers.js";
import type { SchoolNames } from "../tables/school-names.js";
import { type Column, columnsOf, indexesOf, rowsBelow, sampled } from "./column.js";
import { mayBeHeader } from "./heading.js";
import { findId } from "./id-columns.js";
import { fitLists } from "./lists.js";
import { numbersIn } from "./numbering.js";
import {
  columnsIn,
  type Evidence,
  type Fit,
  isPartOfList,
  type ListPlan,
  rivalColumns,
} from "./plan.js";
import { findStudentsHeading, firstLostRecord, readsByPosition } from "./students-heading.js";

export interface StudentsPlan {
  readonly header: Header;
  readonly id: readonly number[];
  readonly lists: ListPlan;
  /** A sample of every column that is not ignored. */
  readonly columns: readonly Column[];
  /** Whether the user has said of these rows, which seem one child, that they are different children. */
  areApart?(rows: readonly number[]): boolean;
}

export interface StudentsSearch extends HeaderSearch {
  readonly names: SchoolNames;
  readonly scores: boolean;
  /** The user has said that the numbers are ranks. */
  readonly areRanks: boolean;
  /** With this, a doubt is told and the best guess is given, where the file would otherwise be refused. */
  readonly onDoubt?: (fault: FileFault) => void;
}

interface Attempt {
  readonly header: Header;
  readonly evidence: Evidence;
  readonly fit?: Fit;
}

/** How well the first rows of any of these sheets read as lists of these schools. */
export function matchWith(sheets: readonly Sheet[], search: StudentsSearch): Fit | undefined {
  return attempts(sheets, search)[0]?.fit;
}

export function recogniseStudents(
  file: string,
  sheets: readonly Sheet[],
  search: StudentsSearch,
): StudentsPlan {
  const all = attempts(sheets, search);
  const [best] = all;
  if (!best) refuseFile(file, { code: "no-rows", params: { table: "students" } });
  const rivals = all.filter(
    (other) =>
      other.header.sheet.name !== undefined && standing(other) >= Math.max(1, standing(best)),
  );
  if (rivals.length > 1) {
    const names = rivals.map(({ header }) => header.sheet.name as string);
    const fault = { code: "rival-sheets", params: { table: "students", sheets: names } } as const;
    if (search.onDoubt) search.onDoubt(fault);
    else refuseFile(file, fault);
  }
  if (isSettled(best)) return planOf(best, search);
  const { sheet, sample } = sampled(best.header.sheet);
  return planOf(attempt({ ...best.header, sheet }, sample, search), search);
}

/** Where our own words name every column, further rows have nothing to add. */
function isSettled({ header, evidence, fit }: Attempt): boolean {
  const named = [...header.columns.values()].flat();
  const isWide = fit?.plan.layout === "columns" && fit.score > 0 && columnsIn(fit.plan).length > 1;
  return (
    isWide &&
    !header.columns.has("school") &&
    !header.columns.has("rank") &&
    evidence.columns.every(({ index }) => named.includes(index))
  );
}

/** Best first. */
function attempts(sheets: readonly Sheet[], search: StudentsSearch): Attempt[] {
  const named = sheetsNamed(sheets, "students");
  const others = sheets.filter(
    (sheet) =>
      sheet.name === undefined ||
      !hasTable([sheet], { ...search, table: "priorities" }) ||
      hasTable([sheet], search),
  );
  const pool = [named, others].find((some) => some.length > 0) ?? sheets;
  const worded = pool.filter((sheet) => isWorded(sheet, search));
  return (worded.length > 0 ? worded : pool)
    .flatMap((sheet) => {
      const heading = findStudentsHeading(sheet, search, search.names);
      return heading ? attempt(headerOf(sheet, heading, search), sheet.head, search) : [];
    })
    .sort(
      (one, other) =>
        standing(other) - standing(one) ||
        Math.max(other.fit?.score ?? 0, 0) - Math.max(one.fit?.score ?? 0, 0) ||
        other.header.columns.size - one.header.columns.size ||
        other.header.cells.length - one.header.cells.length,
    );
}

/** Headers that we know go before a header above lists, and that before lists alone. */
function standing({ header, fit }: Attempt): number {
  if (header.missing.length === 0) return 3;
  if (!fit || fit.score <= 0) return 0;
  return mayBeHeader(header.cells) ? 2 : 1;
}

function attempt(header: Header, rows: readonly Row[], search: StudentsSearch): Attempt {
  const all = columnsOf(header.cells, rowsBelow(rows, header.index));
  const isGivenDetail = (name: string): boolean =>
    header.given.has(name) && name !== "student" && !isPartOfList(name);
  const known = new Map(
    [...header.columns]
      .filter(([name]) => !isGivenDetail(name))
      .map(([name, places]) => [name, places.map((place) => all[place])]),
  );
  // A column that the user gave a second role is still looked at for its first.
  const hasFirstRole = (column: Column): boolean =>
    [...known.values()].flat().includes(column) || seemsAChoice(column);
  const given = [...header.given].flatMap(([name, places]) =>
    isPartOfList(name)
      ? []
      : places.filter((place) => name === "student" || !hasFirstRole(all[place])),
  );
  const claimed = new Set([...header.columns.values()].flat());
  // Such a column gets its message when the table is read, and must not pass for a choice or the id first.
  const isStrayRule = (column: Column): boolean =>
    !claimed.has(column.index) &&
    speaksOfRule(column.header, "students") &&
    !search.isSchool(column.header);
  const columns = all.filter(
    (column) =>
      !header.ignored.includes(column.index) &&
      !given.includes(column.index) &&
      !isStrayRule(column),
  );
  const evidence = { columns, known, names: search.names };
  return {
    header,
    evidence,
    fit: columns.length > 0 ? fitLists(evidence, search.scores) : undefined,
  };
}

function seemsAChoice(column: Column): boolean {
  if (column.says("otherSchool")) return false;
  return (
    numbersIn(column.header).places.length > 0 ||
    (column.says("choice") && !column.says("priority"))
  );
}

function planOf({ header, evidence, fit }: Attempt, search: StudentsSearch): StudentsPlan {
  const { sheet, cells } = header;
  const row = sheet.firstRow === 0 ? undefined : header.index + (cells.length > 0 ? 1 : 2);
  const refuse: (fault: FileFault, at?: number) => void =
    search.onDoubt ?? ((fault, at = row) => refuseFile(sheet.label, fault, at));
  const inLists = fit ? columnsIn(fit.plan) : [];
  const known = new Map(
    [...evidence.known].flatMap(([name, found]) => {
      const isDetail = !isPartOfList(name) && !found.some(({ index }) => inLists.includes(index));
      return isDetail ? [[name, found] as const] : [];
    }),
  );
  const claimed = [...known.values()].flat();
  const free = evidence.columns.filter(
    (column) => !inLists.includes(column.index) && !claimed.includes(column),
  );
  const worded = known.get("student") ?? [];
  // Columns that the user joined have different headers.
  const rivals = header.given.has("student")
    ? worded.filter(({ words }) => words === worded[0].words)
    : worded;
  const rivalry = rivalColumns("student", rivals);
  if (rivalry) refuse(rivalry);
  const id =
    header.given.get("student") ??
    fit?.id ??
    indexesOf(findId(known, free, fit?.plan.layout === "long") ?? []);

  const isAlone =
    id.length === 1 && free.every((column) => id.includes(column.index) || column.count() === 0);
  if (cells.length === 0 && !readsByPosition(header, fit, isAlone))
    refuse({ code: "no-header-row", params: { table: "students" } });
  if (fit?.doubt?.code === "transposed") refuse(fit.doubt);
  if (!fit || (id.length === 0 && !search.onDoubt)) {
    if (fit && evidence.columns[0].rows.length === 0)
      refuse({ code: "only-a-header", params: { record: "student" } });
    const missing = [...(id.length === 0 ? ["student"] : []), ...(fit ? [] : ["choice1"])];
    refuseHeader({ ...header, missing }, search.table);
  }
  if (fit.doubt && !(search.areRanks && fit.doubt.code === "ranks-or-scores")) refuse(fit.doubt);
  const lost = firstLostRecord(header, id, fit.plan, search.names);
  if (lost >= 0) refuse({ code: "no-header-row", params: { table: "students" } }, lost + 1);
  known.delete("student");
  const columns = new Map([...known].map(([name, found]) => [name, indexesOf(found)]));
  for (const [name, places] of header.given)
    if (name !== "student" && !isPartOfList(name)) columns.set(name, [...places]);

  return { header: { ...header, columns }, id, lists: fit.plan, columns: evidence.columns };
}

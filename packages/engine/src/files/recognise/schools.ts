// Finds the schools table in a file. Its name column is the one that the lists match.

import { foldName } from "../../base/text.js";
import { type FileFault, isBlank, refuseFile, type Sheet } from "../sheets/sheet.js";
import {
  findHeader,
  type Header,
  type HeaderSearch,
  headerRow,
  isWorded,
  sheetsNamed,
} from "../tables/find-header.js";
import { type Joined, joinedAt } from "../tables/simple-tables.js";
import type { Column } from "./column.js";
import { HINTS, isNumber, wordsOf } from "./hints.js";
import type { Fit } from "./plan.js";
import { capacityColumns, type Surveyed, survey } from "./schools-survey.js";

export interface SchoolsPlan {
  readonly header: Header;
  readonly name: Joined;
}

/** What the first rows of the students' file say of a set of names. */
export interface Lists {
  /** A quick test that a name passes if it occurs at all. */
  mentions(name: string): boolean;
  /** How well they read with schools of these names, that come from this sheet. */
  match(schools: readonly string[], sheet: Sheet): Fit | undefined;
}

interface Candidate extends SchoolsPlan {
  readonly schools: readonly string[];
  readonly doubt?: FileFault;
}

/** Ways to write a school with its department, where `$1` and `$2` stand for the two. */
const JOINS = ["$1 $2", "$1 - $2", "$1, $2", "$1 ($2)", "$1: $2", "$1/$2", "$1 – $2", "$1_$2"];
const MOST_NAME_COLUMNS = 6;

export function recogniseSchools(
  file: string,
  sheets: readonly Sheet[],
  search: HeaderSearch,
  lists: Lists,
): SchoolsPlan {
  const named = sheetsNamed(sheets, "schools");

  const pool = named.length > 0 ? named : sheets;
  const worded = pool.some((sheet) => isWorded(sheet, search));
  const tables = (worded ? [findHeader(file, sheets, search).sheet] : pool).flatMap(
    (sheet) => survey(sheet, search) ?? [],
  );
  const singles = tables.flatMap((table) =>
    nameColumns(table).map((column) => candidate(table, [column])),
  );
  let best = bestOf(singles, lists);
  if (!best?.convincing) {
    const pairs = tables.flatMap((table) => joinedCandidates(table, lists));
    best = bestOf([...(best ? [best.candidate] : []), ...pairs], lists);
  }
  if (!best) {
    const [onlyRow, ...more] = pool[0].head.filter((row) => !isBlank(row));
    if (onlyRow?.some((cell) => HINTS.capacity.test(wordsOf(cell))) && more.length === 0)
      refuseFile(
        pool[0].label,
        { code: "only-a-header", params: { record: "school" } },
        pool[0].head.indexOf(onlyRow) + 1,
      );
    const header = findHeader(file, sheets, search);
    return { header, name: { columns: header.columns.get("school") ?? [] } };
  }
  const { header, name, doubt } = best.candidate;
  if (doubt) refuseFile(header.sheet.label, doubt, headerRow(header));
  return { header, name };
}

/** The column that our words name goes first, then those of text, then those of numbers. */
function nameColumns({ header, columns }: Surveyed): Column[] {
  if (header.given.has("school"))
    return columns.filter(({ index }) => header.given.get("school")?.join() === String(index));
  const claimed = header.columns.get("capacity") ?? [];
  const order = (column: Column): number =>
    header.columns.get("school")?.includes(column.index) ? 0 : column.mostly(isNumber) ? 2 : 1;
  return columns
    .filter(
      (column) =>
        order(column) === 0 ||
        (!claimed.includes(column.index) &&
          !(column.says("capacity") && column.mostly(isNumber)) &&
          column.counts.size > column.rows.length / 2),
    )
    .sort((one, other) => order(one) - order(other))
    .slice(0, MOST_NAME_COLUMNS);
}

function joinedCandidates(table: Surveyed, { mentions }: Lists): Candidate[] {
  const { header, columns } = table;
  const given = header.given
    .get("school")
    ?.flatMap((place) => columns.filter(({ index }) => index === place));
  if (given && given.length !== 2) return given.length > 2 ? [candidate(table, given)] : [];
  const parts = columns
    .filter((column) => !header.columns.get("capacity")?.includes(column.index))
    .slice(0, MOST_NAME_COLUMNS);
  const pairs = given
    ? [given]
    : parts.flatMap((first) =>
        parts.flatMap((second) => (first === second ? [] : [[first, second]])),
      );
  const occurs = ([first, second]: Column[]): boolean =>
    first.rows.some((row) => mentions(first.in(row)) && mentions(first.in(row) + second.in(row)));
  return (given ? pairs : pairs.filter(occurs)).flatMap((pair) =>
    JOINS.map((pattern) => candidate(table, pair, pattern)),
  );
}

function candidate(table: Surveyed, parts: readonly Column[], pattern?: string): Candidate {
  const { header } = table;
  const name = { columns: parts.map(({ index }) => index), pattern };
  const seats = capacityColumns(table, parts);
  const columns = new Map(header.columns);
  if (seats.length > 0)
    columns.set(
      "capacity",
      seats.map(({ index }) => index),
    );
  // Where a maximum is all that there is, it gives the seats.
  if (seats.some(({ index }) => columns.get("maxCapacity")?.includes(index)))
    columns.delete("maxCapacity");
  const headers = header.cells.filter((cell) => cell !== "");
  const rivals =
    (header.columns.get("school") ?? []).length > 1 &&
    !header.given.has("school") &&
    parts.length === 1;
  const doubt: FileFault | undefined =
    header.cells.length === 0 && (table.columns.length !== 2 || seats.length === 0)
      ? { code: "no-header-row", params: { table: "schools" } }
      : !columns.has("capacity")
        ? { code: "missing-columns", params: { table: "schools", missing: ["capacity"], headers } }
        : undefined;
  if (!rivals) columns.delete("school");
  return {
    header: { ...header, columns },
    name,
    schools: parts[0].rows.map((row) => joinedAt(row, name)),
    doubt,
  };
}

function bestOf(
  candidates: readonly Candidate[],
  { mentions, match }: Lists,
): { candidate: Candidate; convincing: boolean } | undefined {
  let best: { candidate: Candidate; convincing: boolean; score: number } | undefined;
  for (const candidate of candidates) {
    const { schools, header } = candidate;
    const fit = schools.some(mentions) ? match(schools, header.sheet) : undefined;
    const distinct = new Set(schools.map(foldName)).size === schools.length;
    // Ranks and students' numbers match schools that are numbers too, unless headers say which is which.
    const trust =
      (schools.every(isNumber) && !fit?.hinted ? 0.4 : 1) *
      (distinct ? 1 : 0.9) *
      (candidate.doubt ? 0.5 : 1);
    const score = Math.max(fit?.score ?? 0, 0) * trust;
    const better =
      !best ||
      score > best.score ||
      (score === best.score &&
        best.candidate.doubt &&
        !candidate.doubt &&
        candidate.name.columns.length === 1);
    if (better) best = { candidate, score, convincing: score > 0 && distinct };
    // The usual file is settled by its first candidate.
    if (
      best?.convincing &&
      trust === 1 &&
      fit?.hinted &&
      candidate === candidates[0] &&
      header.missing.length === 0
    )
      break;
  }
  return best;
}

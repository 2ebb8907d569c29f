// What was published, held against its receipt.
import { Random } from "../../base/random.js";
import { compareText } from "../../base/text.js";
import type { Assignment, Input, Student } from "../../model/input.js";
import { refuse, throwIfAny } from "../../model/input-error.js";
import { ProblemList, updateProblem } from "../../model/problems.js";
import { isLottery } from "../../solve/contract/names.js";
import { turnsIn } from "../../solve/mechanisms/lottery.js";
import { allocationDigest, numbersDigest } from "../receipt/digests.js";
import type { Receipt } from "../receipt/receipt.js";
import { whereIs } from "./check-previous.js";
import type { Publication } from "./types.js";

/**
 * A spreadsheet saves the id 007 as 7. The zeros are put back where that is no guess: in the allocation if it then has
 * the `recorded` digest, and in the waiting lists if the id is then one of the allocation's.
 */
export function withLeadingZeros(
  { students }: Input,
  { allocation: given, waitingLists }: Publication,
  recorded?: string,
): Publication {
  const isMendable = recorded !== undefined && allocationDigest(given) !== recorded;
  const allocation =
    (isMendable ? widthsOf(students.map(({ id }) => id)) : [])
      .map((width) => given.map((row) => padded(row, width)))
      .find((rows) => allocationDigest(rows) === recorded) ?? given;
  if (!waitingLists) return { allocation };
  const cohort = new Set(allocation.map(({ student }) => student));
  const widths = widthsOf([...cohort]);
  const entries = waitingLists.entries.map((entry) => {
    if (cohort.has(entry?.student)) return entry;
    const known = widths
      .map((width) => padded(entry, width))
      .filter((row) => cohort.has(row?.student));
    return known.length === 1 ? known[0] : entry;
  });
  return { allocation, waitingLists: { ...waitingLists, entries } };
}

function widthsOf(ids: readonly string[]): number[] {
  return [...new Set(ids.filter((id) => /^0\d+$/.test(id)).map(({ length }) => length))];
}

/** The waiting lists' entries are not yet checked, and may be anything. */
function padded<Row extends { readonly student: string }>(row: Row, width: number): Row {
  const isNumber = typeof row?.student === "string" && /^\d+$/.test(row.student);
  return isNumber ? { ...row, student: row.student.padStart(width, "0") } : row;
}

/** `result.sha256` covers only who sits where, while the numbers decide who gets a free seat. */
export function requireRecordedNumbers(
  { students }: Input,
  allocation: readonly Assignment[],
  { method, seed, update, result }: Receipt,
): void {
  if (!isLottery(method)) return;
  if (update) {
    if (result.numbers !== undefined && result.numbers !== numbersDigest(allocation))
      refuse(updateProblem({ option: "allocation", code: "numbers-not-of-receipt", params: {} }));
    return;
  }
  // Supplied numbers are held against today's input.
  const isDrawn = method !== "da-mtb" && students.every(({ lottery }) => lottery === undefined);
  if (isDrawn) requireDrawn(students, allocation, seed);
}

/** A first draw follows from the seed and the ids. Twins and friends may have the number of one of them. */
function requireDrawn(
  students: readonly Student[],
  allocation: readonly Assignment[],
  seed: string,
): void {
  const rows = allocation.toSorted((one, other) => compareText(one.student, other.student));
  const order = Random.fromSeed(seed, "lottery").permutation(rows.length);
  const turns = turnsIn(order);
  const today = new Map(students.map((student) => [student.id, student]));
  const isAlone = ({ student }: Assignment): boolean => {
    const record = today.get(student);
    return record !== undefined && !record.twins && !record.friends;
  };
  const problems = new ProblemList();
  rows.forEach((row, index) => {
    const { student, lottery } = row;
    if (lottery === undefined || lottery === turns[index]) return;
    const owner = rows[order[lottery - 1]];
    // One whose twin has withdrawn may no longer be marked as a twin.
    if (owner?.lottery === lottery && !(isAlone(row) && today.has(owner.student))) return;
    const params = { student, published: lottery, drawn: turns[index] };
    problems.add(updateProblem({ ...whereIs(row, "allocation"), code: "not-as-drawn", params }));
  });
  throwIfAny(problems.all());
}

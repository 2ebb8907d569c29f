// Who is in line at each school, beside what counted for the last student whom it admitted.

import { groupBy } from "../../base/group-by.js";
import type { Student } from "../../model/input.js";
import { refuse } from "../../model/input-error.js";
import type { Standing } from "../../model/order.js";
import { updateProblem } from "../../model/problems.js";
import { isLottery } from "../../solve/contract/names.js";
import type { WaitingEntry } from "../../solve/contract/waiting.js";
import type { Decision } from "../../tasks/decision.js";
import type { DocumentOptions } from "../../tasks/documents/options.js";
import { rollOf } from "../../tasks/documents/roll.js";
import type { OutputCell } from "../write/grid.js";
import {
  type Column,
  gridOf,
  ifFilled,
  inAlphabeticalOrder,
  type ListFormat,
  listFile,
  whoColumns,
} from "./list-file.js";

/** A full school for which nobody waits has one row, without a student. */
interface Row {
  readonly school: string;
  readonly entry?: WaitingEntry;
  readonly student?: Student;
}

export async function waitingListsFile(
  decision: Decision,
  format: ListFormat,
  options: DocumentOptions = {},
): Promise<Uint8Array> {
  const roll = rollOf(decision, options);
  const words = roll.locale.lists;
  const { method } = decision.result.summary;
  if (!isLottery(method)) refuse(updateProblem({ code: "lists-need-lottery", params: { method } }));
  const { entries, lastAdmitted } =
    decision.waitingLists() ?? refuse(updateProblem({ code: "lists-not-known", params: {} }));
  const lines = groupBy(entries, ({ school }) => school);
  const lastAt = new Map(lastAdmitted.map((last) => [last.school, last]));
  const schools = inAlphabeticalOrder(new Set([...lines.keys(), ...lastAt.keys()]), roll.language);
  const rowsAt = (school: string): Row[] =>
    lines
      .get(school)
      ?.map((entry) => ({ school, entry, student: roll.student(entry.student) })) ?? [{ school }];
  const rows = schools.flatMap(rowsAt);
  const priorityOf = (held: Pick<Standing, "priority"> | undefined): OutputCell | undefined =>
    held?.priority === "named" ? words.hasPriority : held?.priority;

  const name: Column<Row> = [words.school, ({ school }) => school];
  // There a number counts only among those who gave the school the same rank.
  const goesByRank = method === "boston";
  const lastChoice: Column<Row> = [words.lastChoice, ({ school }) => lastAt.get(school)?.rank];
  const last: Column<Row>[] = [
    [words.lastLottery, ({ school }) => lastAt.get(school)?.lottery],
    ...ifFilled(rows, [words.lastPriority, ({ school }) => priorityOf(lastAt.get(school))]),
    ...(goesByRank ? [lastChoice] : []),
  ];
  const columns: Column<Row>[] = [
    name,
    [words.place, ({ entry }) => entry?.place],
    ...whoColumns(roll, rows),
    [words.choice, ({ entry }) => entry?.rank],
    ...ifFilled(rows, [words.priority, ({ entry }) => priorityOf(entry)]),
    [words.lottery, ({ entry }) => entry?.lottery],
    [
      words.ownSchool,
      ({ student }) => student && (roll.placeOf(student).school ?? words.notPlaced),
    ],
    ...last,
  ];
  const overview = gridOf(
    [name, [words.waiting, ({ school }) => lines.get(school)?.length ?? 0], ...last],
    schools.map((school) => ({ school })),
  );
  return listFile(
    format,
    options,
    [
      [method === "amsterdam" ? words.reserveLists : words.waitingLists, gridOf(columns, rows)],
      [words.lastAdmitted, overview],
    ],
    schools
      .filter((school) => lines.has(school))
      .map((school) => [school, () => gridOf(columns, rowsAt(school))]),
  );
}

// Who goes to each school. The unplaced come last, so that every student is on one list.

import { groupBy } from "../../base/group-by.js";
import type { Placement, Student } from "../../model/input.js";
import type { DocumentOptions } from "../../tasks/documents/options.js";
import type { PrintedLists } from "../../tasks/documents/printed-lists.js";
import { type Decided, type Roll, rollOf } from "../../tasks/documents/roll.js";
import {
  type Column,
  gridOf,
  inAlphabeticalOrder,
  type ListFormat,
  listFile,
  whoColumns,
} from "./list-file.js";

interface Row extends Pick<Placement, "school" | "rank"> {
  readonly student: Student;
  readonly number: number;
}

interface ClassLists {
  /** Null stands for the unplaced. A school without students has no list. */
  readonly lists: readonly { readonly school: string | null; readonly rows: readonly Row[] }[];
  readonly columns: readonly Column<Row>[];
}

export async function classListsFile(
  decided: Decided,
  format: ListFormat,
  options: DocumentOptions = {},
): Promise<Uint8Array> {
  const roll = rollOf(decided, options);
  const words = roll.locale.lists;
  const { lists, columns } = classListsOf(decided, roll);
  // A sheet's name may be cut short, so its rows name the school too.
  const all: Column<Row>[] = [
    [words.school, ({ school }) => school ?? words.notPlaced],
    ...columns,
  ];
  const everyone = lists.flatMap(({ rows }) => rows);
  return listFile(
    format,
    options,
    [[words.everyone, gridOf(all, everyone)]],
    lists.map(({ school, rows }) => [school ?? words.notPlaced, () => gridOf(all, rows)]),
  );
}

export function classListsToPrint(decided: Decided, options: DocumentOptions = {}): PrintedLists {
  const roll = rollOf(decided, options);
  const words = roll.locale.lists;
  const { lists, columns } = classListsOf(decided, roll);
  const seats = new Map(decided.input.schools.map(({ id, capacity }) => [id, capacity]));
  for (const extra of decided.result.summary.guarantee?.extraSeats ?? [])
    seats.set(extra.school, (seats.get(extra.school) ?? 0) + extra.seats);
  return {
    language: roll.language,
    title: words.classLists,
    lists: lists.map(({ school, rows }) => ({
      title: school ?? words.notPlaced,
      lead: [
        words.students(rows.length),
        ...(school === null ? [] : [words.seats(seats.get(school) ?? 0)]),
      ].join(", "),
      grid: gridOf(school === null ? columns.slice(0, -1) : columns, rows),
    })),
  };
}

function classListsOf({ input }: Decided, roll: Roll): ClassLists {
  const words = roll.locale.lists;
  const at = groupBy(roll.filed(input.students), (student) => roll.placeOf(student).school);
  const schools = [...at.keys()].filter((school) => school !== null);
  const order = [...inAlphabeticalOrder(schools, roll.language), ...(at.has(null) ? [null] : [])];
  const lists = order.map((school) => ({
    school,
    rows: (at.get(school) ?? []).map((student, index) => ({
      school,
      rank: roll.placeOf(student).rank,
      student,
      number: index + 1,
    })),
  }));
  const everyone = lists.flatMap(({ rows }) => rows);
  return {
    lists,
    columns: [
      [words.number, ({ number }) => number],
      ...whoColumns(roll, everyone),
      [words.choice, ({ rank }) => rank],
    ],
  };
}

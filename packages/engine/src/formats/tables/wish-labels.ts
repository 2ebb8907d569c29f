// Twins and friends as people write them: a shared label, yes and no, or each other's names.

import { compareText } from "../../base/text.js";
import { linkNamed } from "./named-students.js";
import type { People } from "./people.js";
import type { Draft } from "./student-details.js";
import type { Table } from "./table.js";
import type { Holders, Wish } from "./yes-and-no.js";
import { answersAmong } from "./yes-and-no.js";

/** A label that more share is often a word for "no" that we do not know. */
const MOST_LIKELY_TWINS = 3;

/** Leaves each set with one label, and says what it took for granted. */
export function readWish(
  table: Table,
  students: readonly Draft[],
  wish: Wish,
  people: People,
): void {
  let holders = holdersOf(students, wish);
  if (holders.size === 0) return;
  const file = table.label;
  const [no, yes] = answersAmong(
    holders,
    wish,
    students.every((student) => student[wish] !== undefined),
  );
  for (const student of no) student[wish] = undefined;
  if (yes.length > 2) {
    const rows = yes.map(({ origin }) => origin.row);
    table.reading.report(yes[0].origin, {
      code: "yes-without-whose",
      params: { wish, rows, column: table.locate(table.column(wish) as number) },
    });
    for (const student of yes) student[wish] = undefined;
  } else if (yes.length === 2) {
    for (const student of yes)
      student[wish] = yes.map((one) => one[wish] as string).sort(compareText)[0];
    table.reading.warn({
      code: "yes-paired",
      params: { file, wish, students: yes.map(({ id }) => id) },
    });
  }

  holders = holdersOf(students, wish);
  const unknown = linkNamed(table, holders, wish, people);
  const sets = [...holdersOf(students, wish)];
  const [crowd] = sets.filter(
    ([, members]) => wish === "twins" && members.length > MOST_LIKELY_TWINS,
  );
  if (crowd)
    table.reading.warn({
      code: "many-twins",
      params: { file, label: crowd[0], rows: crowd[1].map(({ origin }) => origin.row) },
    });
  const lone = sets.flatMap(([text, members]) =>
    members.length === 1 ? { text, student: members[0] } : [],
  );
  const unmatched = [...lone, ...unknown].sort(
    (one, other) => one.student.origin.row - other.student.origin.row,
  );
  if (unmatched.length === 0) return;
  const rows = [...new Set(unmatched.map(({ student }) => student.origin.row))];
  table.reading.warn({
    code: "wish-for-nobody",
    params: { file, wish, example: unmatched[0].text, rows },
  });
}

function holdersOf(students: readonly Draft[], wish: Wish): Holders {
  const holders: Holders = new Map();
  for (const student of students) {
    const label = student[wish];
    if (label === undefined) continue;
    const members = holders.get(label) ?? [];
    holders.set(label, members);
    members.push(student);
  }
  return holders;
}

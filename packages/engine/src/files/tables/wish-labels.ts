// Twins and friends as people write them: a shared label, yes and no, or each other's names.

import { groupBy } from "../../base/group-by.js";
import { areSpeltAlike, bareWords } from "../../base/spelling.js";
import { compareText } from "../../base/text.js";
import { BETWEEN_NAMES, linkNamed } from "./named-students.js";
import type { People } from "./people.js";
import type { Draft } from "./student-details.js";
import type { Table } from "./table.js";
import { answersAmong, type Holders, type Wish } from "./yes-and-no.js";

/** A label that more share is often a word for "no" that we do not know. */
const MOST_LIKELY_TWINS = 3;
/** Each lone label is compared with every name. */
const MOST_COMPARED = 200;
const SHORTEST_WITH_A_SLIP = 6;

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
  const column = table.locate(table.column(wish) as number);
  const namesAStudent = (label: string): boolean =>
    [label, ...label.split(BETWEEN_NAMES)].some((name) => people.find(name));
  const [no, yes] = answersAmong(
    holders,
    wish,
    students.every((student) => student[wish] !== undefined),
    namesAStudent,
  );
  for (const student of no) student[wish] = undefined;
  const areStrangers =
    wish === "twins" &&
    yes.length === 2 &&
    table.reading.asks &&
    yes.every(({ twins = "" }) => !twins.includes(" ")) &&
    people.seemUnrelated(yes);
  if (yes.length > 2 || areStrangers) {
    const rows = yes.map(({ origin }) => origin.row);
    table.reading.report(yes[0].origin, {
      code: "yes-without-whose",
      params: { wish, rows, column },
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
  for (const [label, members] of wish === "twins" ? holders : []) {
    const mayBeAnswer = /^\D*\p{L}{2}\D*$/u.test(label) && !namesAStudent(label);
    if (members.length <= MOST_LIKELY_TWINS || !mayBeAnswer) continue;
    const rows = members.map(({ origin }) => origin.row);
    table.reading.ask(members[0].origin, { code: "many-twins", params: { label, rows, column } });
  }
  const unknown = linkNamed(table, holders, wish, people);
  const sets = [...holdersOf(students, wish)];

  const lone = sets.flatMap(([text, members]) =>
    members.length === 1 ? { text, student: members[0] } : [],
  );
  if (wish === "twins") askOfLoneTwins(table, lone, people);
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

/** A twin may have gone elsewhere, but a slip in a label or a name would part two who are both here. */
function askOfLoneTwins(
  { reading }: Table,
  lone: readonly { text: string; student: Draft }[],
  people: People,
): void {
  const labels = lone
    .slice(0, MOST_COMPARED)
    .map((one) => ({ ...one, words: bareWords(one.text) }));
  labels.forEach(({ text, student, words }, place) => {
    const suggestion =
      labels
        .slice(0, place)
        .find((other) => areSpeltAlike(words, other.words, SHORTEST_WITH_A_SLIP))?.text ??
      people.nameNear(text, student);
    if (suggestion !== undefined && words.length > 0)
      reading.ask(student.origin, {
        code: "twin-misspelt",
        params: { value: text, suggestion: suggestion === text ? undefined : suggestion },
      });
  });
}

function holdersOf(students: readonly Draft[], wish: Wish): Holders {
  const holding = students.filter((student) => student[wish] !== undefined);
  return groupBy(holding, (student) => student[wish] as string);
}

import { seen } from "../../base/seen.js";
import { detailsOf } from "../../problem/fields.js";
import type { Origin, Student } from "../../problem/input.js";
import { MAX_STUDENTS } from "../../problem/limits.js";
import type { Row } from "../sheets/sheet.js";
import { columnLetters, foldHeader } from "./headers.js";
import { detectLayout, type RankedChoice } from "./list-layouts.js";
import { NumberColumn } from "./number-column.js";
import type { SchoolNames } from "./school-names.js";
import { optionalTextAt, type Table, textAt } from "./table.js";

/** A student whose list is still being gathered. */
type Draft = { -readonly [Key in keyof Student]: Student[Key] } & { origin: Origin };

const STUDENT_DETAILS = detailsOf("students");

export function readStudents(table: Table, names: SchoolNames): Student[] {
  const details = new DetailColumns(table, names);
  const layout = detectLayout(table, names);
  details.carry();
  if (!layout.long) table.requireAtMost(MAX_STUDENTS, "students");
  const students: Draft[] = [];
  const withGaps: Draft[] = [];
  const gathering = new Map<string, { student: Draft; choices: RankedChoice[] }>();
  const finish = (student: Draft, choices: RankedChoice[]): void => {
    setList(table, student, choices, layout.long);
    if (choices.length > 0 && choices[choices.length - 1].rank > choices.length)
      withGaps.push(student);
  };

  table.forEachRecord((row, origin) => {
    const student = details.read(row, origin);
    const choices = layout.choicesIn(row, origin);
    const earlier = gathering.get(student.id);
    if (earlier) {
      mergeDetails(table, earlier.student, student);
      earlier.choices.push(...choices);
      return;
    }
    if (students.push(student) > MAX_STUDENTS) table.refuseSize(MAX_STUDENTS, "students");
    if (layout.long && student.id !== "") gathering.set(student.id, { student, choices });
    else finish(student, choices);
  });
  for (const { student, choices } of gathering.values()) finish(student, choices);
  details.lottery.reportAmbiguous();
  details.completeList.reportAmbiguous();
  if (students.length === 0)
    table.reading.warn({ code: "no-students", params: { file: table.label } });

  warnOf(table, withGaps, "gaps-closed");
  warnOf(
    table,
    students.filter(({ choices }) => choices.length === 0),
    "empty-lists",
  );
  return students;
}

/** The columns beside the list. */
class DetailColumns {
  readonly lottery: NumberColumn;
  readonly completeList: NumberColumn;
  private readonly places: (number | undefined)[];
  private carried: { column: number; title: string }[] = [];

  constructor(
    private readonly table: Table,
    private readonly names: SchoolNames,
  ) {
    this.lottery = new NumberColumn(table, "lottery");
    this.completeList = new NumberColumn(table, "completeListLength");
    this.places = ["student", "level", "priority", "twins", "friends", "group"].map((name) =>
      table.column(name),
    );
  }

  /** Picks the columns to carry along: any that are asked for by name, or all that are left. */
  carry(): void {
    const { table } = this;
    const { carry = false } = table.reading.options;
    if (carry === false) return;
    const columnOf = (title: string): number => {
      const column = table.header.cells.findIndex((cell) => foldHeader(cell) === foldHeader(title));
      return column >= 0
        ? column
        : table.refuseHeader({ code: "nothing-to-carry", params: { header: seen(title) } });
    };
    const columns =
      carry === true ? table.unused().map(({ column }) => column) : carry.map(columnOf);
    const titles = new Set<string>();
    this.carried = columns.map((column) => {
      const header = textAt(table.header.cells, column);
      const title = titles.has(header) ? `${header} (column ${columnLetters(column)})` : header;
      titles.add(title);
      return { column: table.use(column), title };
    });
  }

  read(row: Row, origin: Origin): Draft {
    const [id, level, priority, twins, friends, group] = this.places;
    return {
      id: textAt(row, id),
      choices: [],
      level: optionalTextAt(row, level),
      priority: this.names.resolve(textAt(row, priority)),
      lottery: this.lottery.read(row, origin),
      twins: optionalTextAt(row, twins),
      friends: optionalTextAt(row, friends),
      group: optionalTextAt(row, group),
      completeListLength: this.completeList.read(row, origin),
      extra:
        this.carried.length === 0
          ? undefined
          : Object.fromEntries(
              this.carried.map(({ column, title }) => [title, textAt(row, column)]),
            ),
      origin,
    } satisfies Record<keyof Student, unknown>;
  }
}

/** In a long list a detail may stand in any of the student's rows, but must not differ between them. */
function mergeDetails(table: Table, student: Draft, later: Draft): void {
  for (const detail of STUDENT_DETAILS) {
    const [known, value] = [student[detail], later[detail]];
    if (known === undefined) Object.assign(student, { [detail]: value });
    else if (value !== undefined && value !== known) {
      const params = {
        student: student.id,
        field: detail,
        value: seen(value),
        earlier: seen(known),
      };
      table.reading.report(later.origin, { code: "conflicting-detail", params });
    }
  }
  if (!student.extra) return;
  student.extra = Object.fromEntries(
    Object.entries(student.extra).map(([title, text]) => [
      title,
      text || (later.extra?.[title] ?? ""),
    ]),
  );
}

function setList(table: Table, student: Draft, choices: RankedChoice[], long: boolean): void {
  if (choices.some(({ rank }, index) => index > 0 && rank <= choices[index - 1].rank)) {
    choices.sort((first, second) => first.rank - second.rank);
  }
  choices.forEach(({ school, rank, row }, index) => {
    const before = choices[index - 1];
    if (index === 0 || before.rank !== rank || before.school === school) return;
    table.reading.report(
      { file: table.label, row },
      {
        code: "repeated-rank",
        params: { student: student.id, rank, schools: [before.school, school] },
      },
    );
  });
  student.choices = choices.map(({ school }) => school);
  if (long) student.origin = { ...student.origin, choiceRows: choices.map(({ row }) => row) };
}

function warnOf(
  table: Table,
  students: readonly Draft[],
  code: "gaps-closed" | "empty-lists",
): void {
  if (students.length === 0) return;
  const { id, origin } = students[0];
  table.reading.warn({
    code,
    params: { file: table.label, count: students.length, example: id, row: origin.row },
  });
}

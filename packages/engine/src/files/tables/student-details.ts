import { seen } from "../../base/seen.js";
import type { Origin, Student } from "../../model/input.js";
import type { Row } from "../sheets/sheet.js";
import { BAR } from "../ties.js";
import { columnDetails, columnHeader } from "./column-names.js";
import { placesOf } from "./find-header.js";
import { columnLetters } from "./headers.js";
import { readKeep } from "./keep-cell.js";
import { NumberColumn } from "./number-column.js";
import { ruleSchool, ruleSchools } from "./rule-cells.js";
import type { SchoolNames } from "./school-names.js";
import { type Joined, joinedAt } from "./simple-tables.js";
import { optionalTextAt, type Table, textAt } from "./table.js";

/** A student whose list is still being gathered. */
export type Draft = { -readonly [Key in keyof Student]: Student[Key] } & { origin: Origin };

const STUDENT_DETAILS = columnDetails("students");
const NOT_YET_READ: readonly string[] = [];
const TEXT_COLUMNS = [
  "level",
  "priority",
  "twins",
  "friends",
  "group",
  "fixedSchool",
  "guaranteedSchool",
  "refusedBy",
  "keep",
] as const;
type TextColumn = (typeof TEXT_COLUMNS)[number];

/** The columns beside the list. */
export class DetailColumns {
  readonly lottery: NumberColumn;
  readonly completeList: NumberColumn;
  private readonly id: Joined;
  private readonly places: Readonly<Record<TextColumn, number | undefined>>;
  /** Whether there is no more than a level and a priority. */
  private readonly isPlain: boolean;
  private carried: { column: number; title: string }[] = [];

  constructor(
    private readonly table: Table,
    id: readonly number[],
    private readonly names: SchoolNames,
  ) {
    this.id = { columns: id.map((column) => table.use(column)) };
    this.lottery = new NumberColumn(table, "lottery");
    this.completeList = new NumberColumn(table, "completeListLength");
    const places = TEXT_COLUMNS.map((name) => [name, table.column(name)]);
    this.places = Object.fromEntries(places);
    this.isPlain =
      !table.reading.options.carry &&
      STUDENT_DETAILS.every(
        (name) => name === "level" || name === "priority" || !table.header.columns.has(name),
      );
  }

  /** Picks the columns to carry along: any that are asked for by name, or all that are left and not hidden. */
  carry(): void {
    const { table } = this;
    const { carry = false } = table.reading.options;
    if (carry === false) return;
    const columnOf = (title: string): number => {
      const column = placesOf(table.header.cells, title)[0] ?? -1;
      return column >= 0
        ? column
        : table.refuseHeader({ code: "nothing-to-carry", params: { header: seen(title) } });
    };
    const isShown = (column: number): boolean =>
      !table.header.sheet.hidden?.columns.includes(column);
    const columns =
      carry === true
        ? table
            .unused()
            .map(({ column }) => column)
            .filter(isShown)
        : carry.map(columnOf);
    const titles = new Set<string>();
    this.carried = columns.map((column) => {
      const header = textAt(table.header.cells, column);
      const title = titles.has(header) ? `${header} (column ${columnLetters(column)})` : header;
      titles.add(title);
      return { column: table.carry(column), title };
    });
  }

  read(row: Row, origin: Origin): Draft {
    const { places, names } = this;
    const id = joinedAt(row, this.id);
    const level = optionalTextAt(row, places.level);
    const priority = names.choice(textAt(row, places.priority));
    // A field takes memory also where it is undefined.
    if (this.isPlain)
      return { id, choices: NOT_YET_READ, ranks: undefined, level, priority, origin };
    return {
      id,
      choices: NOT_YET_READ,
      ranks: undefined,
      level,
      priority,
      lottery: this.lottery.read(row, origin),
      twins: optionalTextAt(row, places.twins),
      friends: optionalTextAt(row, places.friends),
      group: optionalTextAt(row, places.group),
      fixedSchool: ruleSchool(textAt(row, places.fixedSchool), names),
      guaranteedSchool: ruleSchool(textAt(row, places.guaranteedSchool), names),
      refusedBy: ruleSchools(textAt(row, places.refusedBy), names),
      completeListLength: this.completeList.read(row, origin),
      keep: readKeep(textAt(row, places.keep)),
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

function comparable(value: string | number | boolean | readonly string[] | undefined): unknown {
  return typeof value === "object" ? value.toSorted().join(BAR) : value;
}

/** In a long list a detail may stand in any of the student's rows, but must not differ between them. */
export function mergeDetails(table: Table, student: Draft, later: Draft): void {
  for (const detail of STUDENT_DETAILS) {
    const [known, value] = [student[detail], later[detail]].map(comparable);
    if (known === undefined) Object.assign(student, { [detail]: later[detail] });
    else if (value !== undefined && value !== known) {
      const params = {
        student: student.id,
        field: columnHeader(detail),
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

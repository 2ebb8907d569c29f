import { formatCount, listWith, quote } from "../../base/text.js";
import type { Origin } from "../../problem/input.js";
import { type Cell, isBlank, type Row, refuse } from "../sheets/sheet.js";
import type { Header } from "./find-header.js";
import { columnLetters, foldHeader } from "./headers.js";
import type { Reading } from "./reading.js";

const NOTHING = /^(?:[-–—]+|n\/?a|n\.?\s?v\.?\s?t\.?|null|none|geen)$/i;

/** Whether a cell only says that there is nothing to say. */
export function meansNothing(text: string): boolean {
  return text === "" || NOTHING.test(text);
}

/** A sheet with its header: gives the rows below it, and keeps track of the columns that were read. */
export class Table {
  readonly label: string;
  private readonly used = new Set<number>();

  constructor(
    readonly header: Header,
    readonly reading: Reading,
  ) {
    this.label = header.sheet.label;
    for (const [name, text] of Object.entries(reading.options.columns ?? {})) {
      const places = header.columns.get(name) ?? [];
      if (places.some((place) => foldHeader(header.cells[place]) === foldHeader(text))) {
        reading.foundColumns.add(name);
      }
    }
  }

  /** Where a column is, if the table has it. */
  column(name: string): number | undefined {
    const places = this.header.columns.get(name) ?? [];
    if (places.length > 1) {
      const headers = listWith(
        "and",
        places.map((place) => this.describeColumn(place)),
      );
      this.refuseHeader(
        `The ${headers} could each be ${quote(name)}.`,
        "Rename or remove all but one.",
      );
    }
    return places.length === 0 ? undefined : this.use(places[0]);
  }

  use(column: number): number {
    this.used.add(column);
    return column;
  }

  /** The columns with a header that nothing has read so far. */
  unused(): { column: number; title: string }[] {
    return this.header.cells.flatMap((title, column) =>
      title === "" || this.used.has(column) ? [] : { column, title: String(title) },
    );
  }

  describeColumn(column: number): string {
    const title = this.header.cells[column] ?? "";
    return `column ${columnLetters(column)}${title === "" ? "" : ` (${quote(title)})`}`;
  }

  refuseHeader(cause: string, remedy: string): never {
    const { sheet, index } = this.header;
    return refuse(this.label, cause, remedy, sheet.firstRow === 0 ? undefined : index + 1);
  }

  /** Refuses a table with too many rows before any of them is kept. */
  requireAtMost(limit: number, noun: string): void {
    const { sheet, index: headerIndex } = this.header;
    if (sheet.mostRows <= limit + 2) return;
    let count = 0;
    sheet.forEachRow((row, index) => {
      if (index > headerIndex && !isBlank(row) && ++count > limit) this.refuseSize(limit, noun);
    });
  }

  refuseSize(limit: number, noun: string): never {
    return refuse(
      this.label,
      `It has more than ${formatCount(limit)} ${noun}, which is the limit.`,
      "Split it into markets that share no school.",
    );
  }

  /** Visits the rows that hold something, then says which columns were left unread. */
  forEachRecord(visit: (row: Row, origin: Origin) => void): void {
    const { sheet, index: headerIndex, cells } = this.header;
    const width = cells.findLastIndex((cell) => cell !== "") + 1;
    const unnamed = cells.slice(0, width).flatMap((cell, column) => (cell === "" ? column : []));
    const filled = new Set<number>();
    sheet.forEachRow((row, index) => {
      if (index <= headerIndex || isBlank(row)) return;
      const origin = { file: this.label, row: index + sheet.firstRow };
      for (const column of unnamed) if (row[column]) filled.add(column);
      if (row.length > width) this.reportStrayCell(row, width, origin);
      if (row[0] === cells[0] && cells.every((cell, column) => cell === (row[column] ?? ""))) {
        this.reading.warn(
          `${this.label}: the header stands again further down. Those rows were skipped.`,
        );
      } else {
        visit(row, origin);
      }
    });
    const unread = [
      ...this.unused().map(({ title }) => quote(title)),
      ...[...filled].map((column) => `${this.describeColumn(column)}, which has no header`),
    ];
    if (unread.length > 0)
      this.reading.warn(`${this.label}: not used: ${listWith("and", unread)}.`);
  }

  private reportStrayCell(row: Row, width: number, origin: Origin): void {
    const stray = row.findIndex((cell, column) => column >= width && cell !== "");
    if (stray < 0) return;
    this.reading.report(
      origin,
      `There is ${quote(row[stray])} in ${this.describeColumn(stray)}, which has no header.`,
      "Add a header, or put quotation marks around a cell that holds the delimiter.",
    );
  }
}

export function cellAt(row: Row, column: number | undefined): Cell {
  return column === undefined ? "" : (row[column] ?? "");
}

export function textAt(row: Row, column: number | undefined): string {
  return String(cellAt(row, column));
}

export function optionalTextAt(row: Row, column: number | undefined): string | undefined {
  const text = textAt(row, column);
  return meansNothing(text) ? undefined : text;
}

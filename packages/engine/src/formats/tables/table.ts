import type { SheetColumn } from "../../base/message.js";
import type { Origin } from "../../problem/input.js";
import type { FileFault } from "../sheets/sheet.js";
import { type Cell, isBlank, type Row, refuseFile } from "../sheets/sheet.js";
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
      const columns = places.map((place) => this.locate(place));
      this.refuseHeader({ code: "rival-columns", params: { name, columns } });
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

  locate(column: number): SheetColumn {
    return { letters: columnLetters(column), header: this.header.cells[column] ?? "" };
  }

  refuseHeader(fault: FileFault): never {
    const { sheet, index } = this.header;
    return refuseFile(this.label, fault, sheet.firstRow === 0 ? undefined : index + 1);
  }

  /** Refuses a table with too many rows before any of them is kept. */
  requireAtMost(limit: number, table: string): void {
    const { sheet, index: headerIndex } = this.header;
    if (sheet.mostRows <= limit + 2) return;
    let count = 0;
    sheet.forEachRow((row, index) => {
      if (index > headerIndex && !isBlank(row) && ++count > limit) this.refuseSize(limit, table);
    });
  }

  refuseSize(limit: number, table: string): never {
    return refuseFile(this.label, { code: "too-many-rows", params: { table, most: limit } });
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
        this.reading.warn({ code: "header-repeated", params: { file: this.label } });
      } else {
        visit(row, origin);
      }
    });
    const columns = [
      ...this.unused().map(({ column, title }) => ({ ...this.locate(column), header: title })),
      ...[...filled].map((column) => this.locate(column)),
    ];
    if (columns.length > 0)
      this.reading.warn({ code: "columns-unused", params: { file: this.label, columns } });
  }

  private reportStrayCell(row: Row, width: number, origin: Origin): void {
    const stray = row.findIndex((cell, column) => column >= width && cell !== "");
    if (stray < 0) return;
    this.reading.report(origin, {
      code: "stray-cell",
      params: { value: row[stray], column: this.locate(stray) },
    });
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

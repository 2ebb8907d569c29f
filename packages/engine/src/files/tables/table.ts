import type { SheetColumn } from "../../base/message.js";
import type { Origin } from "../../model/input.js";
import type { FileFault } from "../sheets/sheet.js";
import { type Cell, isBlank, type Row, refuseFile } from "../sheets/sheet.js";
import { columnHeader } from "./column-names.js";
import { type Header, headerRow, ignoredBy } from "./find-header.js";
import { columnLetters } from "./headers.js";
import type { Reading } from "./reading.js";

const NOTHING = /^(?:[-–—]+|n\/?a|n\.?\s?v\.?\s?t\.?|null|none|geen)$/i;

/** Whether a cell only says that there is nothing to say. */
export function meansNothing(text: string): boolean {
  return text === "" || NOTHING.test(text);
}

/** What a spreadsheet shows for a formula that failed, in several languages. */
export function isErrorValue(text: string): boolean {
  return text[0] === "#" && /^#(?:N\/[ABD]|NV|[¡¿]?[\p{Lu}/0]{3,}[!?])$/u.test(text);
}

const NOTE =
  /^(?:(?:sources?|bron(?:nen)?|quellen?|fuentes?|notes?|noot|n\.?b\.?|let op|hinweis|anmerkung|remarque|nota|stand|peildatum|updated)\s*:\s|(?:source|bron|quelle|fuente) \S+ \S|[*©]\s*\S+ )/i;

/** A line under a table, such as "Source: the city". */
function isNote(row: Row): boolean {
  if (row.length > 1 && row[0] !== "" && row[1] !== "") return false;
  const first = row.findIndex((cell) => cell !== "");
  return row.findLastIndex((cell) => cell !== "") === first && NOTE.test(String(row[first]));
}

/** A sheet with its header: gives the rows below it, and keeps track of the columns that were read. */
export class Table {
  readonly label: string;
  private readonly used = new Set<number>();
  /** Those of them that are only copied, and so decide nothing. */
  private readonly carried = new Set<number>();
  /** Unused columns that got a warning of their own, or need none. */
  private readonly accountedFor = new Set<number>();

  constructor(
    readonly header: Header,
    readonly reading: Reading,
  ) {
    this.label = header.sheet.label;
    for (const name of header.given.keys()) reading.foundColumns.add(name);
    for (const text of reading.options.ignore ?? [])
      if (ignoredBy(text, header.cells, header.table).length > 0) reading.foundIgnored.add(text);
  }

  /** Where a column is, if the table has it. */
  column(name: string): number | undefined {
    const places = this.header.columns.get(name) ?? [];
    if (places.length > 1) {
      const columns = places.map((place) => this.locate(place));
      this.refuseHeader({ code: "rival-columns", params: { name: columnHeader(name), columns } });
    }
    return places.length === 0 ? undefined : this.use(places[0]);
  }

  use(column: number): number {
    this.used.add(column);
    return column;
  }

  carry(column: number): number {
    if (!this.used.has(column)) this.carried.add(column);
    return this.use(column);
  }

  isUsed(column: number): boolean {
    return this.used.has(column);
  }

  accountFor(column: number): void {
    this.accountedFor.add(column);
  }

  /** A number also where a workbook shows it as "28 seats" or "007". */
  numberAt(row: Row, column: number | undefined, origin: Origin): Cell {
    const cell = cellAt(row, column);
    if (column === undefined || typeof cell === "number") return cell;
    const { sheet } = this.header;
    return sheet.numberAt?.(origin.row - sheet.firstRow, column) ?? cell;
  }

  /** The columns with a header that nothing has read so far. */
  unused(): { column: number; title: string }[] {
    return this.header.cells.flatMap((title, column) =>
      title === "" || this.used.has(column) || this.header.ignored.includes(column)
        ? []
        : { column, title: String(title) },
    );
  }

  locate(column: number): SheetColumn {
    return { letters: columnLetters(column), header: this.header.cells[column] ?? "" };
  }

  /** For a doubt about the table as a whole. */
  ask(fault: FileFault): void {
    this.reading.ask({ file: this.label, row: headerRow(this.header) }, fault);
  }

  refuseHeader(fault: FileFault): never {
    return refuseFile(this.label, fault, headerRow(this.header));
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
    const width =
      Math.max(
        cells.findLastIndex((cell) => cell !== ""),
        ...this.used,
      ) + 1;
    const unnamed = Array.from({ length: width }, (_, column) => column).filter(
      (column) =>
        cellAt(cells, column) === "" &&
        !this.used.has(column) &&
        !this.header.ignored.includes(column),
    );
    const filled = new Set<number>();
    // Only text can have a stray delimiter; a workbook has notes beside its tables.
    const isWorkbook = sheet.name !== undefined;
    sheet.forEachRow((row, index) => {
      if (index <= headerIndex || isBlank(row)) return;
      const origin = { file: this.label, row: index + sheet.firstRow };
      if (isNote(row)) {
        const params = {
          file: this.label,
          row: origin.row,
          text: String(row.find((cell) => cell !== "")),
        };
        return this.reading.warn({ code: "note-skipped", params });
      }
      for (const column of unnamed) if (row[column]) filled.add(column);
      if (isWorkbook) {
        for (let column = width; column < row.length; column++)
          if (row[column] !== "") filled.add(column);
      } else if (row.length > width) this.reportStrayCell(row, width, origin);
      if (row[0] === cells[0] && cells.every((cell, column) => cell === (row[column] ?? ""))) {
        this.reading.warn({ code: "header-repeated", params: { file: this.label } });
      } else {
        visit(row, origin);
      }
    });
    this.askOfHidden();
    sheet.review?.({
      headerIndex,
      isRead: (column) => this.used.has(column),
      report: (row, fault) => this.reading.report({ file: this.label, row }, fault),
      warn: this.reading.warn,
    });
    const columns = [...this.unused().map(({ column }) => column), ...filled]
      .filter((column) => !this.accountedFor.has(column))
      .map((column) => ({ ...this.locate(column), header: textAt(cells, column) }));
    if (columns.length > 0)
      this.reading.warn({ code: "columns-unused", params: { file: this.label, columns } });
  }

  /** Someone may hide a row to withdraw a student, or only to have it out of sight. */
  private askOfHidden(): void {
    const { sheet, index: headerIndex } = this.header;
    if (!sheet.hidden || this.reading.options.hidden) return;
    const rows = sheet.hidden.rows.flatMap((index) =>
      index > headerIndex ? index + sheet.firstRow : [],
    );
    const columns = sheet.hidden.columns.filter(
      (column) => this.used.has(column) && !this.carried.has(column),
    );
    if (rows.length > 0)
      this.reading.ask(
        { file: this.label, row: rows[0] },
        { code: "hidden-rows", params: { rows } },
      );
    if (columns.length > 0)
      this.ask({
        code: "hidden-columns",
        params: { columns: columns.map((column) => this.locate(column)) },
      });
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
  const cell = cellAt(row, column);
  return typeof cell === "string" ? cell : String(cell);
}

export function optionalTextAt(row: Row, column: number | undefined): string | undefined {
  const text = textAt(row, column);
  return meansNothing(text) ? undefined : text;
}

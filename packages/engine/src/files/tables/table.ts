import type { Origin } from "../../model/input.js";
import { type FileFault, type Row, refuseFile } from "../sheets/sheet.js";
import { type Header, headerRow, ignoredBy } from "./find-header.js";
import { cellAt, PlainTable } from "./plain-table.js";
import type { Reading } from "./reading.js";

export { cellAt };

const NOTHING = /^(?:[-–—]+|n\/?a|n\.?\s?v\.?\s?t\.?|null|none|geen)$/i;

/** Whether a cell only says that there is nothing to say. */
export function meansNothing(text: string): boolean {
  return text === "" || NOTHING.test(text);
}

/** What a spreadsheet shows for a formula that failed, in several languages. */
export function isErrorValue(text: string): boolean {
  return text[0] === "#" && /^#(?:N\/[ABD]|NV|[¡¿]?[\p{Lu}/0]{3,}[!?])$/u.test(text);
}

/** A table that is read under the user's options, and that speaks up about what is hidden or left unread. */
export class Table extends PlainTable {
  /** The used columns that are only copied, and so decide nothing. */
  private readonly carried = new Set<number>();
  /** Unused columns that got a warning of their own, or need none. */
  private readonly accountedFor = new Set<number>();

  constructor(
    header: Header,
    override readonly reading: Reading,
  ) {
    super(header, reading);
    for (const name of header.given.keys()) reading.foundColumns.add(name);
    for (const text of reading.options.ignore ?? [])
      if (ignoredBy(text, header.cells, header.table).length > 0) reading.foundIgnored.add(text);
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

  /** For a doubt about the table as a whole. */
  ask(fault: FileFault): void {
    this.reading.ask({ file: this.label, row: headerRow(this.header) }, fault);
  }

  refuseHeader(fault: FileFault): never {
    return refuseFile(this.label, fault, headerRow(this.header));
  }

  /** Afterwards it says which columns were left unread. */
  override forEachRecord(visit: (row: Row, origin: Origin) => void): void {
    const { sheet, index: headerIndex, cells, ignored } = this.header;
    const width = this.width();
    const unnamed = Array.from({ length: width }, (_, column) => column).filter(
      (column) =>
        cellAt(cells, column) === "" && !this.used.has(column) && !ignored.includes(column),
    );
    const filled = new Set<number>();
    const isWorkbook = sheet.name !== undefined;
    super.forEachRecord((row, origin) => {
      for (const column of unnamed) if (row[column]) filled.add(column);
      for (let column = width; isWorkbook && column < row.length; column++)
        if (row[column] !== "") filled.add(column);
      visit(row, origin);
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
}

export function textAt(row: Row, column: number | undefined): string {
  const cell = cellAt(row, column);
  return typeof cell === "string" ? cell : String(cell);
}

export function optionalTextAt(row: Row, column: number | undefined): string | undefined {
  const text = textAt(row, column);
  return meansNothing(text) ? undefined : text;
}

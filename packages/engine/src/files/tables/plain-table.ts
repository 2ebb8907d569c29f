import type { SheetColumn } from "../../base/message.js";
import type { Origin } from "../../model/input.js";
import { sheetProblem } from "../../model/problems.js";
import { refuseSheet, type SheetFault } from "../sheets/refuse-sheet.js";
import { type Cell, isBlank, type Row } from "../sheets/sheet.js";
import { columnHeader } from "./column-names.js";
import { type Header, headerRow } from "./find-header.js";
import type { Reading } from "./reading.js";
import { columnLetters } from "./spellings.js";

const NOTE =
  /^(?:(?:sources?|bron(?:nen)?|quellen?|fuentes?|notes?|noot|n\.?b\.?|let op|hinweis|anmerkung|remarque|nota|stand|peildatum|updated)\s*:\s|(?:source|bron|quelle|fuente) \S+ \S|[*©]\s*\S+ )/i;

/** A line under a table, such as "Source: the city". */
function isNote(row: Row): boolean {
  if (row.length > 1 && row[0] !== "" && row[1] !== "") return false;
  const first = row.findIndex((cell) => cell !== "");
  return row.findLastIndex((cell) => cell !== "") === first && NOTE.test(String(row[first]));
}

/** A sheet with its header: gives the rows below it, and keeps track of the columns that were read. */
export class PlainTable {
  readonly label: string;
  protected readonly used = new Set<number>();

  constructor(
    readonly header: Header,
    readonly reading: Pick<Reading, "problems" | "warn">,
  ) {
    this.label = header.sheet.label;
  }

  /** Where a column is, if the table has it. */
  column(name: string): number | undefined {
    const places = this.header.columns.get(name) ?? [];
    if (places.length > 1) {
      const columns = places.map((place) => this.locate(place));
      this.refuse({ code: "rival-columns", params: { name: columnHeader(name), columns } });
    }
    return places.length === 0 ? undefined : this.use(places[0]);
  }

  use(column: number): number {
    this.used.add(column);
    return column;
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

  report({ file, row }: Origin, fault: SheetFault): void {
    this.reading.problems.add(sheetProblem({ file, row, ...fault }));
  }

  /** At the row of the header. */
  refuse(fault: SheetFault): never {
    return refuseSheet(this.label, fault, headerRow(this.header));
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
    return refuseSheet(this.label, { code: "too-many-rows", params: { table, most: limit } });
  }

  /** Visits the rows that hold something. */
  forEachRecord(visit: (row: Row, origin: Origin) => void): void {
    const { sheet, index: headerIndex, cells } = this.header;
    const width = this.width();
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
      // Only text can have a stray delimiter; a workbook has notes beside its tables.
      if (sheet.name === undefined && row.length > width) this.reportStrayCell(row, width, origin);
      if (row[0] === cells[0] && cells.every((cell, column) => cell === (row[column] ?? ""))) {
        this.reading.warn({ code: "header-repeated", params: { file: this.label } });
      } else {
        visit(row, origin);
      }
    });
  }

  /** Up to the last column that has a header or is read. */
  protected width(): number {
    return (
      Math.max(
        this.header.cells.findLastIndex((cell) => cell !== ""),
        ...this.used,
      ) + 1
    );
  }

  private reportStrayCell(row: Row, width: number, origin: Origin): void {
    const stray = row.findIndex((cell, column) => column >= width && cell !== "");
    if (stray < 0) return;
    this.report(origin, {
      code: "stray-cell",
      params: { value: row[stray], column: this.locate(stray) },
    });
  }
}

export function cellAt(row: Row, column: number | undefined): Cell {
  return column === undefined ? "" : (row[column] ?? "");
}

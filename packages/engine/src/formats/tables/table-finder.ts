import { openFile } from "../sheets/open.js";
import { isBlank, type Sheet } from "../sheets/sheet.js";
import type { InputFile } from "../types.js";
import { findHeader, type HeaderSearch, hasTable } from "./find-header.js";
import type { TableName } from "./headers.js";
import { schoolInHeader } from "./list-layouts.js";
import type { Reading } from "./reading.js";
import type { SchoolNames } from "./school-names.js";
import { Table } from "./table.js";

/** Opens each file once, and gives each sheet to one table at most. */
export class TableFinder {
  private readonly opened = new Map<InputFile, Promise<Sheet[]>>();
  private readonly used = new Set<Sheet>();

  constructor(private readonly reading: Reading) {}

  async find(file: InputFile, table: TableName, names?: SchoolNames): Promise<Table> {
    const unused = await this.unusedSheets(file);
    const sheets = unused.length > 0 ? unused : await this.open(file);
    const header = findHeader(file.name, sheets, this.search(table, names));
    if (header.sheet.name !== undefined) this.used.add(header.sheet);
    return new Table(header, this.reading);
  }

  /** Priorities that sit in the workbook beside the students count, though nobody asked for them. */
  async fileWithPriorities(file: InputFile): Promise<InputFile | undefined> {
    const sheets = (await this.unusedSheets(file)).filter(({ name }) => name !== undefined);
    return hasTable(sheets, this.search("priorities")) ? file : undefined;
  }

  /** The template's sheet of help is not worth a warning. */
  async warnOfUnusedSheets(): Promise<void> {
    for (const file of this.opened.keys()) {
      const names = (await this.unusedSheets(file))
        .filter(({ name, head }) => name !== undefined && name !== "Help" && !head.every(isBlank))
        .map(({ name }) => name as string);
      if (names.length > 0)
        this.reading.warn({ code: "sheets-unused", params: { file: file.name, sheets: names } });
    }
  }

  private search(table: TableName, names?: SchoolNames): HeaderSearch {
    return {
      table,
      named: this.reading.options.columns ?? {},
      isSchool: (header) => names !== undefined && schoolInHeader(header, names) !== undefined,
    };
  }

  private open(file: InputFile): Promise<Sheet[]> {
    const sheets = this.opened.get(file) ?? openFile(file, this.reading.warn);
    this.opened.set(file, sheets);
    return sheets;
  }

  private async unusedSheets(file: InputFile): Promise<Sheet[]> {
    return (await this.open(file)).filter((sheet) => !this.used.has(sheet));
  }
}

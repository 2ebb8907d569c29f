import type { Student } from "../../model/input.js";
import { schoolInHeader } from "../recognise/grid-columns.js";
import { mentionsIn } from "../recognise/mentions.js";
import { recognisePriorities } from "../recognise/priorities.js";
import { recogniseSchools } from "../recognise/schools.js";
import type { StudentsPlan, StudentsSearch } from "../recognise/students.js";
import { matchWith, recogniseStudents } from "../recognise/students.js";
import { type FileOpener, openFile } from "../sheets/open.js";
import { isBlank, type Sheet, withoutHidden } from "../sheets/sheet.js";
import type { InputFile } from "../types.js";
import { findHeader, type Header, type HeaderSearch, hasTable, isWorded } from "./find-header.js";
import type { TableName } from "./headers.js";
import type { Reading } from "./reading.js";
import { SchoolNames } from "./school-names.js";
import type { Joined } from "./simple-tables.js";
import { Table } from "./table.js";

export interface FinderHooks extends Pick<StudentsSearch, "onDoubt"> {
  readonly open?: FileOpener;
}

/** Opens each file once, and gives each sheet to one table at most. */
export class TableFinder {
  private readonly opened = new Map<InputFile, Promise<Sheet[]>>();
  /** Sheets are known by their first rows, which a sampled copy shares. */
  private readonly used = new Set<Sheet["head"]>();

  constructor(
    private readonly reading: Reading,
    private readonly hooks: FinderHooks = {},
  ) {}

  /** By its headers alone. */
  async find(file: InputFile, table: TableName, names?: SchoolNames): Promise<Table> {
    return this.take(findHeader(file.name, await this.sheetsLeft(file), this.search(table, names)));
  }

  async findSchools(file: InputFile, studentsFile: InputFile): Promise<[Table, Joined?]> {
    const sheets = await this.open(file);
    // What is wrong with the students' file is reported when its turn comes.
    const lists = await this.open(studentsFile).catch((): Sheet[] => []);
    const { aliases = {} } = this.reading.options;
    const { header, name } = recogniseSchools(file.name, sheets, this.search("schools"), {
      mentions: mentionsIn(lists, Object.values(aliases)),
      match: (ids, own) => {
        const schools = ids.map((id) => ({ id, capacity: 0 }));
        const search = this.studentsSearch(new SchoolNames(schools, aliases));
        return matchWith(
          lists.filter((sheet) => sheet !== own),
          search,
        );
      },
    });
    return [this.take(header), name];
  }

  async findStudents(file: InputFile, names: SchoolNames): Promise<[Table, StudentsPlan]> {
    const plan = await this.planStudents(file, names);
    return [this.take(plan.header), plan];
  }

  /** Without taking the sheet. */
  async planStudents(file: InputFile, names: SchoolNames): Promise<StudentsPlan> {
    const search = { ...this.studentsSearch(names), onDoubt: this.hooks.onDoubt };
    return recogniseStudents(file.name, await this.sheetsLeft(file), search);
  }

  async findPriorities(
    file: InputFile,
    names: SchoolNames,
    students: readonly Student[],
  ): Promise<Table> {
    const [sheets, search] = [await this.sheetsLeft(file), this.search("priorities")];
    const header = sheets.some((sheet) => isWorded(sheet, search))
      ? undefined
      : recognisePriorities(sheets, search, names, new Set(students.map(({ id }) => id)));
    return this.take(header ?? findHeader(file.name, sheets, search));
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

  take(header: Header): Table {
    if (header.sheet.name !== undefined) this.used.add(header.sheet.head);
    return new Table(header, this.reading);
  }

  async sheetsLeft(file: InputFile): Promise<Sheet[]> {
    const unused = await this.unusedSheets(file);
    return unused.length > 0 ? unused : this.open(file);
  }

  private studentsSearch(names: SchoolNames): StudentsSearch {
    return {
      ...this.search("students", names),
      names,
      scores: this.reading.options.scores ?? false,
      areRanks: this.reading.options.ranks !== undefined,
    };
  }

  private search(table: TableName, names?: SchoolNames): HeaderSearch {
    return {
      table,
      named: this.reading.options.columns ?? {},
      ignore: this.reading.options.ignore,

      isSchool: (header) => names !== undefined && schoolInHeader(header, names) !== undefined,
    };
  }

  private open(file: InputFile): Promise<Sheet[]> {
    const { warn, options } = this.reading;
    const sheets =
      this.opened.get(file) ??
      (this.hooks.open?.(file, warn) ?? openFile(file, warn, options.encoding)).then((all) =>
        options.hidden === "skip" ? all.map(withoutHidden) : all,
      );
    this.opened.set(file, sheets);
    return sheets;
  }

  private async unusedSheets(file: InputFile): Promise<Sheet[]> {
    return (await this.open(file)).filter((sheet) => !this.used.has(sheet.head));
  }
}

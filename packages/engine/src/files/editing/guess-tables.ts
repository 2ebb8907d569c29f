// The tables in some files, with the roles that the reader finds. Where it would refuse, this keeps its
// best guess, and the reason as a doubt for the user to settle.
import type { Message } from "../../base/message.js";
import type { Student } from "../../model/input.js";
import { InputError } from "../../model/input-error.js";
import { columnsOf, rowsBelow } from "../recognise/column.js";
import { isNumber } from "../recognise/hints.js";
import { findId } from "../recognise/id-columns.js";

import type { FileOpener } from "../sheets/open.js";
import { refuseFile, type Sheet } from "../sheets/sheet.js";
import { columnHeader } from "../tables/column-names.js";
import { type Header, headerOf, sheetsNamed } from "../tables/find-header.js";
import { Reading } from "../tables/reading.js";
import type { SchoolNames } from "../tables/school-names.js";
import { TableFinder } from "../tables/table-finder.js";
import type { Draft, DraftFile, DraftTable, Roles, TableKind } from "./draft.js";
import { idAt, keptIndexes, tableOf } from "./draft.js";
import { aliasesOf, schoolsOf } from "./edits.js";
import { namesOf } from "./found-schools.js";
import { givenSheet } from "./given-sheet.js";
import {
  likeliestSheets,
  type PossibleSchools,
  plainHeading,
  possibleSchools,
} from "./guess-schools.js";
import { rolesOfPlan } from "./list-plan.js";
import { layoutOfRole, withoutEmpty } from "./roles.js";

export type Guessed = Pick<Draft, "tables" | "fileWarnings">;
type Given = Pick<Draft, "files" | "spellings" | "scores">;

/** Rejects with an `InputError` if a file cannot be opened as rows of cells. */
export async function guessTables(given: Given, open: FileOpener): Promise<Guessed> {
  return new Guess(given, open).all();
}

class Guess {
  private readonly reading: Reading;
  private readonly finder: TableFinder;
  private readonly narrowed = new Map<unknown, string>();
  private doubt?: Message;

  constructor(
    private readonly given: Given,
    private readonly open: FileOpener,
  ) {
    this.reading = new Reading({ aliases: aliasesOf(given), scores: given.scores });
    this.finder = new TableFinder(this.reading, {
      open: (file) => this.sheets(file as DraftFile),
      onDoubt: ({ code, params }) => {
        // What the roles lack shows when they are read.
        if (code !== "missing-columns" && code !== "only-a-header") this.doubt ??= { code, params };
      },
    });
  }

  async all(): Promise<Guessed> {
    const [schoolsFile, studentsFile] = [this.fileFor("schools"), this.fileFor("students")];
    const schools = schoolsFile && (await this.schools(schoolsFile, studentsFile));
    const names = namesOf(schoolsOf(schools), aliasesOf(this.given));
    const students = studentsFile && (await this.students(studentsFile, names));
    const own = this.given.files.some(({ content }) => content === "priorities");
    const beside = this.given.files.find(({ content }) => content === "input") ?? studentsFile;
    const hasOne = own || (beside && (await this.finder.fileWithPriorities(beside)));
    const file = own ? this.fileFor("priorities") : beside;
    const priorities = file && hasOne ? await this.priorities(file, names, students) : undefined;
    await this.finder.warnOfUnusedSheets();
    return { tables: { schools, students, priorities }, fileWarnings: [...this.reading.warnings] };
  }

  private fileFor(kind: TableKind): DraftFile | undefined {
    const { files } = this.given;
    const file = [kind, "input"].flatMap((own) =>
      files.filter(({ content }) => content === own),
    )[0];
    const sheet = file?.sheets?.[kind];
    if (sheet === undefined) return file;
    const copy = { ...file };
    this.narrowed.set(copy, sheet);
    return copy;
  }

  private async sheets(file: DraftFile): Promise<Sheet[]> {
    const all = await this.open(file, this.reading.warn);
    const picked = all.filter(({ name }) => name !== undefined && name === this.narrowed.get(file));
    return picked.length > 0 ? picked : all;
  }

  private async schools(file: DraftFile, studentsFile: DraftFile = file): Promise<DraftTable> {
    const found = await this.finder.findSchools(file, studentsFile).catch(this.keepDoubt);
    if (found) {
      const [{ header }, name] = found;
      const rivals = header.columns.get("school") ?? [];
      if (rivals.length > 1) {
        const columns = rivals.map((column) => found[0].locate(column));
        this.doubt ??= { code: "rival-columns", params: { name: "school", columns } };
      }
      const table = await this.table(file, header, { school: name?.columns ?? [] });
      return { ...table, pattern: name?.pattern };
    }
    const header = await this.plainHeader(file, "schools");
    const texts = columnsOf(header.cells, rowsBelow(header.sheet.head, header.index)).filter(
      (column) => column.count() > 0 && !column.mostly(isNumber),
    );
    const school = header.columns.get("school") ?? texts.map(({ index }) => index);
    return this.table(file, header, { school: school.slice(0, 1) });
  }

  private async students(file: DraftFile, known: SchoolNames): Promise<DraftTable> {
    const sheets = await this.finder.sheetsLeft(file);
    const named = sheetsNamed(sheets, "students");
    const likely = likeliestSheets(named.length > 0 ? named : sheets);
    const given = known.byId.size > 0 ? [{ names: [...known.byId.keys()] }] : [];
    // Schools that the lists do not match at all should not hide where the lists are.
    const rounds: (() => PossibleSchools[])[] = [
      () => given,
      () => likely.flatMap(possibleSchools),
    ];
    for (const round of rounds) {
      for (const { names, onlyIfLong } of round()) {
        this.doubt = undefined;
        const schools = namesOf(names, aliasesOf(this.given));
        const plan = await this.finder.planStudents(file, schools).catch(this.keepDoubt);
        if (!plan || (onlyIfLong && plan.lists.layout !== "long")) continue;
        const { header, id, lists } = plan;
        this.finder.take(header);
        return {
          ...(await this.table(file, header, { student: id, ...rolesOfPlan(lists) })),
          separator: lists.layout === "cell" ? lists.separator : undefined,
          tick: lists.layout === "grid" ? lists.tick : undefined,
        };
      }
    }
    this.doubt = undefined;
    const header = await this.plainHeader(file, "students");
    const columns = columnsOf(header.cells, rowsBelow(header.sheet.head, header.index));
    const worded = [...header.columns].filter(([name]) => !layoutOfRole(name));
    const free = columns.filter(({ index }) => !worded.some(([, some]) => some.includes(index)));
    const id = header.columns.get("student")?.slice(0, 1);
    return this.table(
      file,
      { ...header, columns: new Map(worded) },
      { student: id ?? findId(new Map(), free, false)?.map(({ index }) => index) ?? [] },
    );
  }

  private async priorities(
    file: DraftFile,
    names: SchoolNames,
    students: DraftTable | undefined,
  ): Promise<DraftTable> {
    const listed = (students ? keptIndexes(students) : []).map(
      (index): Student => ({ id: idAt(students as DraftTable, index), choices: [] }),
    );
    const found = await this.finder.findPriorities(file, names, listed).catch(this.keepDoubt);
    return this.table(file, found?.header ?? (await this.plainHeader(file, "priorities")), {});
  }

  private readonly keepDoubt = (error: unknown): undefined => {
    if (!(error instanceof InputError)) throw error;
    const { code, params = {} } = error.problems[0];
    if (code === "rival-sheets" || code === "no-header-row") this.doubt ??= { code, params };
    return undefined;
  };

  private async plainHeader(file: DraftFile, table: TableKind): Promise<Header> {
    const sheets = await this.finder.sheetsLeft(file);
    const rivals = (this.doubt?.params.sheets ?? []) as string[];
    const named = [
      ...sheets.filter(({ name }) => name === rivals[0]),
      ...sheetsNamed(sheets, table),
    ];
    const [sheet] = likeliestSheets(named.length > 0 ? named : sheets);
    if (!sheet) refuseFile(file.name, { code: "no-rows", params: { table } });
    const search = { table, named: {}, isSchool: () => false };
    const heading =
      this.doubt?.code === "no-header-row" ? { index: -1, cells: [] } : plainHeading(sheet, search);
    return this.finder.take(headerOf(sheet, heading, search)).header;
  }

  private async table(file: DraftFile, header: Header, found: Roles): Promise<DraftTable> {
    const all = await this.open(file, this.reading.warn);
    // The reader may have kept only a sample of the rows.
    const sheet = all.find(({ head }) => head === header.sheet.head) ?? header.sheet;
    const from = { file: file.name, siblings: all.flatMap(({ name }) => name ?? []) };
    const given = givenSheet(sheet, header.index, from, this.reading.warn);
    const taken = Object.values(found).flat();
    const details = [...header.columns].map(([name, columns]) => [
      columnHeader(name),
      columns.filter((column) => !taken.includes(column)),
    ]);
    const { doubt } = this;
    this.doubt = undefined;
    return {
      ...tableOf(given, header.index, header.cells),
      roles: withoutEmpty({ ...Object.fromEntries(details), ...found }),
      doubt,
    };
  }
}

// What reading a draft found, gathered by cause and tied to the rows of its tables.
import type { Input, InputProblem, Message } from "@schoolmatch/engine";
import type { Understanding } from "@schoolmatch/engine/formats";
import type { Draft, TableKind } from "@schoolmatch/engine/private/editing";
import { hasFoundSchools, TABLE_KINDS, textUnder } from "@schoolmatch/engine/private/editing";
import type { Location, Warned } from "@schoolmatch/engine/private/problems";

type Params = Message["params"];

/** One cause. The code and parameters are those of its first row. */
export interface Finding extends Message {
  /** A warning has its English `text` instead. */
  readonly problem?: InputProblem;
  readonly text?: string;
  readonly table?: TableKind;
  readonly indexes: number[];
  /** For a problem, the parameters that go with each of `indexes`. */
  readonly each: Params[];
}

export interface Outcome {
  /** Only for an input that can be used. */
  readonly size?: { readonly students: number; readonly schools: number; readonly seats: number };
  /** Whether only the workbook of the tables gives that input, and not the files. */
  readonly needsWorkbook?: boolean;
  readonly problems: readonly Finding[];
  /** The rows of the schools whose seats are still to be typed. That is no mistake, but the next step. */
  readonly withoutSeats: readonly number[];
  readonly warnings: readonly Finding[];
  readonly understood?: Understanding;
}

/** Codes whose repair differs by school. */
const BY_SCHOOL =
  /^(?:unknown-choice|unknown-school|.*-(?:at|of)-unknown-school|choice-of-other-level)$/;

const BY_VALUE = /^(?:group-spelt-otherwise|twin-misspelt|institutions-spelt-alike)$/;

function tableIn(draft: Draft, file: unknown): TableKind | undefined {
  return TABLE_KINDS.find((kind) => file !== undefined && draft.tables[kind]?.given.label === file);
}

/** Rows of the header are none to edit. */
function indexesIn(draft: Draft, kind: TableKind | undefined, rows: readonly unknown[]): number[] {
  const table = kind && draft.tables[kind];
  if (!table) return [];
  return rows
    .map((row) => Number(row) - table.given.firstRow)
    .filter((index) => index > table.headerIndex);
}

function gather(findings: Map<string, Finding>, key: unknown[], next: Finding): void {
  const known = findings.get(JSON.stringify(key));
  if (!known) findings.set(JSON.stringify(key), next);
  known?.indexes.push(...next.indexes);
  known?.each.push(...next.each);
}

export function problemFindings(
  draft: Draft,
  problems: readonly InputProblem[],
): Pick<Outcome, "problems" | "withoutSeats"> {
  const findings = new Map<string, Finding>();
  const withoutSeats: number[] = [];
  const ambiguous = new Set(
    problems.flatMap(({ code, file, row, params }) =>
      code === "ambiguous-number" && params?.column === "capacity" ? `${file} ${row}` : [],
    ),
  );
  for (const problem of problems) {
    const { code = "", params = {}, file, row } = problem;
    if (code === "no-file") continue;
    const table = tableIn(draft, file);
    // No schools are found until the lists are.
    if (code === "only-a-header" && hasFoundSchools(draft) && problems.length > 1) continue;
    const isDoubt = table && draft.tables[table]?.doubt?.code === code;
    const indexes = isDoubt ? [] : indexesIn(draft, table, (params.rows as number[]) ?? [row]);
    const { schools } = draft.tables;
    if (code === "bad-capacity" && schools && textUnder(schools, indexes[0], "capacity") === "") {
      withoutSeats.push(...indexes);
      continue;
    }
    // That 1.200 is no whole number only follows from the doubt about its point.
    if (code === "bad-capacity" && ambiguous.has(`${file} ${row}`)) continue;
    const subject = BY_SCHOOL.test(code)
      ? [params.school, params.field, params.level]
      : [params.wish, params.label, BY_VALUE.test(code) && (params.value ?? params.other)];
    // One answer "for all" must reach every child who is in several rows, whatever shows it.
    const kind = code === "repeated-id" && params.rows ? "rows-of-one-student" : code;
    const key = [kind, file, indexes.length > 0 ? subject : params];
    gather(findings, key, {
      code,
      params,
      problem,
      table,
      indexes,
      each: indexes.map(() => params),
    });
  }
  return { problems: [...findings.values()], withoutSeats };
}

export function warningFindings(
  draft: Draft,
  { warnings, warningCodes = [], input }: Warned & { input?: Input },
): Finding[] {
  const findings = new Map<string, Finding>();
  warningCodes.forEach(({ code, params }, place) => {
    const { file, row } = (params.where ?? params) as Location;
    const table = tableIn(draft, file);
    const withoutList = (code === "empty-lists" ? input : undefined)?.students
      .filter(({ choices, fixedSchool }) => !choices.length && !fixedSchool)
      .map(({ origin }) => origin?.row);
    const rows = ((withoutList ?? params.rows ?? [row]) as unknown[]).flat();
    const fault = params.problem as Message | undefined;
    const subject = fault?.code === "unknown-choice" ? fault.params.school : fault?.code;
    const comesOften = ["choice-dropped", "list-cut", "note-skipped"].includes(code);
    gather(findings, comesOften ? [code, file, subject] : [place], {
      code,
      params,
      text: warnings[place],
      table,
      indexes: indexesIn(draft, table, rows),
      each: [],
    });
  });
  return [...findings.values()];
}

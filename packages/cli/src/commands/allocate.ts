import { extname } from "node:path";
import {
  type AllocateOptions,
  createReceipt,
  type Input,
  type InputProblem,
  type Result,
} from "@schoolmatch/engine";
import type { OutputFormat, WriteOptions } from "@schoolmatch/engine/formats";
import {
  allocationReport,
  reserveListsCsv,
  studentsCsv,
  writeAllocation,
} from "@schoolmatch/engine/formats";
import { ALLOCATE_OPTIONS, checkOptions, WRITE_OPTIONS } from "@schoolmatch/engine/private/options";
import type { Command } from "commander";
import { STANDARD_OUTPUT } from "../files/check-outputs.js";
import { type Renderers, writeOutputs } from "../files/write-files.js";
import { list } from "../flag-values.js";
import { addFlags, addInputFlags, addMethodFlag, addRunFlags } from "../flags.js";
import { type InputFlags, splitInputFlags } from "../input-flags.js";
import { loadRun } from "../load.js";
import { commandProblem } from "../problems.js";
import { describeSource } from "../receipt-source.js";
import { allocateWatched } from "../run-allocation.js";
import { summaryLines } from "../terminal/summary.js";
import { plain, print, printJson, printWarnings, toJson } from "../terminal/text.js";

type OutputPaths = Partial<
  Record<"out" | "report" | "receipt" | "reserveLists" | "byHand", string>
>;

interface Flags extends InputFlags, AllocateOptions, WriteOptions, OutputPaths {
  readonly carry?: true | string[];
  readonly json?: boolean;
}

export function addAllocate(program: Command): void {
  const command = program.command("allocate").description("assign students to schools");
  addInputFlags(command)
    .optionsGroup("Output:")
    .option("--out <file>", "the allocation, as .csv, .xlsx or .json; - prints the CSV")
    .option("--carry [headers]", "copy the students' other columns, or those named, into it", list)
    .option("--report <file.html>", "a printable page with charts")
    .option("--receipt <file.json>", "a record from which verify can run this again")
    .option("--json", "print the summary as one JSON object");
  addFlags(command, WRITE_OPTIONS);
  addRunFlags(addMethodFlag(command, ALLOCATE_OPTIONS), ALLOCATE_OPTIONS)
    .option("--reserve-lists <file>", "write every school's reserve list, as CSV")
    .option("--by-hand <file>", "write the students who need placing by hand, as CSV")
    .addHelpText(
      "after",
      `
Ctrl-C stops a genetic run and keeps its best allocation so far.

Example:
  schoolmatch allocate --schools schools.csv --students students.csv --seed 2027 --out allocation.csv`,
    )
    .action(runAllocate);
}

async function runAllocate(flags: Flags): Promise<void> {
  const [
    inputFlags,
    { out, report, receipt, reserveLists, byHand, carry, json, csvSeparator, ...given },
  ] = splitInputFlags(flags);
  const paths = { out, report, receipt, reserveLists, byHand };
  const [input, options] = await loadRun(inputFlags, given, {
    table: ALLOCATE_OPTIONS,
    outputs: paths,
    problems: [...conflicts(flags, paths), ...checkOptions({ csvSeparator }, WRITE_OPTIONS)],
    carry,
  });
  const result = await allocateWatched(input, options);
  const outputs = await writeOutputs(paths, renderers(flags, input, options, result));

  const { summary } = result;
  const cut =
    summary.evolution?.cutAtStep !== undefined
      ? ["The run was cut short. This is its best allocation so far."]
      : [];
  printWarnings([...summary.warnings, ...cut]);
  if (json) return printJson(summary);
  const written = outputs.map(({ path }) => path).filter((path) => path !== STANDARD_OUTPUT);
  const closing = [
    ...written.map((path) => `Wrote ${plain(path)}`),
    ...(out === undefined ? ["Add --out allocation.csv to save who goes where."] : []),
  ];
  print(
    [...summaryLines(summary), "", ...closing],
    written.length < outputs.length ? process.stderr : process.stdout,
  );
}

function renderers(
  flags: Flags,
  input: Input,
  { start }: AllocateOptions,
  result: Result,
): Renderers<keyof OutputPaths> {
  const { csvSeparator } = flags;
  return {
    out: (path) => writeAllocation(input, result, formatOf(path), { csvSeparator }),
    report: () => allocationReport(input, result),
    receipt(path) {
      const given = typeof start === "string" ? undefined : start;
      return `${toJson(createReceipt(input, result, { start: given, source: describeSource(flags, path) }))}\n`;
    },
    reserveLists: () => reserveListsCsv(result.reserveLists ?? [], { csvSeparator }),
    byHand() {
      const byId = new Map(input.students.map((student) => [student.id, student]));
      const students = result.summary.guarantee?.byHand.flatMap((id) => byId.get(id) ?? []) ?? [];
      return studentsCsv({ students }, { csvSeparator });
    },
  };
}

function formatOf(path: string): OutputFormat {
  const extension = extname(path).slice(1).toLowerCase();
  return extension === "json" || extension === "xlsx" ? extension : "csv";
}

function conflicts(flags: Flags, paths: OutputPaths): InputProblem[] {
  const problems: InputProblem[] = [];

  if (/\.(xls|ods|tsv|pdf|html?)$/i.test(paths.out ?? "")) {
    problems.push(commandProblem({ option: "out", code: "unknown-output-format", params: {} }));
  }
  if (flags.carry && paths.out === undefined) {
    problems.push(commandProblem({ option: "carry", code: "carry-without-output", params: {} }));
  }
  for (const option of ["reserveLists", "byHand"] as const) {
    if (paths[option] === undefined || flags.method === "amsterdam") continue;
    problems.push(commandProblem({ option, code: "list-of-amsterdam", params: {} }));
  }
  return problems;
}

import { type AllocateOptions, createReceipt, type InputProblem } from "@schoolmatch/engine";
import type { WriteOptions } from "@schoolmatch/engine/formats";
import { reserveListsCsv, studentsCsv, writeAllocation } from "@schoolmatch/engine/formats";
import { type Decision, decideAsRead } from "@schoolmatch/engine/private/decisions";
import { ALLOCATE_OPTIONS, checkOptions, WRITE_OPTIONS } from "@schoolmatch/engine/private/options";
import type { Command } from "commander";
import {
  addDocumentFlags,
  type DocumentFlags,
  planDocuments,
  splitDocumentFlags,
} from "../document-flags.js";
import { endingOf, formatProblems } from "../document-problems.js";
import { addOverwriteFlag, keepEarlierWork, type OverwriteFlag } from "../files/kept-files.js";
import { writeOutputs } from "../files/write-files.js";
import { list } from "../flag-values.js";
import { addFlags, addInputFlags, addMethodFlag, addRunFlags } from "../flags.js";
import { type InputFlags, splitInputFlags } from "../input-flags.js";
import { loadRun } from "../load.js";
import { formatOfOut, outProblems, printWritten } from "../out-file.js";
import { commandProblem } from "../problems.js";
import { describeSource } from "../receipt-source.js";
import { decideWatched } from "../run-allocation.js";
import { summaryLines } from "../terminal/summary.js";
import { printJson, printWarnings, toJson } from "../terminal/text.js";

type OutputPaths = Partial<Record<"out" | "report" | "receipt" | "reserveLists", string>>;

interface Flags
  extends InputFlags,
    DocumentFlags,
    AllocateOptions,
    WriteOptions,
    OverwriteFlag,
    OutputPaths {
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
  addDocumentFlags(addFlags(addOverwriteFlag(command), WRITE_OPTIONS));
  addRunFlags(addMethodFlag(command, ALLOCATE_OPTIONS), ALLOCATE_OPTIONS)
    .option("--reserve-lists <file>", "write every school's reserve list, as .csv or .xlsx")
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
  const [inputFlags, otherFlags] = splitInputFlags(flags);
  const [
    documentFlags,
    { out, report, receipt, reserveLists, carry, json, csvSeparator, overwrite: _, ...given },
  ] = splitDocumentFlags(otherFlags);
  const isByHandPlain = isPlainList(flags, flags.byHand);
  const method = flags.method ?? ALLOCATE_OPTIONS.method.default;
  const documents = await planDocuments(
    { ...documentFlags, byHand: isByHandPlain ? undefined : flags.byHand },
    {
      input: inputFlags,
      method,
      hasReport: report !== undefined,
      needsNames: reserveLists !== undefined && !isPlainList(flags, reserveLists),
      carry,
      csvSeparator,
    },
  );
  const paths = { out, report, receipt, reserveLists, byHand: flags.byHand, ...documents.paths };
  const [input, options] = await loadRun(inputFlags, given, {
    table: ALLOCATE_OPTIONS,
    outputs: paths,
    problems: [
      ...conflicts(flags, paths),
      ...checkOptions({ csvSeparator }, WRITE_OPTIONS),
      ...documents.problems,
    ],
    carry: documents.carry,
  });
  documents.check(input);
  const draw = { input, method, seed: String(flags.seed) };
  await keepEarlierWork(paths, flags, draw);
  const decision = await decideWatched(input, options, decideAsRead);
  const { result } = decision;
  await keepEarlierWork(paths, flags, { ...draw, allocation: result.allocation });
  const asAsked = documents.asAsked(input);
  const named = documents.renderers(decision);
  const outputs = await writeOutputs(paths, {
    out: (path) => writeAllocation(asAsked, result, formatOfOut(path), { csvSeparator }),
    report: async () =>
      (await import("../worded.js")).allocationReport(asAsked, result, {
        language: flags.language,
      }),
    receipt(path) {
      const start = typeof options.start === "string" ? undefined : options.start;
      const source = describeSource(flags, path);
      return `${toJson(createReceipt(asAsked, result, { start, source }))}\n`;
    },
    reserveLists: (path) =>
      isPlainList(flags, path)
        ? reserveListsCsv(result.reserveLists ?? [], { csvSeparator })
        : named.waitingLists(path),
    ...named,
    ...(isByHandPlain && { byHand: () => plainByHand(decision, { csvSeparator }) }),
  });

  const { summary } = result;
  const cut =
    summary.evolution?.cutAtStep !== undefined
      ? ["The run was cut short. This is its best allocation so far."]
      : [];
  printWarnings([...summary.warnings, ...cut]);
  if (json) return printJson(summary);
  printWritten(summaryLines(summary), outputs, out === undefined && "allocation.csv");
}

/** Amsterdam's two lists are as in the first release, without names, unless the flags ask for more. */
function isPlainList({ method, language, names }: Flags, path: string | undefined): boolean {
  if (path === undefined || method !== "amsterdam") return false;
  return language === undefined && names === undefined && endingOf(path) !== "xlsx";
}

function plainByHand({ input, result }: Decision, options: WriteOptions): string {
  const byId = new Map(input.students.map((student) => [student.id, student]));
  const students = result.summary.guarantee?.byHand.flatMap((id) => byId.get(id) ?? []) ?? [];
  return studentsCsv({ students }, options);
}

function conflicts(flags: Flags, paths: OutputPaths): InputProblem[] {
  const problems = outProblems(flags);
  if (paths.reserveLists !== undefined && flags.method !== "amsterdam") {
    problems.push(
      commandProblem({ option: "reserveLists", code: "list-of-amsterdam", params: {} }),
    );
  }
  if (!isPlainList(flags, paths.reserveLists))
    problems.push(...formatProblems("reserveLists", "waitingLists", paths.reserveLists));
  return problems;
}

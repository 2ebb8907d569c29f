import {
  type AllocateOptions,
  createReceipt,
  InputError,
  type InputProblem,
  type WaitingLists,
} from "@schoolmatch/engine";
import { readReceipt, type WriteOptions, writeAllocation } from "@schoolmatch/engine/formats";
import { decideUpdate } from "@schoolmatch/engine/private/decisions";
import { checkOptions, UPDATE_OPTIONS, WRITE_OPTIONS } from "@schoolmatch/engine/private/options";
import { refuse } from "@schoolmatch/engine/private/problems";
import type { Command } from "commander";
import {
  addDocumentFlags,
  type DocumentFlags,
  planDocuments,
  splitDocumentFlags,
} from "../document-flags.js";
import { endingOf } from "../document-problems.js";
import { addOverwriteFlag, keepEarlierWork, type OverwriteFlag } from "../files/kept-files.js";
import { readFile } from "../files/read-file.js";
import { writeOutputs } from "../files/write-files.js";
import { list } from "../flag-values.js";
import { addFlags, addInputFlags, addMethodFlag, addRunFlags } from "../flags.js";
import { type InputFlags, splitInputFlags } from "../input-flags.js";
import { loadAllocation, loadRun } from "../load.js";
import { formatOfOut, outProblems, printWritten } from "../out-file.js";
import { commandProblem } from "../problems.js";
import { inUpdateFlags, loadLists } from "../published-lists.js";
import { describeSource, type ListsFlags, readingAsBefore } from "../receipt-source.js";
import { updateLines } from "../terminal/changes.js";
import { printJson, printWarnings, toJson } from "../terminal/text.js";

type OutputPaths = Partial<Record<"out" | "changes" | "report" | "receipt", string>>;

interface Flags
  extends InputFlags,
    DocumentFlags,
    ListsFlags,
    AllocateOptions,
    WriteOptions,
    OverwriteFlag,
    OutputPaths {
  readonly allocation: string;
  readonly carry?: true | string[];
  readonly json?: boolean;
  readonly readAfresh?: boolean;
}

/** The published waiting lists, and where they came from. */
interface Lists {
  readonly waitingLists?: WaitingLists;
  readonly files: { readonly waitingLists?: string; readonly receipt?: string };
  readonly read: readonly string[];
}

export function addUpdate(program: Command): void {
  const command = program
    .command("update")
    .summary("bring a published allocation up to date, moving nobody down")
    .description(
      "Takes the published allocation and today's input. A student who is no longer in the input has withdrawn, and one who is new came late. Nobody loses their seat or moves down. With yes in the students' column keep, a student stays where they are.",
    )
    .optionsGroup("What was published:")
    .requiredOption(
      "--allocation <file>",
      "the allocation, as allocate or an earlier update wrote it",
    )
    .option("--previous-receipt <file>", "its receipt, in place of the method, options and seed")
    .option(
      "--previous-lists <file>",
      "its waiting lists, whose order then holds; da-mtb needs them",
    );
  addInputFlags(command)
    .option("--read-afresh", "do not take these flags from the previous receipt")
    .optionsGroup("Output:")
    .option("--out <file>", "the new allocation, as .csv, .xlsx or .json; - prints the CSV")
    .option("--carry [headers]", "copy the students' other columns, or those named, into it", list)
    .option("--changes <file.csv>", "every change, with its reason")
    .option("--report <file.html>", "a printable page with charts")
    .option("--receipt <file.json>", "a record from which verify can run this again")
    .option("--json", "print the summary and the changes as one JSON object");
  addDocumentFlags(addFlags(addOverwriteFlag(command), WRITE_OPTIONS));
  const { method, seed } = UPDATE_OPTIONS;
  const table = {
    ...UPDATE_OPTIONS,
    method: { ...method, help: () => "the method of the first run, with its options" },
    seed: { ...seed, help: () => "the seed of the first run" },
  };
  addRunFlags(addMethodFlag(command, table), table)
    .addHelpText(
      "after",
      `
Example:
  schoolmatch update --schools schools.csv --students today.csv --allocation allocation.csv --method da-stb --seed 2027 --out updated.csv --changes changes.csv`,
    )
    .action(runUpdate);
}

async function runUpdate({ readAfresh, ...typed }: Flags): Promise<void> {
  const earlier =
    typed.previousReceipt === undefined ? undefined : readReceipt(readFile(typed.previousReceipt));
  const flags = { ...typed, ...readingAsBefore(typed, readAfresh ? undefined : earlier) };
  const [inputFlags, otherFlags] = splitInputFlags(flags);
  const [
    documentFlags,
    { out, changes, report, receipt, carry, json, csvSeparator, overwrite, ...more },
  ] = splitDocumentFlags(otherFlags);
  const { allocation: start, previousLists, previousReceipt, ...given } = more;
  const method = earlier?.method ?? flags.method;
  const lists = await listsFor(flags, method === "da-mtb");
  const documents = await planDocuments(documentFlags, {
    input: inputFlags,
    method,
    hasReport: report !== undefined,
    needsNames: changes !== undefined,
    carry,
    csvSeparator,
  });
  const paths = { out, changes, report, receipt, ...documents.paths };
  const [input, options] = await loadRun(inputFlags, given, {
    table: UPDATE_OPTIONS,
    outputs: paths,
    inputs: [start, previousLists, previousReceipt, ...lists.read],
    problems: [
      ...conflicts(flags),
      ...checkOptions({ csvSeparator }, WRITE_OPTIONS),
      ...documents.problems,
    ],
    carry: documents.carry,
  });
  if (Object.keys(documents.paths).length > 0) documents.check(input);
  const decision = await decideUpdate(input, {
    ...options,
    allocation: await loadAllocation(start, input, inputFlags),
    receipt: earlier,
    waitingLists: lists.waitingLists,
  }).catch(inUpdateFlags);

  const { result } = decision;
  const { seed } = result.summary;
  await keepEarlierWork(
    paths,
    { overwrite, seed },
    { input, seed, method: result.summary.method, allocation: result.allocation, isUpdate: true },
  );
  if (paths.waitingLists !== undefined && !decision.waitingLists())
    refuse(commandProblem({ option: "waitingLists", code: "lists-from-lists", params: {} }));
  const { language } = flags;
  const { names } = documents;
  const asAsked = documents.asAsked(input);
  const outputs = await writeOutputs(paths, {
    out: (path) => writeAllocation(asAsked, result, formatOfOut(path), { csvSeparator }),
    changes: async () =>
      (await import("../worded.js")).changesCsv(input, result, { language, names, csvSeparator }),
    report: async () =>
      (await import("../worded.js")).allocationReport(asAsked, result, { language }),
    receipt(path) {
      const source = describeSource(flags, path, { start, ...lists.files });
      return `${toJson(createReceipt(input, result, { source }))}\n`;
    },
    ...documents.renderers(decision),
  });
  printWarnings(result.summary.warnings);
  if (json) printJson({ ...result.summary, changes: result.changes });
  else
    printWritten(
      updateLines(result, changes !== undefined),
      outputs,
      out === undefined && "updated.csv",
    );
}

/** A receipt gives them only while its files are as they were. Without them, an update goes as far as it can. */
async function listsFor(
  { previousLists, previousReceipt }: Flags,
  areNeeded: boolean,
): Promise<Lists> {
  const read: string[] = [];
  if (previousLists !== undefined)
    return {
      waitingLists: await loadLists({ previousLists }),
      files: { waitingLists: previousLists },
      read,
    };
  if (!areNeeded) return { files: {}, read };
  try {
    const waitingLists = await loadLists({ previousReceipt }, read);
    return { waitingLists, files: waitingLists ? { receipt: previousReceipt } : {}, read };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { files: {}, read: [] };
  }
}

function conflicts(flags: Flags): InputProblem[] {
  const isOtherFormat = ["xlsx", "xls", "ods", "json", "pdf", "html"].includes(
    endingOf(flags.changes ?? ""),
  );
  return [
    ...outProblems(flags),
    ...(isOtherFormat ? [commandProblem({ option: "changes", code: "only-csv", params: {} })] : []),
  ];
}

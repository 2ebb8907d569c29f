import { type AllocateOptions, type Explanation, explain } from "@schoolmatch/engine";
import { readReceipt } from "@schoolmatch/engine/formats";
import { ALLOCATE_OPTIONS } from "@schoolmatch/engine/private/options";
import type { Command } from "commander";
import { readFile } from "../files/read-file.js";
import { addInputFlags, addMethodFlag, addRunFlags } from "../flags.js";
import { type InputFlags, splitInputFlags } from "../input-flags.js";
import { loadAllocation, loadRun, startPath } from "../load.js";
import { withSource } from "../receipt-source.js";
import { plain, print, printJson, printWarnings, styled, wrap } from "../terminal/text.js";

interface Flags extends InputFlags, AllocateOptions {
  readonly student: string;
  readonly allocation?: string;
  readonly receipt?: string;
  readonly json?: boolean;
}

export function addExplain(program: Command): void {
  const command = program
    .command("explain")
    .summary("say why a student did not get a higher choice")
    .description(
      "Says why a student did not get a higher choice. It runs the method again, so give the receipt of the run in question, or its options and seed.",
    )
    .requiredOption("--student <id>", "the student to explain")
    .option(
      "--receipt <file>",
      "the run's receipt, in place of its files, method, options and seed",
    )
    .option("--json", "print the explanation as one JSON object");
  addInputFlags(command).option(
    "--allocation <file>",
    "with --seed, the result that the run must give; without, an allocation to explain as it stands",
  );
  addRunFlags(addMethodFlag(command, ALLOCATE_OPTIONS), ALLOCATE_OPTIONS).action(runExplain);
}

async function runExplain({
  student,
  allocation: path,
  receipt: receiptPath,
  json,
  ...flags
}: Flags): Promise<void> {
  const receipt = receiptPath === undefined ? undefined : readReceipt(readFile(receiptPath));
  const source =
    receipt && withSource({ ...flags, start: startPath(flags) }, receipt, receiptPath as string);
  const [inputFlags, given] = splitInputFlags({ ...flags, ...source } as typeof flags);
  const [input, options] = await loadRun(inputFlags, given, { table: ALLOCATE_OPTIONS, receipt });
  const allocation = path === undefined ? undefined : await loadAllocation(path, input, inputFlags);
  const explanation = await explain(input, student, { ...options, allocation, receipt });
  printWarnings(explanation.warnings);
  if (json) printJson(explanation);
  else print(explanationLines(explanation));
}

function explanationLines({
  student,
  school,
  rank,
  method,
  seed,
  reason,
  refusals,
}: Explanation): string[] {
  const unplaced = refusals.length === 0 ? "listed no school, and has no seat" : "has no seat";
  const result =
    school === null
      ? unplaced
      : `is placed at ${school}, ${rank === null ? "which they did not choose" : `their choice ${rank}`}`;
  return [
    ...wrap(`Student ${student} ${result}${method ? ` (${method}, seed ${seed})` : ""}.`),
    ...(reason ? wrap(reason) : []),
    ...refusals.flatMap((refusal) => [
      "",
      styled("bold", `Why not choice ${refusal.rank}, ${plain(refusal.school)}?`),
      ...wrap(refusal.reason, "  "),
    ]),
  ];
}

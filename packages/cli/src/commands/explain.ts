import { type AllocateOptions, type Explanation, explain } from "@schoolmatch/engine";
import { readReceipt } from "@schoolmatch/engine/formats";
import {
  LANGUAGE_OPTIONS,
  type Language,
  type LanguageOptions,
} from "@schoolmatch/engine/private/language";
import { ALLOCATE_OPTIONS, checkOptions } from "@schoolmatch/engine/private/options";
import { inEnglish } from "@schoolmatch/engine/private/words";
import type { Command } from "commander";
import { readFile } from "../files/read-file.js";
import { addFlags, addInputFlags, addMethodFlag, addRunFlags } from "../flags.js";
import { type InputFlags, splitInputFlags } from "../input-flags.js";
import { loadAllocation, loadRun } from "../load.js";
import { startPath, withSource } from "../receipt-source.js";
import { plain, print, printJson, printWarnings, styled, wrap } from "../terminal/text.js";

interface Flags extends InputFlags, AllocateOptions, LanguageOptions {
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
    .option(
      "--previous-lists <file>",
      "the waiting lists that an update went by, if they have moved",
    )
    .option("--json", "print the explanation as one JSON object");
  addFlags(command, LANGUAGE_OPTIONS);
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
  language,
  ...flags
}: Flags): Promise<void> {
  const receipt = receiptPath === undefined ? undefined : readReceipt(readFile(receiptPath));
  const source =
    receipt && withSource({ ...flags, start: startPath(flags) }, receipt, receiptPath as string);
  const [inputFlags, given] = splitInputFlags({ ...flags, ...source } as typeof flags);
  const [input, options] = await loadRun(inputFlags, given, {
    table: ALLOCATE_OPTIONS,
    receipt,
    problems: checkOptions({ language }, LANGUAGE_OPTIONS),
  });
  const allocation = path === undefined ? undefined : await loadAllocation(path, input, inputFlags);
  const explanation = await explain(input, student, { ...options, allocation, receipt });
  printWarnings(explanation.warnings);
  const words = language && (await import("../worded.js")).wordsIn(language);
  const worded = words?.explanation(explanation) ?? explanation;
  if (json) printJson(worded);
  else print(explanationLines(worded, words?.report ?? inEnglish));
}

function explanationLines(explanation: Explanation, words: Language): string[] {
  const { reason, refusals } = explanation;
  return [
    ...wrap(words.studentOutcome(explanation)),
    ...(reason ? wrap(reason) : []),
    ...refusals.flatMap((refusal) => [
      "",
      styled("bold", plain(words.whyNot(refusal))),
      ...wrap(refusal.reason, "  "),
    ]),
  ];
}

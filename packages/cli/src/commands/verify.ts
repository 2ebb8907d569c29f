import {
  type Assignment,
  type Backend,
  type Input,
  type Receipt,
  type Verification,
  verify,
} from "@schoolmatch/engine";
import { readReceipt } from "@schoolmatch/engine/formats";
import { checkOptions, VERIFY_OPTIONS } from "@schoolmatch/engine/private/options";
import { refuse } from "@schoolmatch/engine/private/problems";
import { isOtherReading, verifyUnread } from "@schoolmatch/engine/private/receipts";
import type { Command } from "commander";
import { EXIT_BAD_INPUT, EXIT_FAILED } from "../failure.js";
import { readFile } from "../files/read-file.js";
import { addFlags, addInputFlags } from "../flags.js";
import type { InputFlags } from "../input-flags.js";
import { loadAllocation, loadInput } from "../load.js";
import { commandProblem } from "../problems.js";
import { inUpdateFlags, loadLists } from "../published-lists.js";
import { type ListsFlags, type SourceFlags, withSource } from "../receipt-source.js";
import { print, printJson, styled, wrap } from "../terminal/text.js";

interface Flags extends InputFlags, ListsFlags {
  readonly receipt?: string;
  readonly allocation?: string;
  readonly start?: string;
  readonly backend?: Backend;
  readonly json?: boolean;
}

const VERDICTS = {
  matches: { colour: "green", words: "The receipt matches.", exitCode: 0 },
  differs: { colour: "red", words: "The receipt does not match.", exitCode: EXIT_FAILED },
  inconclusive: {
    colour: "yellow",
    words: "This release cannot run the receipt again.",
    exitCode: EXIT_BAD_INPUT,
  },
} as const satisfies Record<Verification["verdict"], unknown>;

export function addVerify(program: Command): void {
  const command = program
    .command("verify")
    .description("run a receipt's allocation again, and say whether it matches")
    .argument("[receipt]", "the receipt that allocate or update wrote")
    .option("--receipt <file>", "the same, as a flag");
  const { allocation, start, backend } = VERIFY_OPTIONS;
  addFlags(command, { allocation, start, backend })
    .option(
      "--previous-lists <file>",
      "the waiting lists that an update went by, if they have moved",
    )
    .option("--json", "print the verdict as one JSON object");
  addInputFlags(command)
    .addHelpText(
      "after",
      "\nWithout input flags it reads the files that the receipt names. Exits with 1 if anything is shown to differ, and with 2 if this release cannot tell.",
    )
    .action(runVerify);
}

async function runVerify(argument: string | undefined, flags: Flags): Promise<void> {
  const path = flags.receipt ?? argument;
  if (path === undefined) {
    refuse(commandProblem({ option: "receipt", code: "no-receipt", params: {} }));
  }
  const receipt = readReceipt(readFile(path));
  const source = withSource(flags, receipt, path);
  const verification = await check(receipt, source, flags);

  const { colour, words, exitCode } = VERDICTS[verification.verdict];
  const run = `${receipt.update ? `An update of ${source.start} by ` : ""}${receipt.method} with seed ${receipt.seed}`;
  const checked = `${run} gives the recorded allocation from the recorded input${flags.allocation ? `, and ${flags.allocation} is that allocation` : ""}.`;
  const details = verification.verdict === "matches" ? [checked] : verification.findings;
  if (flags.json) printJson(verification);
  else print([styled(colour, words), ...details.flatMap((detail) => wrap(detail))]);
  process.exitCode = exitCode;
}

async function check(
  receipt: Receipt,
  source: SourceFlags,
  { backend, allocation: path }: Flags,
): Promise<Verification> {
  const load = (file: string | undefined, input: Input): Promise<Assignment[]> | undefined =>
    file === undefined ? undefined : loadAllocation(file, input, source);
  let input: Input;
  try {
    input = await loadInput(source, checkOptions({ backend }, VERIFY_OPTIONS), { receipt });
  } catch (error) {
    if (!isOtherReading(error)) throw error;
    return verifyUnread(receipt, error, await load(path, { schools: [], students: [] }));
  }
  return verify(input, receipt, {
    allocation: await load(path, input),
    start: await load(source.start, input),
    backend,
    waitingLists: await loadLists(source),
  }).catch(inUpdateFlags);
}

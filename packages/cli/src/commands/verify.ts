import { type Backend, type Verification, verify } from "@schoolmatch/engine";
import { readReceipt } from "@schoolmatch/engine/formats";
import { checkOptions, VERIFY_OPTIONS } from "@schoolmatch/engine/private/options";
import { refuse } from "@schoolmatch/engine/private/problems";
import type { Command } from "commander";
import { EXIT_BAD_INPUT, EXIT_FAILED } from "../failure.js";
import { readFile } from "../files/read-file.js";
import { addFlags, addInputFlags } from "../flags.js";
import type { InputFlags } from "../input-flags.js";
import { loadAllocation, loadInput } from "../load.js";
import { commandProblem } from "../problems.js";
import { inUpdateFlags, loadLists } from "../published-lists.js";
import { type ListsFlags, withSource } from "../receipt-source.js";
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
      "\nWithout input flags it reads the files that the receipt names. Exits with 1 if anything differs.",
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
  const { backend } = flags;
  const input = await loadInput(source, checkOptions({ backend }, VERIFY_OPTIONS), { receipt });
  const [allocation, start] = await Promise.all(
    [flags.allocation, source.start].map((file) =>
      file === undefined ? undefined : loadAllocation(file, input, source),
    ),
  );
  const verification = await verify(input, receipt, {
    allocation,
    start,
    backend,
    waitingLists: await loadLists(source),
  }).catch(inUpdateFlags);

  const { colour, words, exitCode } = VERDICTS[verification.verdict];
  const run = `${receipt.update ? `An update of ${source.start} by ` : ""}${receipt.method} with seed ${receipt.seed}`;
  const checked = `${run} gives the recorded allocation from the recorded input${allocation ? `, and ${flags.allocation} is that allocation` : ""}.`;
  const details = verification.verdict === "matches" ? [checked] : verification.findings;
  if (flags.json) printJson(verification);
  else print([styled(colour, words), ...details.flatMap((detail) => wrap(detail))]);
  process.exitCode = exitCode;
}

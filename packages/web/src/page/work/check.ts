// Checking someone's receipt.
import {
  type Input,
  InputError,
  type Receipt,
  type UpdateResult,
  verify,
} from "@schoolmatch/engine";
import {
  type InputFiles,
  readInputOf,
  readReceipt,
  readWaitingLists,
} from "@schoolmatch/engine/formats";
import { type Decision, decisionOfReceipt } from "@schoolmatch/engine/private/decisions";
import { refuse } from "@schoolmatch/engine/private/problems";
import {
  type Evidence,
  isOtherReading,
  unpackEvidence,
  verifyUnread,
} from "@schoolmatch/engine/private/receipts";
import { bytesOf } from "../file-bytes.js";
import { pageProblem } from "../problems.js";
import type { Checked, GivenFiles } from "../types.js";
import { assignmentsIn } from "./published.js";
import { required } from "./required.js";
import { isInputOf, type Run } from "./run.js";

export interface Check {
  readonly verdict: Checked;
  replay?(input: Input): Promise<Decision>;
}

const NO_INPUT: Input = { schools: [], students: [] };

/** Its input is the one that came with it, or else whichever in this project it was made from, or else today's. */
export async function checkReceiptFile(
  given: GivenFiles,
  originals: InputFiles,
  today: Input | undefined,
  runs: readonly Run[],
): Promise<Check> {
  const files = await evidenceIn(given);
  const receipt = readReceipt(required(files.receipt));
  const ofRuns = runs.map(({ record }) => record).filter(({ input }) => isInputOf(receipt, input));
  let recorded: Input | undefined =
    ofRuns[0]?.input ?? (today && isInputOf(receipt, today) ? today : undefined);
  try {
    if (files.input) recorded = (await readInputOf(receipt, { input: files.input })).input;
    else if (!recorded && Object.keys(originals).length > 0)
      recorded = await readAsRecorded(receipt, originals);
  } catch (error) {
    const allocation = files.allocation && (await assignmentsIn(files.allocation, NO_INPUT));
    const verification = verifyUnread(receipt, error, allocation);
    return { verdict: { ...verification, receipt, hasAllocation: !!allocation, mayOpen: false } };
  }
  const input =
    recorded ??
    today ??
    refuse(pageProblem({ file: files.receipt?.name, code: "receipt-needs-input", params: {} }));
  const own = ofRuns.find((run) => run.receipt.input.start === receipt.input.start);
  const previous = (own?.result as UpdateResult | undefined)?.previous;
  const beside = {
    start: files.start ? await assignmentsIn(files.start, input) : previous?.allocation,
    waitingLists: files.waitingLists
      ? await readWaitingLists(files.waitingLists)
      : receipt.input.waitingLists
        ? previous?.waitingLists
        : undefined,
  };
  for (const part of ["start", "waitingLists"] as const)
    if (receipt.input[part] && !beside[part])
      refuse(pageProblem({ code: "receipt-needs-more", params: { part } }));
  const allocation = files.allocation && (await assignmentsIn(files.allocation, input));
  const verification = await verify(input, receipt, { ...beside, allocation });
  const isShown = runs.at(-1)?.record.receipt.result.sha256 === receipt.result.sha256;
  return {
    verdict: {
      ...verification,
      receipt,
      hasAllocation: allocation !== undefined,
      mayOpen:
        verification.verdict === "matches" &&
        !isShown &&
        today !== undefined &&
        isInputOf(receipt, today),
    },
    replay: (from) => decisionOfReceipt(from, receipt, beside),
  };
}

/** A file that was chosen goes before the one in the receipt's zip. */
async function evidenceIn(given: GivenFiles): Promise<Evidence> {
  const chosen = Object.entries(given).filter(([, file]) => file !== undefined);
  const { receipt, ...others }: Evidence = Object.fromEntries(
    await Promise.all(chosen.map(async ([part, file]) => [part, await bytesOf(file)])),
  );
  return { ...(unpackEvidence(required(receipt)) ?? { receipt }), ...others };
}

/** The files of step 1, read with the receipt's options, if that gives its input. */
async function readAsRecorded(receipt: Receipt, originals: InputFiles): Promise<Input | undefined> {
  try {
    const { input } = await readInputOf(receipt, originals);
    return isInputOf(receipt, input) ? input : undefined;
  } catch (error) {
    if (error instanceof InputError && !isOtherReading(error)) return undefined;
    throw error;
  }
}

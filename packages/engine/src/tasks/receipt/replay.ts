import { VERSION } from "../../base/version.js";
import type { Finding } from "../../locales/en/messages/findings.js";
import type { UpdateFinding } from "../../locales/en/messages/update/findings.js";
import type { Assignment, Input } from "../../model/input.js";
import { refuse, throwIfAny } from "../../model/input-error.js";
import { taskProblem, updateProblem } from "../../model/problems.js";
import type { RunOptions, Settings } from "../../solve/contract/options.js";
import type { WaitingLists } from "../../solve/contract/waiting.js";
import { COST_OPTIONS } from "../../solve/objective/cost-options.js";
import { resolveSettings } from "../../solve/options/task-options.js";
import { twinsRuleBefore } from "../../solve/runner/versions.js";
import { withLeadingZeros } from "../update/as-recorded.js";
import type { Publication } from "../update/types.js";
import { checkReceipt } from "./check-receipt.js";
import { allocationDigest, otherTables, previousDigests } from "./digests.js";
import { type Receipt, requireStart } from "./receipt.js";

/** What a replay needs beside the receipt and the input. */
export interface Beside extends Pick<RunOptions, "backend"> {
  readonly start?: readonly Assignment[];
  readonly waitingLists?: WaitingLists;
}

export interface Replay {
  readonly settings: Settings;
  /** For an update. */
  readonly previous?: Publication;
  /** Which parts of the input are not the recorded ones. */
  readonly changes: Finding[];
  /** The same for what an update started from. */
  readonly updateChanges: UpdateFinding[];
}

const GO_WITH_A_RECEIPT = [
  "receipt",
  "allocation",
  "start",
  "waitingLists",
  "backend",
  "onProgress",
  "onProof",
  "signal",
];

export function refuseBesideReceipt(options: object): void {
  throwIfAny(
    Object.entries(options).flatMap(([option, value]) =>
      value === undefined || GO_WITH_A_RECEIPT.includes(option)
        ? []
        : taskProblem({ option, code: "option-beside-receipt", params: {} }),
    ),
  );
}

/** For a run that goes on from a receipt. */
export function settingsAsGiven(receipt: Receipt, beside: Beside = {}): Settings {
  const { program, method, options } = checkReceipt(receipt, { path: "receipt" });
  const filledIn = ["0.1.0", "0.2.0"].includes(program) && { twinsRule: twinsRuleBefore(method) };
  return settingsOfRun({ ...receipt, options: { ...filledIn, ...options } }, beside);
}

/** The settings of a receipt or a summary. */
export function settingsOfRun(
  { method, seed, cutAtStep, options }: Pick<Receipt, "method" | "seed" | "cutAtStep" | "options">,
  { start, backend }: Beside = {},
): Settings {
  const { timeLimit: _, start: recordedStart, friendsWeight, ...recorded } = options;
  const settings = resolveSettings(
    {
      ...recorded,
      // The usual weight is recorded too, which nobody should be warned of having given.
      ...(friendsWeight !== COST_OPTIONS.friendsWeight.default && { friendsWeight }),
      seed,
      backend,
      start: recordedStart === "given" ? start : recordedStart,
    },
    method,
  );
  return { ...settings, cutAtStep, isReplay: true };
}

export function planReplay(input: Input, receipt: Receipt, beside: Beside): Replay {
  const { start, waitingLists } = beside;
  const settings = settingsAsGiven(receipt, beside);
  requireStart(receipt.input.start !== undefined, start);
  const changes = otherTables(receipt, input).map(
    (table): Finding => ({ code: "other-table", params: { table } }),
  );
  if (!receipt.update || !start) {
    if ((start && allocationDigest(start)) !== receipt.input.start)
      changes.push({ code: "other-start", params: {} });
    // A draw that records no `prove` was made before there was a solver.
    const prove = settings.prove ?? (receipt.method === "genetic" ? "never" : undefined);
    return { settings: { ...settings, prove }, changes, updateChanges: [] };
  }
  if (receipt.input.waitingLists && !waitingLists)
    refuse(updateProblem({ option: "waitingLists", code: "lists-needed", params: {} }));
  const previous = withLeadingZeros(
    input,
    { allocation: start, waitingLists },
    receipt.input.start,
  );
  return { settings, previous, changes, updateChanges: compareStart(receipt, previous) };
}

/** Refuses an input that is not the recorded one. */
export function requireReplay(input: Input, receipt: Receipt, beside: Beside): Replay {
  const replay = planReplay(input, receipt, beside);
  const changes = [...replay.changes];
  if (replay.updateChanges.length > 0) changes.push({ code: "other-start", params: {} });
  throwIfAny(
    changes.map((finding) =>
      taskProblem({ option: "receipt", code: "receipt-of-other-input", params: { finding } }),
    ),
  );
  return replay;
}

export function requireRecorded(receipt: Receipt, allocation: readonly Assignment[]): void {
  if (allocationDigest(allocation) === receipt.result.sha256) return;
  const { program } = receipt;
  refuse(
    taskProblem(
      program === VERSION
        ? { option: "receipt", code: "receipt-of-other-result", params: {} }
        : { option: "receipt", code: "receipt-of-other-release", params: { program } },
    ),
  );
}

function compareStart({ input }: Receipt, previous: Publication): UpdateFinding[] {
  const { start, numbers, waitingLists } = previousDigests(previous);
  const findings: UpdateFinding[] = [];
  if (start !== input.start) findings.push({ code: "other-previous", params: {} });
  else if (numbers !== input.numbers) findings.push({ code: "other-previous-numbers", params: {} });
  if (waitingLists !== input.waitingLists)
    findings.push({ code: "other-waiting-lists", params: {} });
  return findings;
}

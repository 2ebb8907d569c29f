import type { RunOptions, Settings } from "../../contract/options.js";
import { resolveSettings } from "../../options/check-options.js";
import type { Assignment, Input } from "../../problem/input.js";

import { checkReceipt } from "./check-receipt.js";
import { allocationDigest, inputDigests } from "./digests.js";
import { type Receipt, requireStart } from "./receipt.js";

export interface Replay {
  readonly settings: Settings;
  /** Which parts of the input are not the recorded ones, in plain words. */
  readonly changes: string[];
}

export function planReplay(
  input: Input,
  receipt: Receipt,
  start: readonly Assignment[] | undefined,
  backend: RunOptions["backend"],
): Replay {
  const { method, seed, cutAtStep, options } = checkReceipt(receipt, { path: "receipt" });
  const { timeLimit: _, start: recordedStart, ...recorded } = options;
  requireStart(options, start);
  const digests = { ...inputDigests(input), start: start && allocationDigest(start) };
  const changes = (["schools", "students", "priorities", "start"] as const)
    .filter((table) => digests[table] !== receipt.input[table])
    .map((table) =>
      table === "start"
        ? "The start is not the recorded one."
        : `The ${table} are not the recorded ones.`,
    );
  const settings = resolveSettings(
    { ...recorded, seed, backend, start: recordedStart === "given" ? start : recordedStart },
    method,
  );
  return { settings: { ...settings, cutAtStep }, changes };
}

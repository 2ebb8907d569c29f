import type { Finding } from "../../base/english/findings.js";
import type { RunOptions, Settings } from "../../contract/options.js";
import { resolveSettings } from "../../options/task-options.js";
import type { Assignment, Input } from "../../problem/input.js";
import { checkReceipt } from "./check-receipt.js";
import { allocationDigest, inputDigests } from "./digests.js";
import { type Receipt, requireStart, versionsOf } from "./receipt.js";

export interface Replay {
  readonly settings: Settings;
  /** Which parts of the input are not the recorded ones. */
  readonly changes: Finding[];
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
    .map(
      (table): Finding =>
        table === "start"
          ? { code: "other-start", params: {} }
          : { code: "other-table", params: { table } },
    );
  const settings = resolveSettings(
    { ...recorded, seed, backend, start: recordedStart === "given" ? start : recordedStart },
    method,
  );
  return { settings: { ...settings, cutAtStep, versions: versionsOf(receipt) }, changes };
}

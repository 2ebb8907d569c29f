import { inputDigests } from "../tasks/receipt/digests.js";
import type { Receipt } from "../tasks/receipt/receipt.js";
import { readFiles, readInput } from "./read.js";
import { Reading } from "./tables/reading.js";
import type { InputFiles, ReadOptions, ReadResult } from "./types.js";

const FIRST_RELEASE = "0.1.0";

/**
 * Reads the input that a receipt was made from. Release 0.1.0 misread some files, and its receipts are of
 * what it read. So where today's reading does not give the recorded tables and that one does, it is used.
 * Never for a later receipt: that reading passes over rules, so one could be added unnoticed.
 */
export async function readInputOf(
  receipt: Receipt,
  files: InputFiles,
  options: ReadOptions = {},
): Promise<ReadResult> {
  const isRecorded = ({ input }: ReadResult): boolean =>
    Object.entries(inputDigests(input)).every(
      ([table, digest]) => receipt.input[table as keyof Receipt["input"]] === digest,
    );
  const today = readInput(files, options);
  if (receipt.program !== FIRST_RELEASE || (await today.then(isRecorded, () => false)))
    return today;
  const reading = new Reading(options, true);
  reading.warn({ code: "read-as-first-release", params: {} });
  const then = readFiles(files, reading);
  return (await then.then(isRecorded, () => false)) ? then : today;
}

// What an update starts from.
import type { AllocateOptions, Assignment, Input, UpdateOptions } from "@schoolmatch/engine";
import {
  type InputFile,
  readAllocation,
  readReceipt,
  readWaitingLists,
} from "@schoolmatch/engine/formats";
import { unpackEvidence } from "@schoolmatch/engine/private/receipts";
import { bytesOf } from "../file-bytes.js";
import type { GivenFiles } from "../types.js";
import { required } from "./required.js";
import type { Run } from "./run.js";

/** The waiting lists go along, so that their order holds whatever has since been edited. */
export async function publishedAs(run: Run): Promise<UpdateOptions> {
  const { receipt, result } = run.record;
  return { allocation: result.allocation, receipt, waitingLists: await run.waitingLists() };
}

export async function publishedIn(
  files: GivenFiles,
  input: Input,
  asked: AllocateOptions,
): Promise<UpdateOptions> {
  const [allocation, receipt, lists] = await Promise.all(
    [files.allocation, files.receipt, files.waitingLists].map((file) => file && bytesOf(file)),
  );
  return {
    allocation: await assignmentsIn(required(allocation), input),
    waitingLists: lists && (await readWaitingLists(lists)),
    ...(receipt ? { receipt: readReceipt(unpackEvidence(receipt)?.receipt ?? receipt) } : asked),
  };
}

export async function assignmentsIn(file: InputFile, input: Input): Promise<Assignment[]> {
  return (await readAllocation(file, input)).allocation;
}

// What a command and its workers agree on.
import { createHash } from "node:crypto";
import { type Batch, RESULT_VERSIONS } from "@schoolmatch/engine/private/studies";
import { VERSION } from "@schoolmatch/engine/private/words";
import type { Reply } from "./reply.js";

/** Raise it with any change to a study, a job, a reply, or what the numbers of a run stand for. */
const PROTOCOL = 3;

const digest = createHash("sha256")
  .update(JSON.stringify([PROTOCOL, RESULT_VERSIONS]))
  .digest("hex");

/** Programs with the same identity give the same numbers. */
export const IDENTITY: string = `${VERSION}+${digest.slice(0, 8)}`;

/** Each identity has its own queue, so a worker never sees a batch that it might do differently. */
export const QUEUE_NAME: string = `schoolmatch-${IDENTITY}`;

export interface QueuedBatch extends Batch {
  /** Where the study lies. A job does not carry it, since it may hold a whole city. */
  readonly studyKey: string;
  /** The list for the reply. BullMQ's own events are trimmed whether or not they were read. */
  readonly repliesKey: string;
}

export interface QueuedReply {
  readonly jobId: string;
  readonly reply: Reply;
}

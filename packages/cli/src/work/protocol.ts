// What a command and its workers agree on.
import { createHash } from "node:crypto";
import { type Batch, RESULT_VERSIONS } from "@schoolmatch/engine/private/studies";
import { VERSION } from "@schoolmatch/engine/private/words";
import { Queue } from "bullmq";
import type { Redis } from "ioredis";

/** Raise it with any change to a study, a job, a reply, or what the numbers of a run stand for. */
const PROTOCOL = 4;

const digest = createHash("sha256")
  .update(JSON.stringify([PROTOCOL, RESULT_VERSIONS]))
  .digest("hex");

/** Programs with the same identity give the same numbers. */
export const IDENTITY: string = `${VERSION}+${digest.slice(0, 8)}`;

/** The name of a job that holds a study. A batch does not carry its study, which may hold a whole city. */
export const STUDY_JOB = "study";
/** How long a study or a reply outlasts a command that was killed, and how long an idle worker remembers a study. */
export const KEPT_SECONDS = 60;

export interface QueuedBatch {
  readonly batch: Batch;
  /** The id of the study's job. */
  readonly studyId: string;
}

/** Each identity has its own queue, so a worker never sees a batch that it might do differently. */
export function openQueue(connection: Redis): Queue {
  const streams = { events: { maxLen: 100 } };
  // A failure also reaches the call that it spoils.
  return new Queue(`schoolmatch-${IDENTITY}`, { connection, streams }).on("error", () => {});
}

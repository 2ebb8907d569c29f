import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Study } from "@schoolmatch/engine/private/studies";
import { countOf } from "@schoolmatch/engine/private/words";
import { type Job, Worker } from "bullmq";
import { ENDING_SIGNALS } from "../terminal/progress.js";
import { print, printWarnings } from "../terminal/text.js";
import type { Address } from "./address.js";
import { IDENTITY, KEPT_SECONDS, openQueue, type QueuedBatch, STUDY_JOB } from "./protocol.js";
import { connect, describeFailure, describeRefusal, withinTimeout } from "./redis.js";
import { failureReply, type Reply, resultReply } from "./reply.js";
import { Threads } from "./threads.js";

/** A killed worker's batches go to another within about this time. Threads do the work, so locks stay fresh. */
const LOCK_MS = 5000;
const STALLED_CHECK_MS = 2000;
const MOST_STALLS = 10;
const RETRY_MS = 1000;

/** Works on batches until Ctrl-C, and then finishes those that it has. */
export async function serveQueue(address: Address, threadCount: number): Promise<void> {
  const redis = await connect(address);
  const queue = openQueue(redis);
  const threads = new Threads(threadCount);
  let latest: { id: string; study: Promise<Study | undefined> } | undefined;
  // An idle worker does not hold on to students' data. Idle threads end, and start again when needed.
  const forget = setTimeout(() => {
    latest = undefined;
    threads.endIdle();
  }, KEPT_SECONDS * 1000).unref();

  // A job that fails is removed. If its command still lives, that hands it out again.
  const work = async ({ name, data: { studyId, batch } }: Job<QueuedBatch>): Promise<Reply> => {
    if (name === STUDY_JOB) throw new Error("The command has gone.");
    const requireStudy = async (): Promise<void> => {
      forget.refresh();
      if ((await queue.getJobState(studyId)) === "delayed") return;
      // Once its time is up, a study would wait behind all its own batches.
      await queue.remove(studyId);
      throw new Error("The study has gone.");
    };
    await requireStudy();
    if (latest?.id !== studyId)
      latest = { id: studyId, study: queue.getJob(studyId).then((job) => job?.data) };
    const study = await latest.study.catch(() => undefined);
    if (!study) {
      latest = undefined;
      throw new Error("The study could not be fetched.");
    }
    const reply = await threads
      .work(study, batch)
      .then(resultReply)
      .then((packed) => ({ ...packed, numbers: Array.from(packed.numbers) }), failureReply);
    await requireStudy();
    return reply;
  };
  const worker = new Worker(queue.name, work, {
    connection: redis,
    autorun: false,
    concurrency: threadCount,
    lockDuration: LOCK_MS,
    stalledInterval: STALLED_CHECK_MS,
    maxStalledCount: MOST_STALLS,
    runRetryDelay: RETRY_MS,
    removeOnComplete: { age: KEPT_SECONDS },
    removeOnFail: { count: 0 },
  });
  pauseAtRefusals(worker, address);
  try {
    // BullMQ opens a second connection, and never recovers if that is refused at first.
    await withinTimeout(worker.waitUntilReady());
  } catch (error) {
    await withinTimeout(worker.close(true), RETRY_MS).catch(() => {});
    redis.disconnect();
    throw new Error(describeFailure(error, address, "cannot be reached"));
  }
  worker.run().catch((error) => worker.emit("error", error));
  const ending = Promise.race(ENDING_SIGNALS.map((signal) => once(process, signal)));
  print(
    [
      `Working for ${address.name} on ${countOf(threadCount, "thread")}, as schoolmatch ${IDENTITY}. Ctrl-C stops.`,
    ],
    process.stderr,
  );

  await ending;
  await withinTimeout(worker.close(redis.status !== "ready"), 2 * LOCK_MS).catch(() => {});
  await threads.close();
  redis.disconnect();
}

/** BullMQ would ask a server that refuses, such as a full one, again without any pause. */
function pauseAtRefusals(worker: Worker, address: Address): void {
  let lastRefusal: string | undefined;
  worker.on("completed", () => {
    lastRefusal = undefined;
  });
  worker.on("error", async (error) => {
    const refusal = describeRefusal(error, address);
    if (!refusal || worker.isPaused()) return;
    if (refusal !== lastRefusal) printWarnings([refusal]);
    lastRefusal = refusal;
    await worker.pause(true);
    await sleep(RETRY_MS);
    if (!worker.closing) await worker.resume();
  });
}

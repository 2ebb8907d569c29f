import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Study } from "@schoolmatch/engine/private/studies";
import { countOf } from "@schoolmatch/engine/private/words";
import { type Job, Worker } from "bullmq";
import { ENDING_SIGNALS } from "../terminal/progress.js";
import { print, printWarnings } from "../terminal/text.js";
import type { Address } from "./address.js";
import { deliver, RENEWAL_MS, release, renew } from "./leases.js";
import { whyNoStudy } from "./peers.js";
import { IDENTITY, QUEUE_NAME, type QueuedBatch } from "./protocol.js";
import { connect } from "./redis.js";
import { describeRefusal, explainFailure } from "./refusals.js";
import { failureReply, resultReply } from "./reply.js";
import { Threads } from "./threads.js";
import { withinTimeout } from "./timeout.js";

/** A killed worker's batches go to another within about this time. Threads do the work, so locks stay fresh. */
const LOCK_MS = 5000;
const STALLED_CHECK_MS = 2000;
const MOST_STALLS = 10;
const RETRY_MS = 1000;
const FORGET_STUDY_MS = 60_000;

/** BullMQ asks a server that refuses, such as a full one, again without any pause. */
class PatientWorker extends Worker<QueuedBatch> {
  protected override async moveToActive(token: string, name?: string): Promise<Job<QueuedBatch>> {
    try {
      return await super.moveToActive(token, name);
    } catch (error) {
      await sleep(RETRY_MS);
      throw error;
    }
  }
}

/** Works on batches until Ctrl-C, and then finishes those that it has. */
export async function serveQueue(address: Address, threadCount: number): Promise<void> {
  const redis = await connect(address, "worker");
  const threads = new Threads(threadCount);
  // It owns no jobs, but keeps and clears the keys that BullMQ makes for it.
  const owner = randomUUID();
  let latest: { key: string; study: Promise<Study | null> } | undefined;
  // An idle worker does not hold on to students' data. Idle threads end, and start again when needed.
  const forget = setTimeout(() => {
    latest = undefined;
    threads.endIdle();
  }, FORGET_STUDY_MS).unref();
  const warned = new Set<string>();
  const warn = (warning: string | undefined): void => {
    if (warning === undefined || warned.has(warning)) return;
    warned.add(warning);
    printWarnings([warning]);
  };

  // A job that ends without a reply is handed out again, if its command still lives.
  const work = async ({ id = "", data }: Job<QueuedBatch>): Promise<void> => {
    const { studyKey, first, count, trials } = data;
    // A job that has expired comes without its data.
    if (!studyKey || !(await redis.exists(studyKey))) return;
    if (latest?.key !== studyKey)
      latest = {
        key: studyKey,
        study: redis.get(studyKey).then((text) => JSON.parse(text ?? "null")),
      };
    forget.refresh();
    const study = await latest.study.catch(() => null);
    if (!study) {
      latest = undefined;
      return;
    }
    const reply = await threads
      .work(study, { first, count, trials })
      .then(resultReply)
      .then((packed) => ({ ...packed, numbers: Array.from(packed.numbers) }), failureReply);
    forget.refresh();
    await deliver(redis, data, { jobId: id, reply });
    warned.clear();
  };
  const worker = new PatientWorker(QUEUE_NAME, work, {
    connection: redis,
    autorun: false,
    concurrency: threadCount,
    lockDuration: LOCK_MS,
    stalledInterval: STALLED_CHECK_MS,
    maxStalledCount: MOST_STALLS,
    runRetryDelay: RETRY_MS,
    removeOnComplete: { count: 0 },
    removeOnFail: { count: 0 },
  });
  worker.on("error", (error) => warn(describeRefusal(error, address)));
  try {
    // BullMQ opens a second connection, and never recovers if that is refused at first.
    await withinTimeout(worker.waitUntilReady());
  } catch (error) {
    const failure = await explainFailure(error, redis, address, "cannot be reached");
    await withinTimeout(worker.close(true), RETRY_MS).catch(() => {});
    redis.disconnect();
    throw new Error(failure);
  }
  worker.run().catch((error) => worker.emit("error", error));
  const heartbeat = setInterval(() => {
    if (redis.status !== "ready") return;
    renew(redis, owner).catch(() => {});
    if (!latest) whyNoStudy(redis, address).then(warn);
  }, RENEWAL_MS);
  const ending = Promise.race(ENDING_SIGNALS.map((signal) => once(process, signal)));
  print(
    [
      `Working for ${address.name} on ${countOf(threadCount, "thread")}, as schoolmatch ${IDENTITY}. Ctrl-C stops.`,
    ],
    process.stderr,
  );

  await ending;
  await withinTimeout(worker.close(redis.status !== "ready"), 2 * LOCK_MS).catch(() => {});
  clearInterval(heartbeat);
  await withinTimeout(release(redis, owner, []), RENEWAL_MS).catch(() => {});
  await threads.close();
  redis.disconnect();
}

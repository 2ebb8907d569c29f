import { once } from "node:events";
import type { Study } from "@schoolmatch/engine/private/studies";
import { countOf, VERSION } from "@schoolmatch/engine/private/words";
import { Worker } from "bullmq";
import { print, printWarnings } from "../terminal/text.js";
import { connect, QUEUE_NAME, type QueuedBatch, serverName, withinTimeout } from "./redis.js";
import { failureReply, type Reply, resultReply } from "./reply.js";
import { Threads } from "./threads.js";

/** A killed worker's batches go to another within about this time. Threads do the work, so locks stay fresh. */
const LOCK_MS = 5000;
const STALLED_CHECK_MS = 2000;
const MOST_STALLS = 10;
const FORGET_STUDY_MS = 60_000;

/** Works on batches until Ctrl-C, and then finishes those that it has. */
export async function serveQueue(address: string, threadCount: number): Promise<void> {
  const redis = await connect(address);
  const server = serverName(address);
  const threads = new Threads(threadCount);
  let latest: { key: string; study: Promise<Study | null> } | undefined;
  // An idle worker does not hold on to students' data. Idle threads end, and start again when needed.
  const forget = setTimeout(() => {
    latest = undefined;
    threads.endIdle();
  }, FORGET_STUDY_MS).unref();

  const work = async ({ studyKey, program, first, count }: QueuedBatch): Promise<Reply> => {
    if (program !== VERSION)
      return {
        failure: `A worker runs schoolmatch ${VERSION}, not ${program}. Use one release everywhere.`,
      };
    if (latest?.key !== studyKey)
      latest = {
        key: studyKey,
        study: redis.get(studyKey).then((text) => JSON.parse(text ?? "null")),
      };
    const [study, exists] = await Promise.all([latest.study, redis.exists(studyKey)]);
    if (!study || !exists) return { failure: "The study is no longer on the server." };
    return threads
      .work(study, { first, count })
      .then(resultReply)
      .then((reply) => ({ ...reply, numbers: Array.from(reply.numbers) }), failureReply)
      .finally(() => forget.refresh());
  };
  const worker = new Worker<QueuedBatch, Reply>(QUEUE_NAME, ({ data }) => work(data), {
    connection: redis,
    concurrency: threadCount,
    lockDuration: LOCK_MS,
    stalledInterval: STALLED_CHECK_MS,
    maxStalledCount: MOST_STALLS,
  });
  worker.on("error", () => {});
  let connected = true;
  redis.on("ready", () => {
    connected = true;
  });
  redis.on("reconnecting", () => {
    if (connected) printWarnings([`Lost ${server}. Trying again until it is back.`]);
    connected = false;
  });
  print(
    [`Working for ${server} on ${countOf(threadCount, "thread")}. Ctrl-C stops.`],
    process.stderr,
  );

  await Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
  await withinTimeout(worker.close(!connected), 2 * LOCK_MS).catch(() => {});
  await threads.close();
  redis.disconnect();
}

import { randomUUID } from "node:crypto";
import type { Batch, BatchResult, Study } from "@schoolmatch/engine/private/studies";
import { VERSION } from "@schoolmatch/engine/private/words";
import { Queue, QueueEvents } from "bullmq";
import type { Redis } from "ioredis";
import { printWarnings } from "../terminal/text.js";
import { connect, QUEUE_NAME, type QueuedBatch, serverName, withinTimeout } from "./redis.js";
import { fromReply, type Reply } from "./reply.js";
import type { ClosableWorkforce } from "./threads.js";

const HEARTBEAT_MS = 2000;
/** The study, and with it the students' data, leaves the server this long after a killed command. */
const STUDY_LIFE_SECONDS = 60;
const LONGEST_SILENCE_MS = 10_000;

/** Hands batches to `schoolmatch worker` processes through BullMQ. */
export class QueueWorkforce implements ClosableWorkforce {
  /** Enough to keep many machines busy while a killed worker's batch waits to be handed out again. */
  readonly width = 512;
  readonly batchMs = 1000;
  private readonly queue: Queue<QueuedBatch>;
  private readonly events: QueueEvents;
  private readonly studies = new Map<Study, Promise<string>>();
  private readonly waiting = new Map<string, (reply: Reply) => void>();
  private readonly heartbeat: NodeJS.Timeout;
  private warned = false;

  static async open(address: string): Promise<QueueWorkforce> {
    const workforce = new QueueWorkforce(await connect(address), serverName(address));
    await workforce.events.waitUntilReady();
    return workforce;
  }

  private constructor(
    private readonly redis: Redis,
    private readonly server: string,
  ) {
    this.queue = new Queue(QUEUE_NAME, { connection: redis });
    // From the start of the stream, so that no result can slip past before the listening begins.
    this.events = new QueueEvents(QUEUE_NAME, { connection: redis, lastEventId: "0" });
    // The heartbeat tells a hiccup from a server that is gone.
    this.queue.on("error", () => {});
    this.events.on("error", () => {});
    this.events.on("completed", ({ jobId, returnvalue }) =>
      this.waiting.get(jobId)?.(returnvalue as unknown as Reply),
    );
    this.events.on("failed", ({ jobId, failedReason }) =>
      this.waiting.get(jobId)?.({ failure: `A worker failed: ${failedReason}` }),
    );
    this.heartbeat = setInterval(() => this.beat(), HEARTBEAT_MS);
  }

  async work(study: Study, batch: Batch): Promise<BatchResult> {
    const jobId = randomUUID();
    const reply = new Promise<Reply>((resolve) => this.waiting.set(jobId, resolve));
    const sent = this.store(study).then((studyKey) =>
      this.queue.add(
        "batch",
        { ...batch, studyKey, program: VERSION },
        { jobId, removeOnComplete: true, removeOnFail: true },
      ),
    );
    try {
      return fromReply(await Promise.race([reply, sent.then(() => reply)]));
    } finally {
      this.waiting.delete(jobId);
    }
  }

  async close(): Promise<void> {
    clearInterval(this.heartbeat);
    const tidy = async (): Promise<void> => {
      for (const key of this.studies.values()) await this.redis.del(await key);
      await Promise.all([...this.waiting.keys()].map((jobId) => this.queue.remove(jobId)));
    };
    await withinTimeout(tidy(), HEARTBEAT_MS).catch(() => {});
    await withinTimeout(Promise.all([this.events.close(), this.queue.close()]), HEARTBEAT_MS).catch(
      () => {},
    );
    this.redis.disconnect();
  }

  private store(study: Study): Promise<string> {
    const key = `${QUEUE_NAME}:study:${randomUUID()}`;
    const stored =
      this.studies.get(study) ??
      this.redis.set(key, JSON.stringify(study), "EX", STUDY_LIFE_SECONDS).then(() => key);
    this.studies.set(study, stored);
    return stored;
  }

  private async beat(): Promise<void> {
    const keepStudies = async (): Promise<void> => {
      for (const key of this.studies.values()) {
        if ((await this.redis.expire(await key, STUDY_LIFE_SECONDS)) === 0)
          throw new Error("it has lost the study");
      }
    };
    try {
      await withinTimeout(keepStudies(), LONGEST_SILENCE_MS);
    } catch (error) {
      const failure = `The Redis server at ${this.server} is gone: ${(error as Error).message}. Runs stored with --out are kept.`;
      for (const resolve of this.waiting.values()) resolve({ failure });
      return;
    }
    if (this.warned || (await this.queue.getWorkersCount().catch(() => 1)) > 0) return;
    this.warned = true;
    printWarnings([
      `Waiting for a worker. Start one with: schoolmatch worker --queue ${this.server}`,
    ]);
  }
}

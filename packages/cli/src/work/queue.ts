import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { type Pseudonymous, withPseudonyms } from "@schoolmatch/engine/private/pseudonyms";
import type { Batch, BatchResult, Study } from "@schoolmatch/engine/private/studies";
import type { Job, JobType, Queue } from "bullmq";
import type { Redis } from "ioredis";
import { printWarnings } from "../terminal/text.js";
import { type Address, QUEUE_VARIABLE } from "./address.js";
import { IDENTITY, KEPT_SECONDS, openQueue, type QueuedBatch, STUDY_JOB } from "./protocol.js";
import { connect, describeFailure, withinTimeout } from "./redis.js";
import { fromReply, type Reply } from "./reply.js";
import type { ClosableWorkforce } from "./threads.js";

const ROUND_MS = 50;
const LONGEST_SILENCE_MS = 10_000;
/** How long nothing may arrive before the command looks whether there is a worker. */
const PATIENCE_MS = 2000;
/** Losses with no reply between them, after which handing out again is not going to help. */
const MOST_LOSSES = 10;

interface Order {
  readonly data: QueuedBatch;
  isSent: boolean;
  resolve(reply: Reply): void;
}

interface SentStudy extends Pseudonymous {
  readonly id: string;
  job?: Job;
}

/**
 * Hands batches to `schoolmatch worker` processes through BullMQ. It trusts the server with nothing:
 * students go by pseudonyms, and a study or batch that is no longer there is sent again.
 * A batch gives the same numbers each time.
 */
export class QueueWorkforce implements ClosableWorkforce {
  /** Enough to keep many machines busy while a killed worker's batch waits to be handed out again. */
  readonly width = 512;
  readonly batchMs = 1000;
  /** The ids of all its jobs start with this. */
  private readonly owner = randomUUID();
  private readonly queue: Queue;
  private readonly studies = new Map<Study, SentStudy>();
  /** Those without a reply, by the id of their job. */
  private readonly orders = new Map<string, Order>();
  private readonly running: Promise<void>;
  private closing: Promise<void> | undefined;
  private failure: string | undefined;
  private lastWarning: string | undefined;
  private jobs = 0;
  private losses = 0;
  private quietSince = performance.now();

  static async open(address: Address): Promise<QueueWorkforce> {
    return new QueueWorkforce(await connect(address), address);
  }

  private constructor(
    private readonly redis: Redis,
    private readonly address: Address,
  ) {
    this.queue = openQueue(redis);
    this.running = this.run();
  }

  async work(study: Study, batch: Batch): Promise<BatchResult> {
    if (this.failure) throw new Error(this.failure);
    const sent = this.studies.get(study) ?? { ...withPseudonyms(study), id: this.nextId() };
    this.studies.set(study, sent);
    const reply = await new Promise<Reply>((resolve) =>
      this.orders.set(this.nextId(), { data: { batch, studyId: sent.id }, isSent: false, resolve }),
    );
    return fromReply(
      "numbers" in reply
        ? { ...reply, warnings: sent.restore(reply.warnings) }
        : sent.restore(reply),
    );
  }

  close(): Promise<void> {
    this.closing ??= this.leave();
    return this.closing;
  }

  private nextId(): string {
    return `${this.owner}-${this.jobs++}`;
  }

  private async run(): Promise<void> {
    while (!this.closing && !this.failure) {
      await withinTimeout(this.completeRound(), LONGEST_SILENCE_MS).catch((error) =>
        this.fail(describeFailure(error, this.address, "is gone")),
      );
      await sleep(ROUND_MS);
    }
  }

  /** A connection that breaks takes commands with it, so a round may need several tries. */
  private async completeRound(): Promise<void> {
    while (!this.closing && !this.failure) {
      try {
        return await this.round();
      } catch (error) {
        if (this.redis.status === "ready") throw error;
        await sleep(ROUND_MS);
      }
    }
  }

  /** It asks for the jobs, since events that come while the command is suspended or cut off are lost. */
  private async round(): Promise<void> {
    for (const sent of this.studies.values()) await this.park(sent);
    await this.handOut();
    for (const id of await this.ownJobs(["completed"])) {
      const reply: Reply | undefined = (await this.queue.getJob(id))?.returnvalue;
      await this.queue.remove(id);
      if (!reply) continue;
      this.orders.get(id)?.resolve(reply);
      this.orders.delete(id);
      [this.losses, this.quietSince, this.lastWarning] = [0, performance.now(), undefined];
    }
    if (performance.now() - this.quietSince > PATIENCE_MS) await this.lookForWorker();
  }

  /** A study is a job that is put off for as long as its command lives. A worker who gets it drops it. */
  private async park(sent: SentStudy): Promise<void> {
    const delay = KEPT_SECONDS * 1000;
    try {
      await sent.job?.changeDelay(delay);
      // A full server refuses this. Otherwise the command would wait while no worker can do a thing.
      await sent.job?.updateProgress(0);
    } catch {
      sent.job = undefined;
      await this.queue.remove(sent.id);
    }
    sent.job ??= await this.queue.add(STUDY_JOB, sent.study, { jobId: sent.id, delay });
  }

  private async handOut(): Promise<void> {
    const orders = [...this.orders];
    const held = new Set(await this.ownJobs(["wait", "active", "completed"]));
    const missing = orders.filter(([id]) => !held.has(id));
    if (missing.some(([, { isSent }]) => isSent)) this.noteLoss();
    for (const [, order] of missing) order.isSent = true;
    await this.queue.addBulk(
      missing.map(([jobId, { data }]) => ({ name: "batch", data, opts: { jobId } })),
    );
  }

  private async ownJobs(states: JobType[]): Promise<string[]> {
    return (await this.queue.getRanges(states, 0, -1)).filter((id) => id.startsWith(this.owner));
  }

  private async lookForWorker(): Promise<void> {
    this.quietSince = performance.now();
    const { name, database, hasPassword } = this.address;
    // It lists the workers of all databases, and a server may refuse to list any.
    const workers = await this.queue.getWorkers().catch(() => []);
    if (workers.some(({ db }) => Number(db) === database)) return;
    const start = hasPassword
      ? `Set ${QUEUE_VARIABLE} to the address of ${name} with its password, and start one with: schoolmatch worker --queue`
      : `Start one with: schoolmatch worker --queue ${name}`;
    this.warn(`Waiting for a worker that runs schoolmatch ${IDENTITY}. ${start}`);
  }

  private noteLoss(): void {
    const { name } = this.address;
    if (++this.losses < MOST_LOSSES)
      this.warn(`Batches were lost on ${name}. Handing them out again.`);
    else
      this.fail(
        `Batches keep getting lost on ${name}. Check that its maxmemory-policy is noeviction, and that the workers do not crash.`,
      );
  }

  private async leave(): Promise<void> {
    // A round under way could still add jobs.
    const removed = this.running.then(() => this.removeJobs());
    await withinTimeout(removed, this.redis.status === "ready" ? undefined : 1000).catch(() =>
      printWarnings([
        `The study could not be removed from ${this.address.name}. A running worker removes it after ${KEPT_SECONDS} seconds.`,
      ]),
    );
    await withinTimeout(this.queue.close(), 1000).catch(() => {});
    this.redis.disconnect();
  }

  /** A batch that is under way cannot be removed. Its worker drops it, on finding the study gone. */
  private async removeJobs(): Promise<void> {
    for (const { id } of this.studies.values()) await this.queue.remove(id);
    const ids = await this.ownJobs(["wait", "active", "completed"]);
    await Promise.all(ids.map((id) => this.queue.remove(id)));
    // BullMQ copies each reply into its events, which nobody reads.
    await this.queue.trimEvents(0);
  }

  private warn(warning: string): void {
    if (warning !== this.lastWarning) printWarnings([warning]);
    this.lastWarning = warning;
  }

  private fail(cause: string): void {
    const failure = `${cause} Runs stored with --out are kept.`;
    this.failure = failure;
    for (const { resolve } of this.orders.values()) resolve({ failure });
  }
}

import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { type Pseudonymous, withPseudonyms } from "@schoolmatch/engine/private/pseudonyms";
import type { Batch, BatchResult, Study } from "@schoolmatch/engine/private/studies";
import { Queue } from "bullmq";
import type { Redis } from "ioredis";
import { printWarnings } from "../terminal/text.js";
import type { Address } from "./address.js";
import { collect, LEASE_SECONDS, RENEWAL_MS, release, renew, requireRoom } from "./leases.js";
import { whyNoWorker } from "./peers.js";
import { QUEUE_NAME, type QueuedBatch } from "./protocol.js";
import { connect } from "./redis.js";
import { describeRefusal, explainFailure } from "./refusals.js";
import { fromReply, type Reply } from "./reply.js";
import type { ClosableWorkforce } from "./threads.js";
import { withinTimeout } from "./timeout.js";

const ROUND_MS = 50;
const LONGEST_SILENCE_MS = 10_000;
/** How long nothing may arrive before the command looks for the reason. */
const PATIENCE_MS = 2000;
/** Losses with no reply between them, after which handing out again is not going to help. */
const MOST_LOSSES = 10;

interface Order {
  readonly data: QueuedBatch;
  resolve(reply: Reply): void;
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
  private readonly owner = randomUUID();
  private readonly repliesKey = `schoolmatch:replies:${this.owner}`;
  private readonly queue: Queue<QueuedBatch>;
  private readonly studies = new Map<Study, Pseudonymous & { key: string }>();
  private readonly unsent: Order[] = [];
  /** By the id of their job. */
  private readonly sent = new Map<string, Order>();
  private readonly running: Promise<void>;
  private closing: Promise<void> | undefined;
  private failure: string | undefined;
  private lastError: unknown;
  private lastWarning: string | undefined;
  private jobs = 0;
  private losses = 0;
  private renewedAt = 0;
  private quietSince = performance.now();

  static async open(address: Address): Promise<QueueWorkforce> {
    return new QueueWorkforce(await connect(address, "command"), address);
  }

  private constructor(
    private readonly redis: Redis,
    private readonly address: Address,
  ) {
    this.queue = new Queue(QUEUE_NAME, { connection: redis, skipMetasUpdate: true });
    this.queue.on("error", (error) => {
      this.lastError = error;
    });
    this.running = this.run();
  }

  async work(study: Study, batch: Batch): Promise<BatchResult> {
    if (this.failure) throw new Error(this.failure);
    const sent = this.studies.get(study) ?? {
      ...withPseudonyms(study),
      key: `schoolmatch:study:${randomUUID()}`,
    };
    this.studies.set(study, sent);
    const data = { ...batch, studyKey: sent.key, repliesKey: this.repliesKey };
    const reply = await new Promise<Reply>((resolve) => this.unsent.push({ data, resolve }));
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

  private async leave(): Promise<void> {
    const keys = [this.repliesKey, ...Array.from(this.studies.values(), ({ key }) => key)];
    // A round under way could still add jobs.
    const released = this.running.then(() => release(this.redis, this.owner, keys));
    await withinTimeout(released, this.redis.status === "ready" ? undefined : RENEWAL_MS).catch(
      () =>
        printWarnings([
          `The study could not be removed from ${this.address.name}. It expires there within ${LEASE_SECONDS} seconds.`,
        ]),
    );
    await withinTimeout(this.queue.close(), RENEWAL_MS).catch(() => {});
    this.redis.disconnect();
  }

  private async run(): Promise<void> {
    while (!this.closing && !this.failure) {
      await withinTimeout(this.completeRound(), LONGEST_SILENCE_MS).catch(async (error) =>
        this.fail(
          await explainFailure(this.lastError ?? error, this.redis, this.address, "is gone"),
        ),
      );
      await sleep(ROUND_MS);
    }
  }

  /** A connection that breaks takes commands with it, so a round may need several tries. */
  private async completeRound(): Promise<void> {
    while (!this.closing && !this.failure) {
      try {
        await this.round();
        this.lastError = undefined;
        return;
      } catch (error) {
        this.lastError = error;
        if (this.redis.status === "ready" && describeRefusal(error, this.address)) throw error;
        await sleep(ROUND_MS);
      }
    }
  }

  private async round(): Promise<void> {
    const due = this.unsent.length > 0 || performance.now() - this.renewedAt > RENEWAL_MS;
    const held = due ? await this.handOut() : undefined;
    // A worker replies before it ends the job. So a job that was gone above has its reply here, or none.
    for (const { jobId, reply } of await collect(this.redis, this.repliesKey)) {
      this.sent.get(jobId)?.resolve(reply);
      this.sent.delete(jobId);
      [this.losses, this.quietSince, this.lastWarning] = [0, performance.now(), undefined];
    }
    if (held) this.takeBack([...this.sent].filter(([jobId]) => !held.has(jobId)));
    if (performance.now() - this.quietSince < PATIENCE_MS) return;
    this.quietSince = performance.now();
    const reason = await whyNoWorker(this.redis, this.address);
    if (reason) this.warn(reason);
  }

  /** Gives the jobs that the server has after that. */
  private async handOut(): Promise<Set<string>> {
    await requireRoom(this.redis);
    for (const { study, key } of this.studies.values()) {
      if ((await this.redis.expire(key, LEASE_SECONDS)) === 0)
        await this.redis.set(key, JSON.stringify(study), "EX", LEASE_SECONDS);
    }
    const jobs = this.unsent.splice(0).map((order) => {
      const jobId = `${this.owner}-${this.jobs++}`;
      this.sent.set(jobId, order);
      return { name: "batch", data: order.data, opts: { jobId } };
    });
    if (jobs.length > 0) await this.queue.addBulk(jobs);
    const held = await renew(this.redis, this.owner);
    this.renewedAt = performance.now();
    return held;
  }

  private takeBack(lost: readonly [string, Order][]): void {
    if (lost.length === 0) return;
    for (const [jobId, order] of lost) {
      this.sent.delete(jobId);
      this.unsent.push(order);
    }
    if (++this.losses < MOST_LOSSES)
      this.warn(`Batches were lost on ${this.address.name}. Handing them out again.`);
    else
      this.fail(
        `Batches keep getting lost on ${this.address.name}. Check that its maxmemory-policy is noeviction, and that the workers do not crash.`,
      );
  }

  private warn(warning: string): void {
    if (warning !== this.lastWarning) printWarnings([warning]);
    this.lastWarning = warning;
  }

  private fail(cause: string): void {
    const failure = `${cause} Runs stored with --out are kept.`;
    this.failure = failure;
    for (const { resolve } of [...this.sent.values(), ...this.unsent]) resolve({ failure });
  }
}

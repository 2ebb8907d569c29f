import { Worker } from "node:worker_threads";
import type { Batch, BatchResult, Study, Workforce } from "@schoolmatch/engine/private/studies";
import { failureReply, fromReply, type Reply } from "./reply.js";
import type { Order } from "./thread.js";

export interface ClosableWorkforce extends Workforce {
  close(): Promise<void>;
}

interface Thread {
  readonly worker: Worker;
  /** For the orders that it has, oldest first. */
  readonly waiting: ((reply: Reply) => void)[];
  study?: Study;
}

/** Each thread has more batches lined up, so that it does not wait for a slower one to be received. */
const BATCHES_PER_THREAD = 3;
// Every bundle lies in one folder.
const THREAD_SCRIPT = new URL(/* @vite-ignore */ "./thread.js", import.meta.url);

export class Threads implements ClosableWorkforce {
  readonly width: number;
  readonly batchMs = 100;
  private threads: Thread[] = [];

  constructor(private readonly count: number) {
    this.width = count * BATCHES_PER_THREAD;
  }

  async work(study: Study, batch: Batch): Promise<BatchResult> {
    const [leastBusy] = this.threads.toSorted(
      (first, second) => first.waiting.length - second.waiting.length,
    );
    const thread =
      leastBusy?.waiting.length === 0 || this.threads.length === this.count
        ? leastBusy
        : this.start();
    const order: Order = thread.study === study ? { batch } : { study, batch };
    thread.study = study;
    thread.worker.postMessage(order);
    return fromReply(await new Promise<Reply>((resolve) => thread.waiting.push(resolve)));
  }

  /** Lets the first thread load its code while the study is still being checked. */
  startFirst(): this {
    this.start();
    return this;
  }

  endIdle(): void {
    for (const { worker, waiting } of this.threads) if (waiting.length === 0) worker.terminate();
    this.threads = this.threads.filter(({ waiting }) => waiting.length > 0);
  }

  async close(): Promise<void> {
    await Promise.all(this.threads.map(({ worker }) => worker.terminate()));
  }

  private start(): Thread {
    const thread: Thread = { worker: new Worker(THREAD_SCRIPT), waiting: [] };
    thread.worker.on("message", (reply: Reply) => thread.waiting.shift()?.(reply));
    thread.worker.on("error", (error) => {
      this.threads = this.threads.filter((other) => other !== thread);
      for (const resolve of thread.waiting.splice(0)) resolve(failureReply(error));
    });
    this.threads.push(thread);
    return thread;
  }
}

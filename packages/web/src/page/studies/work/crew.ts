import type { Batch, BatchResult, Study, Workforce } from "@schoolmatch/engine/private/studies";
import { type Remote, wrap } from "comlink";
import type { Hand } from "./hand.js";

/** Has the page start a worker, and gives the line to it. */
export type Hire = () => Promise<MessagePort>;

interface Member {
  readonly hand: Promise<Remote<Hand>>;
  batches: number;
  study?: Study;
}

/** Each hand has more batches lined up, so that it does not wait for a slower one to be received. */
const BATCHES_PER_HAND = 3;

export const DISMISSED: Error = new Error("The crew was dismissed.");

/** A worker for each core, hired as the work asks for them. */
export class Crew implements Workforce {
  readonly width: number;
  readonly batchMs = 100;
  private readonly size = navigator.hardwareConcurrency || 2;
  private readonly members: Member[] = [];
  private readonly waiting = new Set<(reason: Error) => void>();
  private isDismissed = false;

  constructor(private readonly hire: Hire) {
    this.width = this.size * BATCHES_PER_HAND;
  }

  work(study: Study, batch: Batch): Promise<BatchResult> {
    if (this.isDismissed) return Promise.reject(DISMISSED);
    const member = this.leastBusy();
    const news = member.study === study ? undefined : study;
    member.study = study;
    member.batches++;
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      member.hand
        .then((hand) => hand.work(batch, news))
        .finally(() => {
          member.batches--;
          this.waiting.delete(reject);
        })
        .then(resolve, reject);
    });
  }

  /** Gives up the batches under way, however long they would take. */
  dismiss(): void {
    this.isDismissed = true;
    for (const reject of this.waiting) reject(DISMISSED);
  }

  private leastBusy(): Member {
    const [member] = this.members.toSorted((one, other) => one.batches - other.batches);
    if (member?.batches === 0 || this.members.length === this.size) return member;
    const hired = { hand: this.hire().then((port) => wrap<Hand>(port)), batches: 0 };
    this.members.push(hired);
    return hired;
  }
}

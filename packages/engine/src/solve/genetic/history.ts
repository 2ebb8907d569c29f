import type { Generation } from "../contract/evolution.js";

const MOST_POINTS = 200;

/** Keeps evenly spaced generations and the last, so that a long run takes no more memory than a short one. */
export class History {
  private kept: Generation[] = [];
  private latest: Generation | undefined;
  private stride = 1;

  add(progress: Generation): void {
    this.latest = progress;
    if (progress.generation % this.stride === 0) this.kept.push(progress);
    if (this.kept.length < MOST_POINTS) return;
    this.stride *= 2;
    this.kept = this.kept.filter(({ generation }) => generation % this.stride === 0);
  }

  points(): Generation[] {
    return this.latest && this.latest !== this.kept.at(-1)
      ? [...this.kept, this.latest]
      : this.kept;
  }
}

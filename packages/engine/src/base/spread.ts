/** One measure over many draws. */
export interface Spread {
  readonly mean: number;
  /** The sample standard deviation; 0 for a single draw. */
  readonly sd: number;
  readonly min: number;
  readonly max: number;
}

/** Welford's running mean and variance: memory does not grow with the draws. */
export class Tally {
  count = 0;
  private mean = 0;
  private squares = 0;
  private min = Infinity;
  private max = -Infinity;

  add(value: number): void {
    const deviation = value - this.mean;
    this.mean += deviation / ++this.count;
    this.squares += deviation * (value - this.mean);
    this.min = Math.min(this.min, value);
    this.max = Math.max(this.max, value);
  }

  spread(): Spread {
    const sd = this.count > 1 ? Math.sqrt(this.squares / (this.count - 1)) : 0;
    return { mean: this.mean, sd, min: this.min, max: this.max };
  }
}

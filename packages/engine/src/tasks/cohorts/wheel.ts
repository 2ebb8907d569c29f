/** An index below `count`, in proportion to its weight, for a `fraction` that is uniform in [0, 1). */
export function pickIndex(weights: ArrayLike<number>, count: number, fraction: number): number {
  let total = 0;
  for (let index = 0; index < count; index++) total += weights[index];
  let pointer = fraction * total;
  let drawn = 0;
  for (let index = 0; index < count && pointer >= 0; index++) {
    if (weights[index] > 0) drawn = index;
    pointer -= weights[index];
  }
  return drawn;
}

/** As a share of the total. Rounding moves a sum of 20,000 weights a hundred times less. */
const MARGIN = 1e-9;

/**
 * Picks what `pickIndex` does with some weights set to 0, without reading them all. The weights lie end to end, and
 * the pointer steps over those that are taken. Where rounding could decide, `pickIndex` itself is asked.
 */
export class Wheel {
  /** Where each weight starts, and lastly where the last one ends. */
  private readonly starts: Float64Array;
  /** For each of as many equal parts as there are weights, the weight in which it begins. */
  private readonly guide: Uint16Array;
  private readonly partsPerWeight: number;

  constructor(readonly weights: Float64Array) {
    const count = weights.length;
    this.starts = new Float64Array(count + 1);
    for (let index = 0; index < count; index++)
      this.starts[index + 1] = this.starts[index] + weights[index];
    this.partsPerWeight = count / this.starts[count];
    this.guide = new Uint16Array(count + 1);
    for (let part = 0, index = 0; part <= count; part++) {
      while (index < count - 1 && this.starts[index + 1] * this.partsPerWeight <= part) index++;
      this.guide[part] = index;
    }
  }

  /** The first `takenCount` of `taken` are the indexes to leave out, from low to high. */
  weightLeft(taken: Int32Array, takenCount: number): number {
    let left = this.starts[this.weights.length];
    for (let place = 0; place < takenCount; place++) left -= this.weights[taken[place]];
    return left;
  }

  /** `weightLeft` need only be right to within rounding. */
  pick(fraction: number, weightLeft: number, taken: Int32Array, takenCount: number): number {
    const { weights, starts, guide } = this;
    const count = weights.length;
    let pointer = fraction * weightLeft;
    for (let place = 0; place < takenCount && starts[taken[place]] <= pointer; place++)
      pointer += weights[taken[place]];

    let index = guide[Math.min(count, (pointer * this.partsPerWeight) >>> 0)];
    while (index < count - 1 && starts[index + 1] <= pointer) index++;
    const margin = MARGIN * starts[count];
    if (pointer - starts[index] > margin && starts[index + 1] - pointer > margin) return index;
    const left = weights.slice();
    for (let place = 0; place < takenCount; place++) left[taken[place]] = 0;
    return pickIndex(left, count, fraction);
  }
}

import { I32Array, newI32Array } from "../platform/memory";

/** The stretches of students who have the same first choice, for `platform/seat-by-vectors.ts`. Only WASM finds them. */
export class Stretches {
  count: i32 = 0;
  readonly end: I32Array = newI32Array(this.most);
  /** For each set of lanes, a vector: the lanes in it, and for each lane how many of the set come before it. */
  readonly lanesIn: I32Array = newI32Array(this.lanes << this.lanes);
  readonly lanesBefore: I32Array = newI32Array(this.lanes << this.lanes);

  constructor(
    readonly most: i32,
    readonly lanes: i32,
  ) {}
}

import { NONE } from "../constants";
import {
  F64Array,
  I32Array,
  newF64Array,
  newI32Array,
  newU8Array,
  newU16Array,
  U8Array,
  U16Array,
} from "../platform/memory";

/** The moves that would take a child to its mate, as edges between schools. Edge `i` moves `selected[i]`. */
export class Differences {
  readonly origin: U16Array = newU16Array(this.studentCount);
  readonly target: U16Array = newU16Array(this.studentCount);
  readonly position: U8Array = newU8Array(this.studentCount);
  readonly loss: F64Array = newF64Array(this.studentCount);
  /** The edges in random order. */
  readonly order: I32Array = newI32Array(this.studentCount);
  /** By school, a linked list of the edges that leave it and have not been walked. */
  readonly firstLeaving: I32Array = newI32Array(this.schoolCount + 1).fill(NONE);
  readonly nextLeaving: I32Array = newI32Array(this.studentCount);

  constructor(
    readonly studentCount: i32,
    readonly schoolCount: i32,
  ) {}
}

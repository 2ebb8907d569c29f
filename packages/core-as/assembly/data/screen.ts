import { POSITION_COUNT } from "../constants";
import {
  F64Array,
  newF64Array,
  newU8Array,
  newU16Array,
  U8Array,
  U16Array,
  VECTOR_BYTES,
} from "../platform/memory";

/** The screen reads so many positions of a list. A student whose later ones may matter always passes. */
export const HEAD: i32 = 4;
export const LANES: i32 = 2;
/** A school's row is two vectors: what it adds to a move onward and to a closing, and twice what it adds to an exit. */
export const ROW: i32 = 2 * LANES;

/** The tables of `platform/screen.ts`. Only WASM makes them. */
export class Screen {
  /** By student, the schools at the head of their list. One that they may not get is `barred`. */
  readonly heads: U16Array;
  /** By student, all bits set for one who has friends. Their head is empty. */
  readonly alwaysPasses: U8Array;
  readonly rows: F64Array;
  /** The row of a school that does not exist. */
  readonly barred: i32;
  /** By a student's position and then by one in the head, a vector with the loss of that move. */
  readonly losses: F64Array = newF64Array(POSITION_COUNT * HEAD * LANES);
  /** No place that is missing from a head costs less. */
  costBeyond: f64;
  /** The positions of the latest sample. One who always passes counts as last of all. */
  readonly sampled: U8Array = newU8Array(VECTOR_BYTES);

  constructor(studentCount: i32, schoolCount: i32, unplacedCost: f64) {
    this.heads = newU16Array(HEAD * studentCount);
    this.alwaysPasses = newU8Array(studentCount);
    this.rows = newF64Array(ROW * (schoolCount + 2));
    this.barred = schoolCount + 1;
    this.costBeyond = unplacedCost;
  }
}

import {
  F64Array,
  I32Array,
  newF64Array,
  newI32Array,
  newU8Array,
  U8Array,
} from "../platform/memory";

/** Institution 0 and quota 0 stand for none: the one has room for all, and the other needs nobody. */
export class Limits {
  // The engine fills these.
  readonly minimum: I32Array = newI32Array(this.schools);
  readonly institutionOf: I32Array = newI32Array(this.schools);
  readonly institutionSeats: I32Array = newI32Array(this.institutions);
  readonly quotaOf: I32Array = newI32Array(this.entries);
  readonly quotaSchool: I32Array = newI32Array(this.quotas);
  readonly quotaSeats: I32Array = newI32Array(this.quotas);
  readonly assured: U8Array = newU8Array(this.students);

  /** By school, the next in the ring of its institution's departments. */
  readonly nextDepartment: I32Array = newI32Array(this.schools);
  /** The schools that can open and close, and how many they are. */
  readonly closable: I32Array = newI32Array(this.schools);
  closableCount: i32 = 0;
  /** By school, what mutation has learned that drawing in one more student costs. */
  readonly subsidy: F64Array = newF64Array(this.schools);
  /** Scratch space: by student, what a school that opens would gain them. */
  readonly gain: F64Array = newF64Array(this.students);

  constructor(
    readonly schools: i32,
    readonly institutions: i32,
    readonly quotas: i32,
    readonly students: i32,
    readonly entries: i32,
  ) {}
}

import { I32Array, newI32Array, newU8Array, U8Array } from "../platform/memory";

/** Who sits at each school in the child that is being mutated. */
export class Roster {
  /** Where each school's part of `seats` starts. It has room for all who applied. */
  readonly start: I32Array = newI32Array(this.schoolCount + 2);
  readonly size: I32Array = newI32Array(this.schoolCount + 1);
  readonly seats: I32Array = newI32Array(this.entryCount);
  readonly seatOf: I32Array = newI32Array(this.studentCount);
  /** Laid out like `seats`: all who applied, and at which position. Only kept for wishes and limits. */
  readonly applicant: I32Array = newI32Array(this.withApplicants ? this.entryCount : 0);
  readonly applicantPosition: U8Array = newU8Array(this.withApplicants ? this.entryCount : 0);

  constructor(
    readonly studentCount: i32,
    readonly schoolCount: i32,
    readonly entryCount: i32,
    readonly withApplicants: bool,
  ) {}
}

import {
  I32Array,
  newI32Array,
  newU8Array,
  U8Array,
  unallocated,
  VECTOR_BYTES,
  Vectors,
  vectorsOf,
} from "../platform/memory";

/** One allocation, with what is kept up to date beside it move by move. */
export class Individual {
  /** Each student's position in their own list. */
  readonly genome: U8Array;
  readonly genomeVectors: Vectors;
  /** By school and lastly for "unplaced", with room for a whole vector from any school on. */
  readonly freeSeats: I32Array;
  /** By school and then by group, how many students. */
  readonly groupLoad: I32Array;
  cost: f64 = 0;
  /** As in the scores, but without overflow, which `freeSeats` shows. */
  faults: f64 = 0;
  /** With limits: the free seats by institution, the students by quota, and by school what its quotas lack. */
  sharedSeats: I32Array = unallocated<I32Array>();
  quotaLoad: I32Array = unallocated<I32Array>();
  quotaLack: I32Array = unallocated<I32Array>();
  /** The students by whom capacities and limits are missed. Counted only where there are limits. */
  breaches: i32 = 0;

  constructor(studentCount: i32, schoolCount: i32, groupCount: i32) {
    const genome = newU8Array(padToVectors(studentCount));
    this.genome = genome;
    this.genomeVectors = vectorsOf(genome);
    this.freeSeats = newI32Array(schoolCount + (VECTOR_BYTES >> 2));
    this.groupLoad = newI32Array(schoolCount * groupCount);
  }
}

export function padToVectors(bytes: i32): i32 {
  return (bytes + VECTOR_BYTES - 1) & -VECTOR_BYTES;
}

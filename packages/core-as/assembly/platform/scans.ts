// The passes over all students or schools, with SIMD.
import { POSITION_COUNT } from "../constants";
import { Individual } from "../data/individual";
import { State } from "../data/state";
import { CostTable, I32Array, VECTOR_BYTES, Vectors, vectorAt } from "./memory";

const BYTES_IN_COST: i32 = 4;
/** So many students' bytes can be added in 16-bit lanes: each lane takes two bytes a vector. */
const STUDENTS_IN_BATCH: i32 = 128 * VECTOR_BYTES;

export function tabulateCosts(positionCost: I32Array): CostTable {
  const table = new StaticArray<u8>(BYTES_IN_COST * POSITION_COUNT);
  for (let byte = 0; byte < BYTES_IN_COST; byte++) {
    for (let position = 0; position < POSITION_COUNT; position++) {
      table[byte * POSITION_COUNT + position] = u8(positionCost[position] >> (8 * byte));
    }
  }
  return table;
}

/**
 * The cost of the placed students' ranks. It makes one pass for each part of the byte tables that is
 * not all zero: a single pass for ranks in lists of up to 16.
 */
export function sumRankCosts(state: State, individual: Individual): f64 {
  const costTable = state.costTable;
  let cost: u64 = 0;
  for (let offset = 0; offset < BYTES_IN_COST * POSITION_COUNT; offset += VECTOR_BYTES) {
    const table = vectorAt(costTable, offset);
    if (!v128.any_true(table)) continue;
    const sum = sumLookups(state, individual.genomeVectors, table, offset % POSITION_COUNT);
    cost += u64(sum) << u64(8 * (offset / POSITION_COUNT));
  }
  return f64(cost);
}

/** Looks up 16 students a step. A swizzle gives 0 for a position outside its table. */
function sumLookups(state: State, genome: Vectors, table: v128, firstPosition: i32): u32 {
  const tableStart = i8x16.splat(i8(firstPosition));
  const lengths = state.listLengthVectors;
  const studentCount = state.studentCount;
  let sums = i32x4.splat(0);
  for (let batch = 0; batch < studentCount; batch += STUDENTS_IN_BATCH) {
    const end = min(batch + STUDENTS_IN_BATCH, studentCount);
    let batchSums = i16x8.splat(0);
    for (let student = batch; student < end; student += VECTOR_BYTES) {
      const positions = vectorAt(genome, student);
      const unplaced = i8x16.eq(positions, vectorAt(lengths, student));
      const costs = i8x16.swizzle(table, v128.or(i8x16.sub(positions, tableStart), unplaced));
      batchSums = i16x8.add(batchSums, i16x8.extadd_pairwise_i8x16_u(costs));
    }
    sums = i32x4.add(sums, i32x4.extadd_pairwise_i16x8_u(batchSums));
  }
  return u32(sumLanes(sums));
}

/** The students above capacity, at all schools together. */
export function countOverflow(state: State, individual: Individual): i32 {
  const none = i32x4.splat(0);
  let overflow = none;
  // The last vector may reach into "unplaced" and the padding, which never overflow.
  for (let school = 0; school < state.schoolCount; school += 4) {
    overflow = i32x4.sub(overflow, i32x4.min_s(vectorAt(individual.freeSeats, school), none));
  }
  return sumLanes(overflow);
}

/** Lists in `selected` the students whom two individuals place differently, and counts them. */
export function findDifferences(state: State, first: Individual, second: Individual): i32 {
  const firstGenome = first.genomeVectors;
  const secondGenome = second.genomeVectors;
  const found = state.selected;
  const end = state.studentCount;
  let count = 0;
  for (let student = 0; student < end; student += VECTOR_BYTES) {
    const unequal = i8x16.ne(vectorAt(firstGenome, student), vectorAt(secondGenome, student));
    for (let lanes = i8x16.bitmask(unequal); lanes !== 0; lanes &= lanes - 1) {
      found[count++] = student + ctz(lanes);
    }
  }
  return count;
}

function sumLanes(lanes: v128): i32 {
  return (
    i32x4.extract_lane(lanes, 0) +
    i32x4.extract_lane(lanes, 1) +
    i32x4.extract_lane(lanes, 2) +
    i32x4.extract_lane(lanes, 3)
  );
}

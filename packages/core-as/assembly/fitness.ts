import { Individual } from "./individual";
import { unallocated, VECTOR_BYTES, vectorAt } from "./memory";
import {
  BROKEN_RULE,
  capacity,
  hasWishes,
  listLength,
  POSITION_COUNT,
  population,
  positionCost,
  schoolCount,
  scoreCost,
  scoreFaults,
  scoreUnplaced,
  studentCount,
} from "./state";
import { recountWishes } from "./wishes";

const BYTES_IN_COST: i32 = 4;
/** So many students' bytes can be added in 16-bit lanes: each lane takes two bytes a vector. */
const STUDENTS_IN_BATCH: i32 = 128 * VECTOR_BYTES;

/** The cost table as four tables of bytes, lowest byte first, because a swizzle looks up bytes. */
let costBytes = unallocated<u8>();

export function prepareFitness(): void {
  costBytes = new StaticArray<u8>(BYTES_IN_COST * POSITION_COUNT);
  for (let byte = 0; byte < BYTES_IN_COST; byte++) {
    for (let position = 0; position < POSITION_COUNT; position++) {
      costBytes[byte * POSITION_COUNT + position] = u8(positionCost[position] >> (8 * byte));
    }
  }
}

/**
 * The cost, from the genome alone. For the ranks it makes one pass for each part of the byte
 * tables that is not all zero: a single pass for ranks in lists of up to 16.
 */
export function evaluate(individual: Individual): f64 {
  let cost: u64 = 0;
  for (let offset = 0; offset < BYTES_IN_COST * POSITION_COUNT; offset += VECTOR_BYTES) {
    const table = vectorAt(costBytes, offset);
    if (!v128.any_true(table)) continue;
    const sum = sumLookups(individual.genome, table, offset % POSITION_COUNT);
    cost += u64(sum) << u64(8 * (offset / POSITION_COUNT));
  }
  return hasWishes ? f64(cost) + recountWishes(individual) : f64(cost);
}

/** Looks up 16 students a step. A swizzle gives 0 for a position outside its table. */
function sumLookups(genome: StaticArray<u8>, table: v128, firstPosition: i32): u32 {
  const tableStart = i8x16.splat(i8(firstPosition));
  const lengths = listLength;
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

function countOverflow(individual: Individual): i32 {
  const none = i32x4.splat(0);
  let overflow = none;
  // The last vector may reach into "unplaced" and the padding, which never overflow.
  for (let school = 0; school < schoolCount; school += 4) {
    overflow = i32x4.sub(overflow, i32x4.min_s(vectorAt(individual.freeSeats, school), none));
  }
  return sumLanes(overflow);
}

export function publishScore(index: i32): void {
  const individual = population[index];
  scoreFaults[index] = individual.faults + BROKEN_RULE * countOverflow(individual);
  scoreUnplaced[index] = capacity[schoolCount] - individual.freeSeats[schoolCount];
  scoreCost[index] = individual.cost;
}

function sumLanes(lanes: v128): i32 {
  return (
    i32x4.extract_lane(lanes, 0) +
    i32x4.extract_lane(lanes, 1) +
    i32x4.extract_lane(lanes, 2) +
    i32x4.extract_lane(lanes, 3)
  );
}

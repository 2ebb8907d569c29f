// The passes over all students or schools. Without SIMD, they take four students a step.
import type { Individual } from "../data/individual";
import type { State } from "../data/state";
import type { CostTable, I32Array } from "./memory";

export function tabulateCosts(positionCost: I32Array): CostTable {
  return new Float64Array(positionCost);
}

/** The cost of the placed students' ranks. */
export function sumRankCosts(state: State, individual: Individual): f64 {
  const { listLengthVectors: lengths, costTable } = state;
  const genome = individual.genomeVectors;
  let cost = 0;
  // The unplaced get all bits set, which the table prices at nothing.
  for (let word = 0; word < genome.length; word++) {
    const genes = genome[word];
    const positions = genes | markZeroBytes(genes ^ lengths[word]);
    cost +=
      costTable[positions & 255] +
      costTable[(positions >>> 8) & 255] +
      costTable[(positions >>> 16) & 255] +
      costTable[positions >>> 24];
  }
  return cost;
}

/** All bits set in each byte that is 0, and none in the others. */
function markZeroBytes(word: i32): i32 {
  const zeroes = ~(((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word) & 0x80808080;
  return Math.imul(zeroes >>> 7, 255);
}

/** The students above capacity, at all schools together. */
export function countOverflow(state: State, { freeSeats }: Individual): i32 {
  const { schoolCount } = state;
  let overflow = 0;
  for (let school = 0; school < schoolCount; school++) {
    if (freeSeats[school] < 0) overflow -= freeSeats[school];
  }
  return overflow;
}

/** Lists in `selected` the students whom two individuals place differently, and counts them. */
export function findDifferences(state: State, first: Individual, second: Individual): i32 {
  const { selected } = state;
  const firstWords = first.genomeVectors;
  const secondWords = second.genomeVectors;
  let count = 0;
  for (let word = 0; word < firstWords.length; word++) {
    const unequal = firstWords[word] ^ secondWords[word];
    if (unequal === 0) continue;
    // Without a branch for each student, which the processor would often guess wrong: a byte
    // plus 255 carries 1 unless it is 0. A helper for that would slow a short first run.
    const student = word << 2;
    selected[count] = student;
    count += ((unequal & 255) + 255) >> 8;
    selected[count] = student + 1;
    count += (((unequal >> 8) & 255) + 255) >> 8;
    selected[count] = student + 2;
    count += (((unequal >> 16) & 255) + 255) >> 8;
    selected[count] = student + 3;
    count += (((unequal >> 24) & 255) + 255) >> 8;
  }
  return count;
}

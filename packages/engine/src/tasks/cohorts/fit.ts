// Fits the weights of `ListModel` to the published counts.
import type { Demand } from "./demand.js";

/** By rank and then by school. */
export type FittedWeights = readonly (readonly number[])[];

/** The schools that admit a level. The other arrays have a number for each of them. */
export interface LevelSchools {
  readonly open: readonly number[];
  /** A factor on every weight. */
  readonly appeal: Float64Array;
  /** First choices per seat. */
  readonly popularity: Float64Array;
}

const ROUNDS = 20;

export function likeness(one: number, other: number): number {
  return one < other ? one / other : other / one;
}

/** Iterative scaling, rank by rank: each round multiplies a weight by its target over its expected count. */
export function fitWeights(demand: Demand, levels: readonly LevelSchools[]): FittedWeights {
  const fitted: number[][] = [];
  for (const column of ["firstChoices", "secondChoices", "thirdChoices"] as const) {
    // Half a student keeps a school that nobody chose possible further down a list.
    const targets = demand.schools.map((school) => school[column] || 0.5);
    const weights = [...targets];
    fitted.push(weights);
    for (let round = 0; round < ROUNDS; round++) {
      const expected = new Float64Array(targets.length);
      demand.levels.forEach(({ students, listLength }, level) => {
        if (Math.min(listLength, levels[level].open.length) >= fitted.length)
          addExpected(expected, students, levels[level], fitted);
      });
      rescale(weights, targets, expected);
    }
  }
  return fitted;
}

function rescale(weights: number[], targets: readonly number[], expected: Float64Array): void {
  let [total, wanted] = [0, 0];
  for (let school = 0; school < weights.length; school++) {
    total += expected[school];
    if (expected[school] > 0) wanted += targets[school];
  }
  for (let school = 0; school < weights.length; school++)
    if (expected[school] > 0)
      weights[school] *= (targets[school] / wanted) * (total / expected[school]);
}

/** Adds how many of one level's students put each school at the last of these ranks. */
function addExpected(
  expected: Float64Array,
  students: number,
  { open, appeal, popularity }: LevelSchools,
  fitted: FittedWeights,
): void {
  const [firstWeights, secondWeights, thirdWeights] = fitted.map((weights) =>
    appeal.map((factor, index) => weights[open[index]] * factor),
  );
  const firstTotal = firstWeights.reduce((sum, weight) => sum + weight, 0);
  const second = new Float64Array(open.length);
  const third = new Float64Array(open.length);
  for (let first = 0; first < open.length; first++) {
    const share = (students * firstWeights[first]) / firstTotal;
    if (!secondWeights) {
      expected[open[first]] += share;
      continue;
    }
    findChancesAfter(first, popularity, secondWeights, second);
    if (thirdWeights) {
      findChancesAfter(first, popularity, thirdWeights, third);
      addThirds(expected, open, share, second, third);
    } else {
      for (let index = 0; index < open.length; index++)
        expected[open[index]] += share * second[index];
    }
  }
}

function findChancesAfter(
  first: number,
  popularity: Float64Array,
  weights: Float64Array,
  chances: Float64Array,
): void {
  let total = 0;
  for (let index = 0; index < chances.length; index++) {
    chances[index] =
      index === first ? 0 : weights[index] * likeness(popularity[first], popularity[index]);
    total += chances[index];
  }
  for (let index = 0; index < chances.length; index++) chances[index] /= total;
}

/** P(third is k) = Σ over seconds j ≠ k of P(second is j) × third[k] / (1 − third[j]). It writes over `second`. */
function addThirds(
  expected: Float64Array,
  open: readonly number[],
  share: number,
  second: Float64Array,
  third: Float64Array,
): void {
  let sum = 0;
  for (let index = 0; index < open.length; index++) {
    second[index] /= Math.max(1 - third[index], Number.EPSILON);
    sum += second[index];
  }
  for (let index = 0; index < open.length; index++)
    expected[open[index]] += share * third[index] * (sum - second[index]);
}

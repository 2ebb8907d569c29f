import type { Random } from "../base/random.js";
import { foldName } from "../base/text.js";
import { admitsLevel } from "../problem/levels.js";
import { MAX_LIST_LENGTH } from "../problem/limits.js";
import type { Demand } from "./demand.js";

const FITTED_RANKS = 3;
const FITTING_ROUNDS = 20;

// These three were tuned against Amsterdam's outcomes of 2025.
/** Schools with more first choices per seat than this are all equally popular. */
const MOST_POPULAR = 1.5;
/** After so many choices, a list stays much closer to the first choice in popularity. */
const OPEN_MINDED_CHOICES = 5;
/** This level leans towards the popular ones among the schools that it shares with others. */
const AMBITIOUS_LEVEL = "havo/vwo";

/**
 * A Plackett-Luce model of lists. Each choice is drawn from the schools that admit the student's level
 * and are not yet listed, in proportion to a weight. The weights of the first three ranks are fitted to
 * the published counts; later ranks use the third's. After the first choice, a weight is multiplied by
 * how alike that school and the first choice are in popularity.
 *
 * It uses only + − × ÷ and √, so that every JavaScript engine draws the same cohort from a seed.
 */
export class ListModel {
  /** By level, the schools that admit it. */
  private readonly open: number[][];
  /** By level and school, a factor on every weight. */
  private readonly appeal: number[][];
  private readonly weights: Float64Array[];
  /** First choices per seat. */
  private readonly popularity: number[];
  private readonly institution: number[];
  private readonly chance: Float64Array;

  constructor(readonly demand: Demand) {
    const { schools, levels } = demand;
    this.open = levels.map(({ level }) =>
      schools.flatMap((school, number) => (admitsLevel(school, level) ? number : [])),
    );
    this.popularity = schools.map(({ firstChoices, capacity }) =>
      Math.min(MOST_POPULAR, (firstChoices + 1) / (capacity + 1)),
    );
    this.appeal = levels.map(({ level }) =>
      this.popularity.map((popularity) =>
        foldName(level) === AMBITIOUS_LEVEL ? Math.sqrt(popularity) : 1,
      ),
    );
    const firstOf = new Map(schools.map(({ institution }, number) => [institution, number]));
    this.institution = schools.map(({ institution }, number) =>
      institution ? (firstOf.get(institution) as number) : number,
    );
    this.chance = new Float64Array(schools.length);
    this.weights = [];
    for (const column of ["firstChoices", "secondChoices", "thirdChoices"] as const) {
      // Half a student keeps a school that nobody chose possible further down a list.
      this.fitNextRank(schools.map((school) => school[column] || 0.5));
    }
  }

  /**
   * School numbers, best first, until `length` different schools are listed or none is left. The list
   * goes on from `start`, which must admit the level.
   */
  drawList(level: number, length: number, random: Random, start: readonly number[] = []): number[] {
    const open = this.open[level];
    const list = [...start];
    const institutions = new Set(list.map((school) => this.institution[school]));
    while (institutions.size < length && list.length < Math.min(open.length, MAX_LIST_LENGTH)) {
      const stale =
        list.length < FITTED_RANKS ||
        list.length === OPEN_MINDED_CHOICES ||
        list.length === start.length;
      if (stale) this.weighNextChoice(level, list);
      const drawn = drawIndex(this.chance, open.length, random);
      this.chance[drawn] = 0;
      list.push(open[drawn]);
      institutions.add(this.institution[open[drawn]]);
    }
    return list;
  }

  private weighNextChoice(level: number, list: readonly number[]): void {
    const open = this.open[level];
    const appeal = this.appeal[level];
    const weights = this.weights[Math.min(list.length, FITTED_RANKS - 1)];
    for (let index = 0; index < open.length; index++) {
      const school = open[index];
      const likeness = list.length === 0 ? 1 : this.likeness(list[0], school);
      const pull = list.length < OPEN_MINDED_CHOICES ? likeness : likeness * likeness * likeness;
      this.chance[index] = weights[school] * appeal[school] * pull;
    }
    for (const school of list) this.chance[open.indexOf(school)] = 0;
  }

  private likeness(first: number, other: number): number {
    const one = this.popularity[first];
    const two = this.popularity[other];
    return one < two ? one / two : two / one;
  }

  /** Iterative scaling: each round multiplies a weight by its target over its expected count. */
  private fitNextRank(targets: readonly number[]): void {
    const weights = Float64Array.from(targets);
    this.weights.push(weights);
    for (let round = 0; round < FITTING_ROUNDS; round++) {
      const expected = new Float64Array(targets.length);
      this.demand.levels.forEach(({ students, listLength }, level) => {
        if (listLength >= this.weights.length) this.addExpected(expected, level, students);
      });
      const total = expected.reduce((sum, count) => sum + count, 0);
      const wanted = targets.reduce(
        (sum, count, school) => sum + (expected[school] > 0 ? count : 0),
        0,
      );
      expected.forEach((count, school) => {
        if (count > 0) weights[school] *= (targets[school] / wanted) * (total / count);
      });
    }
  }

  /** Adds how many of one level's students put each school at the rank being fitted. */
  private addExpected(expected: Float64Array, level: number, students: number): void {
    const open = this.open[level];
    const [firstWeights, secondWeights, thirdWeights] = this.weights.map((weights) =>
      weights.map((weight, school) => weight * this.appeal[level][school]),
    );
    if (open.length < this.weights.length) return;
    const firstTotal = open.reduce((sum, school) => sum + firstWeights[school], 0);
    for (const first of open) {
      const share = (students * firstWeights[first]) / firstTotal;
      if (!secondWeights) {
        expected[first] += share;
        continue;
      }
      const second = this.chancesAfter(first, open, secondWeights);
      if (!thirdWeights) {
        for (let index = 0; index < open.length; index++)
          expected[open[index]] += share * second[index];
        continue;
      }
      // P(third is k) = Σ over seconds j ≠ k of P(second is j) × third[k] / (1 − third[j]).
      const third = this.chancesAfter(first, open, thirdWeights);
      const terms = second.map(
        (chance, index) => chance / Math.max(1 - third[index], Number.EPSILON),
      );
      const sum = terms.reduce((total, term) => total + term, 0);
      for (let index = 0; index < open.length; index++) {
        expected[open[index]] += share * third[index] * (sum - terms[index]);
      }
    }
  }

  private chancesAfter(first: number, open: readonly number[], weights: Float64Array): number[] {
    const chances = open.map((school) =>
      school === first ? 0 : weights[school] * this.likeness(first, school),
    );
    const total = chances.reduce((sum, chance) => sum + chance, 0);
    return chances.map((chance) => chance / total);
  }
}

/** An index below `count`, in proportion to its weight. */
export function drawIndex(weights: ArrayLike<number>, count: number, random: Random): number {
  let total = 0;
  for (let index = 0; index < count; index++) total += weights[index];
  let pointer = random.fraction() * total;
  let drawn = 0;
  for (let index = 0; index < count && pointer >= 0; index++) {
    if (weights[index] > 0) drawn = index;
    pointer -= weights[index];
  }
  return drawn;
}

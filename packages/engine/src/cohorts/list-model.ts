import type { Random } from "../base/random.js";
import { foldName } from "../base/text.js";
import { admitsLevel } from "../problem/levels.js";
import { MAX_LIST_LENGTH } from "../problem/limits.js";
import { NONE } from "../problem/market.js";
import type { Demand } from "./demand.js";
import type { ListEnd } from "./lists.js";
import { Wheel } from "./wheel.js";

const FITTED_RANKS = 3;
const FITTING_ROUNDS = 20;
/** Some 70 MB. A city of 150 schools needs a thirtieth of it. */
const MOST_WEIGHTS_KEPT = 4_000_000;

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
  /** By level, and then by first choice and stage. */
  private readonly wheels: (Wheel | undefined)[][];
  private weightsKept = 0;
  /** The schools of the list that is being drawn, by their place in `open`, from low to high. */
  private readonly taken = new Int32Array(MAX_LIST_LENGTH);
  /** By institution, the latest list that had it. */
  private readonly listedIn: Float64Array;
  private listsDrawn = 0;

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
    this.listedIn = new Float64Array(schools.length);
    this.wheels = this.open.map(({ length }) => new Array(length * (FITTED_RANKS + 1)));
    this.weights = [];
    for (const column of ["firstChoices", "secondChoices", "thirdChoices"] as const) {
      // Half a student keeps a school that nobody chose possible further down a list.
      this.fitNextRank(schools.map((school) => school[column] || 0.5));
    }
  }

  /**
   * Adds school numbers, best first, until `length` different schools are listed or none is left. Unless `first` is
   * `NONE` the list starts there, at a school that must admit the level.
   */
  drawInto(list: ListEnd, level: number, length: number, random: Random, first: number): void {
    const { taken, institution, listedIn } = this;
    const open = this.open[level];
    const longest = Math.min(open.length, MAX_LIST_LENGTH);
    const mark = ++this.listsDrawn;
    let wheel = this.wheelFor(level, 0, 0);
    let left = wheel.weightLeft(taken, 0);
    let firstIndex = first === NONE ? NONE : open.indexOf(first);
    for (let count = 0, institutions = 0; institutions < length && count < longest; count++) {
      if (count > 0 && (count < FITTED_RANKS || count === OPEN_MINDED_CHOICES)) {
        wheel = this.wheelFor(level, count, firstIndex);
        left = wheel.weightLeft(taken, count);
      }
      const isGiven = count === 0 && firstIndex !== NONE;
      const drawn = isGiven ? firstIndex : wheel.pick(random.fraction(), left, taken, count);
      if (count === 0) firstIndex = drawn;
      left -= wheel.weights[drawn];
      let place = count;
      for (; place > 0 && taken[place - 1] > drawn; place--) taken[place] = taken[place - 1];
      taken[place] = drawn;
      const school = open[drawn];
      list.push(school);
      if (listedIn[institution[school]] !== mark) institutions++;
      listedIn[institution[school]] = mark;
    }
  }

  /** The weights after `listed` choices, of which the first was `open[first]`. They are kept while memory allows. */
  private wheelFor(level: number, listed: number, first: number): Wheel {
    const stage = listed < OPEN_MINDED_CHOICES ? listed : FITTED_RANKS;
    const key = first * (FITTED_RANKS + 1) + stage;
    const kept = this.wheels[level][key];
    if (kept) return kept;
    const open = this.open[level];
    const appeal = this.appeal[level];
    const weights = this.weights[Math.min(listed, FITTED_RANKS - 1)];
    const chances = new Float64Array(open.length);
    for (let index = 0; index < open.length; index++) {
      const school = open[index];
      const likeness = listed === 0 ? 1 : this.likeness(open[first], school);
      const pull = listed < OPEN_MINDED_CHOICES ? likeness : likeness * likeness * likeness;
      chances[index] = weights[school] * appeal[school] * pull;
    }
    const wheel = new Wheel(chances);
    this.weightsKept += open.length;
    if (this.weightsKept <= MOST_WEIGHTS_KEPT) this.wheels[level][key] = wheel;
    return wheel;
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
    const [second, third, terms] = [0, 1, 2].map(() => new Float64Array(open.length));
    for (const first of open) {
      const share = (students * firstWeights[first]) / firstTotal;
      if (!secondWeights) {
        expected[first] += share;
        continue;
      }
      this.findChancesAfter(first, open, secondWeights, second);
      if (!thirdWeights) {
        for (let index = 0; index < open.length; index++)
          expected[open[index]] += share * second[index];
        continue;
      }
      // P(third is k) = Σ over seconds j ≠ k of P(second is j) × third[k] / (1 − third[j]).
      this.findChancesAfter(first, open, thirdWeights, third);
      let sum = 0;
      for (let index = 0; index < open.length; index++) {
        terms[index] = second[index] / Math.max(1 - third[index], Number.EPSILON);
        sum += terms[index];
      }
      for (let index = 0; index < open.length; index++)
        expected[open[index]] += share * third[index] * (sum - terms[index]);
    }
  }

  private findChancesAfter(
    first: number,
    open: readonly number[],
    weights: Float64Array,
    chances: Float64Array,
  ): void {
    let total = 0;
    for (let index = 0; index < open.length; index++) {
      const school = open[index];
      chances[index] = school === first ? 0 : weights[school] * this.likeness(first, school);
      total += chances[index];
    }
    for (let index = 0; index < open.length; index++) chances[index] /= total;
  }
}

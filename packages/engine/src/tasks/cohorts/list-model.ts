import type { Random } from "../../base/random.js";
import { foldName } from "../../base/text.js";
import { admitsLevel } from "../../model/levels.js";
import { MAX_LIST_LENGTH } from "../../model/limits.js";
import { NONE } from "../../model/market.js";
import type { Demand } from "./demand.js";
import { type FittedWeights, fitWeights, type LevelSchools, likeness } from "./fit.js";
import type { ListEnd } from "./lists.js";
import { Wheel } from "./wheel.js";

const FITTED_RANKS = 3;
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
  readonly weights: FittedWeights;
  private readonly levels: readonly LevelSchools[];
  private readonly institution: number[];
  /** By level, and then by first choice and stage. */
  private readonly wheels: (Wheel | undefined)[][];
  private weightsKept = 0;
  /** The schools of the list that is being drawn, by their place in `open`, from low to high. */
  private readonly taken = new Int32Array(MAX_LIST_LENGTH);
  /** By institution, the latest list that had it. */
  private readonly listedIn: Float64Array;
  private listsDrawn = 0;

  /** `weights` must be those of a model of the same demand. */
  constructor(
    readonly demand: Demand,
    weights?: FittedWeights,
  ) {
    const { schools, levels } = demand;
    this.levels = levels.map(({ level }) => {
      const open = [...schools.keys()].filter((school) => admitsLevel(schools[school], level));
      const popularity = Float64Array.from(open, (school) =>
        Math.min(MOST_POPULAR, (schools[school].firstChoices + 1) / (schools[school].capacity + 1)),
      );
      const isAmbitious = foldName(level) === AMBITIOUS_LEVEL;
      return {
        open,
        popularity,
        appeal: popularity.map((own) => (isAmbitious ? Math.sqrt(own) : 1)),
      };
    });
    const firstOf = new Map(schools.map(({ institution }, number) => [institution, number]));
    this.institution = schools.map(({ institution }, number) =>
      institution ? (firstOf.get(institution) as number) : number,
    );
    this.listedIn = new Float64Array(schools.length);
    this.wheels = this.levels.map(({ open }) => new Array(open.length * (FITTED_RANKS + 1)));
    this.weights = weights ?? fitWeights(demand, this.levels);
  }

  /**
   * Adds school numbers, best first, until `length` different schools are listed or none is left. Unless `first` is
   * `NONE` the list starts there, at a school that must admit the level.
   */
  drawInto(list: ListEnd, level: number, length: number, random: Random, first: number): void {
    const { taken, institution, listedIn } = this;
    const { open } = this.levels[level];
    const longest = Math.min(open.length, MAX_LIST_LENGTH);
    const mark = ++this.listsDrawn;
    // Written out, without `drawFirst`: V8 then compiles this function by itself, and inlines the calls in its loop.
    const wheels = this.wheels[level];
    let wheel = wheels[0] ?? this.makeWheel(level, 0, 0, 0);
    let left = wheel.weightLeft(taken, 0);
    const firstIndex =
      first === NONE ? wheel.pick(random.fraction(), left, taken, 0) : open.indexOf(first);
    for (let count = 0, institutions = 0; institutions < length && count < longest; count++) {
      if (count > 0 && (count < FITTED_RANKS || count === OPEN_MINDED_CHOICES)) {
        const key = firstIndex * (FITTED_RANKS + 1) + Math.min(count, FITTED_RANKS);
        wheel = wheels[key] ?? this.makeWheel(level, count, firstIndex, key);
        left = wheel.weightLeft(taken, count);
      }
      const drawn = count === 0 ? firstIndex : wheel.pick(random.fraction(), left, taken, count);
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

  drawFirst(level: number, random: Random): number {
    const wheel = this.wheels[level][0] ?? this.makeWheel(level, 0, 0, 0);
    const drawn = wheel.pick(random.fraction(), wheel.weightLeft(this.taken, 0), this.taken, 0);
    return this.levels[level].open[drawn];
  }

  /** The weights after `listed` choices, of which the first was `open[first]`. They are kept while memory allows. */
  private makeWheel(level: number, listed: number, first: number, key: number): Wheel {
    const { open, appeal, popularity } = this.levels[level];
    const weights = this.weights[Math.min(listed, FITTED_RANKS - 1)];
    const chances = new Float64Array(open.length);
    for (let index = 0; index < open.length; index++) {
      const alike = listed === 0 ? 1 : likeness(popularity[first], popularity[index]);
      const pull = listed < OPEN_MINDED_CHOICES ? alike : alike * alike * alike;
      chances[index] = weights[open[index]] * appeal[index] * pull;
    }
    const wheel = new Wheel(chances);
    this.weightsKept += open.length;
    if (this.weightsKept <= MOST_WEIGHTS_KEPT) this.wheels[level][key] = wheel;
    return wheel;
  }
}

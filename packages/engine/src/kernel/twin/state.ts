import { Random } from "../../base/random.js";
import { hasWishes } from "../../objective/objective.js";
import { listLengths, NONE } from "../../problem/market.js";
import type { KernelSetup, Plan, Scores } from "../kernel.js";
import { Chain } from "./chain.js";
import { Individual } from "./individual.js";
import { Roster } from "./roster.js";
import { Trial } from "./trial.js";

/** All that one run owns. It is sized once, so that breeding allocates nothing. */
export class State {
  readonly studentCount: number;
  /** Also the number of the school that stands for "unplaced". */
  readonly schoolCount: number;
  readonly nowhere: number;
  readonly capacity: Int32Array;
  readonly listStart: Int32Array;
  readonly listSchool: Uint16Array;
  readonly listLength: Uint8Array;
  /** The same four students at a time. */
  readonly listLengthWords: Int32Array;
  readonly floor: Uint8Array;
  readonly positionCost: Int32Array;
  /** The same for every value of a byte, with 0 beyond the longest list. */
  readonly costByByte: Float64Array;
  readonly unplacedCost: number;
  readonly costStep: number;

  readonly hasTerms: boolean;
  readonly nextTwin: Int32Array;
  readonly nextFriend: Int32Array;
  readonly friendsWeight: number;
  readonly balanceWeight: number;
  readonly group: Uint8Array;
  /** 0 where balance does not count. */
  readonly groupCount: number;
  readonly lowShare: Float64Array;
  readonly highShare: Float64Array;
  readonly shareScale: number;

  readonly random: Random;
  readonly plan: Plan;
  readonly scores: Scores;
  population: Individual[];
  children: Individual[];

  /** Scratch space for a list of students, such as those whom two parents place differently. */
  readonly selected: Int32Array;
  /** By school, a linked list of its students whom the mate places elsewhere. */
  readonly firstLeaver: Int32Array;
  readonly nextLeaver: Int32Array;
  readonly chain: Chain;
  readonly roster: Roster;
  readonly trial: Trial;
  /** By school, what chain mutation has learned that freeing a seat there costs. */
  readonly price: Float64Array;

  constructor(readonly setup: KernelSetup) {
    const { objective, populationSize } = setup;
    const { market, costs, wishes } = objective;
    const { studentCount, schoolCount, listStart } = market;
    this.studentCount = studentCount;
    this.schoolCount = schoolCount;
    this.nowhere = objective.nowhere;
    this.capacity = market.capacity;
    this.listStart = listStart;
    this.listSchool = market.listSchool;
    this.listLengthWords = new Int32Array(Math.ceil(studentCount / 4));
    this.listLength = new Uint8Array(this.listLengthWords.buffer, 0, studentCount);
    this.listLength.set(listLengths(market));
    this.floor = objective.floor;
    this.positionCost = costs.byPosition;
    this.costByByte = new Float64Array(256);
    this.costByByte.set(costs.byPosition);
    this.unplacedCost = costs.unplaced;
    this.costStep = costs.step;

    this.hasTerms = hasWishes(wishes);
    this.nextTwin = wishes.nextTwin;
    this.nextFriend = wishes.nextFriend;
    this.friendsWeight = wishes.friendsWeight;
    this.balanceWeight = wishes.balanceWeight;
    this.group = wishes.group;
    this.groupCount = wishes.balanceWeight > 0 ? wishes.lowShare.length : 0;
    this.lowShare = wishes.lowShare;
    this.highShare = wishes.highShare;
    this.shareScale = wishes.shareScale;

    const byIndividual = (): Int32Array => new Int32Array(populationSize);
    const individuals = (): Individual[] =>
      Array.from({ length: populationSize }, () => new Individual(this));
    this.random = new Random(setup.randomState);
    this.plan = { parent: byIndividual(), mate: byIndividual(), block: byIndividual() };
    this.scores = {
      faults: new Float64Array(populationSize),
      unplaced: byIndividual(),
      cost: new Float64Array(populationSize),
    };
    this.population = individuals();
    this.children = individuals();

    this.selected = new Int32Array(studentCount + 1);
    this.firstLeaver = new Int32Array(schoolCount + 1).fill(NONE);
    this.nextLeaver = new Int32Array(studentCount);
    this.chain = new Chain(schoolCount);
    this.roster = new Roster(market, this.hasTerms);
    this.trial = new Trial(schoolCount);
    this.price = Float64Array.from(market.capacity, (seats) => (seats === 0 ? Infinity : 0));
  }

  schoolAt(student: number, position: number): number {
    return this.listSchool[this.listStart[student] + position];
  }

  /** Where a school is in a student's list, or `NONE`. */
  positionOf(student: number, school: number): number {
    for (let position = 0; position <= this.listLength[student]; position++) {
      if (this.schoolAt(student, position) === school) return position;
    }
    return NONE;
  }

  /** What a place weighs in the search, where being unplaced outweighs all ranks. */
  weightAt(student: number, position: number): number {
    return position === this.listLength[student] ? this.unplacedCost : this.positionCost[position];
  }
}

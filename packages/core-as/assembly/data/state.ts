import { POSITION_COUNT } from "../constants";
import {
  CostTable,
  F64Array,
  I32Array,
  newF64Array,
  newI32Array,
  newU8Array,
  newU16Array,
  ObjectArray,
  U8Array,
  U16Array,
  unallocated,
  Vectors,
  vectorsOf,
} from "../platform/memory";
import { Random } from "../platform/random";
import { Chain } from "./chain";
import { Differences } from "./differences";
import { Individual, padToVectors } from "./individual";
import { Limits } from "./limits";
import { Roster } from "./roster";
import { Screen } from "./screen";
import { Stretches } from "./stretches";
import { Trial } from "./trial";

/**
 * All that one run owns. As JavaScript, all runs share the modules, so a module may hold nothing
 * that changes. It is sized once, so that breeding allocates nothing.
 *
 * The classes in this folder only hold data, and know nothing of the code that works on them.
 */
export class State {
  // The engine fills these between `allocate` and `prepare`.
  readonly capacity: I32Array = newI32Array(this.schoolCount + 1);
  readonly listStart: I32Array = newI32Array(this.studentCount + 1);
  readonly listSchool: U16Array = newU16Array(this.entryCount);
  readonly floor: U8Array = newU8Array(this.studentCount);
  positionCost: I32Array = newI32Array(POSITION_COUNT);
  /** All bits set where each list has costs of its own, laid out like `listSchool`. */
  costMask: i32 = 0;
  readonly nextTwin: I32Array = newI32Array(this.studentCount);
  readonly nextFriend: I32Array = newI32Array(this.studentCount);
  readonly group: U8Array = newU8Array(this.studentCount);
  readonly lowShare: F64Array = newF64Array(this.groupCount);
  readonly highShare: F64Array = newF64Array(this.groupCount);
  nowhere: i32 = 0;
  unplacedCost: f64 = 0;
  costStep: f64 = 0;
  hasWishes: bool = false;
  displacesSets: bool = false;
  /** By school, the price of a seat in the bound. Unlike the learned prices, it knows of twins. */
  boundPrice: F64Array = unallocated<F64Array>();
  /** A trial may raise the cost by up to this much, in steps. */
  heat: f64 = 0;
  friendsWeight: f64 = 0;
  balanceWeight: f64 = 0;
  shareScale: f64 = 0;
  hasLimits: bool = false;
  limits: Limits = unallocated<Limits>();

  readonly planParent: I32Array = newI32Array(this.populationSize);
  readonly planMate: I32Array = newI32Array(this.populationSize);
  readonly planBlock: I32Array = newI32Array(this.populationSize);
  readonly scoreFaults: F64Array = newF64Array(this.populationSize);
  readonly scoreUnplaced: I32Array = newI32Array(this.populationSize);
  readonly scoreCost: F64Array = newF64Array(this.populationSize);

  readonly listLength: U8Array = newU8Array(padToVectors(this.studentCount));
  readonly listLengthVectors: Vectors = vectorsOf(this.listLength);
  /** Scratch space for a list of students. `findDifferences` may write one place past the last. */
  readonly selected: I32Array = newI32Array(this.studentCount + 1);
  /** By school, what chain mutation has learned that freeing a seat there costs. */
  readonly price: F64Array = newF64Array(this.schoolCount + 1);

  // `prepare` makes these. A lottery does without them.
  population: ObjectArray<Individual> = unallocated<ObjectArray<Individual>>();
  children: ObjectArray<Individual> = unallocated<ObjectArray<Individual>>();
  costTable: CostTable = unallocated<CostTable>();
  chain: Chain = unallocated<Chain>();
  differences: Differences = unallocated<Differences>();
  roster: Roster = unallocated<Roster>();
  screen: Screen = unallocated<Screen>();
  stretches: Stretches = unallocated<Stretches>();
  trial: Trial = unallocated<Trial>();

  constructor(
    readonly studentCount: i32,
    /** Also the number of the school that stands for "unplaced". */
    readonly schoolCount: i32,
    /** The length of all lists together. */
    readonly entryCount: i32,
    /** 0 where balance does not count. */
    readonly groupCount: i32,
    readonly populationSize: i32,
    readonly random: Random,
  ) {}
}

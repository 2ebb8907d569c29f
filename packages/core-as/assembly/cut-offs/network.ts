import { NONE } from "../constants";
import {
  F64Array,
  I32Array,
  newF64Array,
  newI32Array,
  newU8Array,
  U8Array,
} from "../platform/memory";
import { Lists, Tree } from "./given";

/** The cut-off of a school that has a minimum and no students. */
export const CLOSED: i32 = -1;

/** Cut-offs with their best allocation, and the prices that prove it the best. */
export class Solution {
  /** By school or reserve: the weakest class that may be admitted. */
  readonly admits: I32Array;
  /** By school: classes stronger than this get that school, or one as good. A cut-off has both the same. */
  readonly serves: I32Array;
  /** By student, their entry. */
  readonly seat: I32Array;
  readonly price: F64Array;
  /** By node, the students that it passes on. */
  readonly passed: I32Array;
  /** The students by whom a floor or limit is missed. */
  faults: i32 = 0;
  unplaced: i32 = 0;
  cost: f64 = 0;

  constructor(students: i32, nodes: i32) {
    this.admits = newI32Array(nodes);
    this.serves = newI32Array(nodes);
    this.seat = newI32Array(students);
    this.price = newF64Array(nodes + 1);
    this.passed = newI32Array(nodes);
  }
}

/**
 * The solution that is being worked on, with what follows from it. Throughout, each single student sits where cost
 * plus price is least for them. So it is the best one for its cut-offs once no node has an excess.
 */
export class Network {
  readonly studentCount: i32 = this.lists.nextTwin.length;
  /** Also the node that a barred entry leads to, whose price is infinite. */
  readonly nodeCount: i32 = this.tree.parent.length;
  readonly now: Solution = new Solution(this.studentCount, this.nodeCount);
  /** More than any cycle of moves can save, since that seats at most one student. */
  readonly faultCost: f64 = 4 * this.unplacedCost;

  // By entry.
  readonly nodeOf: I32Array = newI32Array(this.lists.school.length);
  readonly isFloor: U8Array = newU8Array(this.lists.school.length);

  // By student. Twins stand in no roster, since a flow would part them.
  readonly lastEntry: I32Array = newI32Array(this.studentCount);
  readonly home: I32Array = newI32Array(this.studentCount);
  readonly paid: F64Array = newF64Array(this.studentCount);
  readonly nextAtHome: I32Array = newI32Array(this.studentCount);
  readonly previousAtHome: I32Array = newI32Array(this.studentCount);

  // By node.
  readonly firstAtHome: I32Array = newI32Array(this.nodeCount).fill(NONE);
  readonly firstChild: I32Array = newI32Array(this.nodeCount).fill(NONE);
  readonly nextChild: I32Array = newI32Array(this.nodeCount);
  /** The students who reach it, less those whom it passes on. */
  readonly excess: I32Array = newI32Array(this.nodeCount);
  readonly least: I32Array = newI32Array(this.nodeCount);
  readonly most: I32Array = newI32Array(this.nodeCount);

  /** Empty unless it is smaller than the lists. See `losses.ts`. */
  readonly losses: F64Array = newF64Array(
    (this.nodeCount as f64) * (this.nodeCount as f64) * 2 < this.lists.school.length
      ? this.nodeCount * (this.nodeCount + 1)
      : 0,
  ).fill(Infinity);

  /** The students who are below their floor. */
  belowFloor: i32 = 0;
  /** Whether a school must be full if it bars a class. */
  fillsUp: bool = false;
  /** About the entries that have been read. Unlike time, it is the same on every machine. */
  work: f64 = 0;

  constructor(
    readonly lists: Lists,
    readonly tree: Tree,
    readonly unplacedCost: f64,
  ) {}
}

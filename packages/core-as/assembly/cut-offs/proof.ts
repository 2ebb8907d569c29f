import { max, min } from "../platform/builtins";
import {
  F64Array,
  I32Array,
  newF64Array,
  newI32Array,
  newObjectArray,
  ObjectArray,
} from "../platform/memory";
import { Colony } from "./colony";
import { weightAbove } from "./flow";
import { Network, Solution } from "./network";
import { restrict, setRange, strongestWanting, weakestAdmitted, weakestClassAt } from "./restrict";
import { copySolution, load, store } from "./solutions";

/** A deeper search would not end in any case. */
const DEEPEST: i32 = 256;

/**
 * Branch and bound over ranges of cut-offs, for single students at schools without minimums or reserves. A range bars
 * and serves only what all its cut-offs do, so its flow is a lower bound. Where that flow passes someone over, one
 * branch bars the weaker students, and the other serves the stronger.
 */
export class Proof {
  private readonly network: Network = this.colony.network;
  /** The solved branches that are still to be searched, with the next one last. */
  private readonly open: ObjectArray<Solution> = newObjectArray<Solution>(DEEPEST + 4);
  private allocated: i32 = 0;
  openCount: i32 = 0;
  /** By school: what its last branching was worth. */
  private readonly worth: F64Array = newF64Array(this.network.tree.root).fill(Infinity);
  private readonly split: I32Array = newI32Array(this.network.tree.root);
  nodes: f64 = 0;

  constructor(
    private readonly colony: Colony,
    private readonly best: Solution,
  ) {}

  /** With `fillsUp`, only allocations that leave no wanted seat free are searched. One of those must be the best. */
  begin(fillsUp: bool): void {
    const network = this.network;
    load(network, this.best);
    network.fillsUp = fillsUp;
    for (let school = 0; school < network.tree.root; school++) {
      network.now.serves[school] = 0;
      network.now.admits[school] = weakestClassAt(network, school);
      restrict(network, school);
    }
    if (this.colony.flow.solve(this.best, -1)) store(network, this.slot(this.openCount++));
  }

  /** False once it has no more to do, or can go no deeper. */
  advance(work: f64): bool {
    const until = this.network.work + work;
    while (this.openCount > 0 && this.openCount < DEEPEST) {
      if (this.network.work > until) return true;
      this.visit();
    }
    return false;
  }

  /** How much less than the best an allocation may still weigh. */
  gap(): f64 {
    let gap: f64 = 0;
    for (let index = 0; index < this.openCount; index++)
      gap = max(gap, weightAbove(this.network, this.best, this.open[index]));
    return gap;
  }

  private slot(index: i32): Solution {
    while (this.allocated <= index)
      this.open[this.allocated++] = new Solution(this.network.studentCount, this.network.nodeCount);
    return this.open[index];
  }

  /** Replaces the last open branch by none, one or two. It tries a few schools, and branches where both sides rise most. */
  private visit(): void {
    const network = this.network;
    const top = --this.openCount;
    const branch = this.open[top];
    const gap = weightAbove(network, this.best, branch);
    if (gap < 1) return;
    this.nodes++;
    load(network, branch);
    const candidates = this.colony.chosen;
    const count = this.findPassingOver();
    if (count === 0) {
      copySolution(this.best, branch);
      return;
    }
    let mostWorth: f64 = -1;
    let lookAhead = this.colony.tune[8];
    for (
      let index = 0;
      index < count && (lookAhead > 0 || this.worth[candidates[index]] === Infinity);
      index++
    ) {
      const school = candidates[index];
      const split = this.split[school];
      const barring = this.solveSide(branch, top + 3, school, branch.serves[school], split - 1);
      const serving = this.solveSide(branch, top + 4, school, split, branch.admits[school]);
      const worth = (min(gap, barring) + 0.5) * (min(gap, serving) + 0.5);
      const before = this.worth[school];
      this.worth[school] =
        before === Infinity ? worth : before + this.colony.tune[9] * (worth - before);
      if (barring === Infinity || serving === Infinity) {
        if (barring !== serving) this.swap(this.openCount++, barring < serving ? top + 3 : top + 4);
        return;
      }
      lookAhead--;
      if (worth <= mostWorth) continue;
      mostWorth = worth;
      this.swap(barring < serving ? top + 2 : top + 1, top + 3);
      this.swap(barring < serving ? top + 1 : top + 2, top + 4);
    }
    this.swap(top, top + 1);
    this.swap(top + 1, top + 2);
    this.openCount += 2;
  }

  /** Lists the schools in `chosen`, the most promising first, and notes the class at which each would branch. */
  private findPassingOver(): i32 {
    const network = this.network;
    const candidates = this.colony.chosen;
    let count = 0;
    for (let index = 0; index < this.colony.lineCount; index++) {
      const school = this.colony.lines[index];
      if (network.now.serves[school] === network.now.admits[school]) continue;
      const wanting = strongestWanting(network, school);
      const admitted = weakestAdmitted(network, school);
      if (admitted <= wanting) continue;
      this.split[school] = (wanting + admitted + 1) >> 1;
      let place = count++;
      for (; place > 0 && this.worth[candidates[place - 1]] < this.worth[school]; place--)
        candidates[place] = candidates[place - 1];
      candidates[place] = school;
    }
    return count;
  }

  /** Gives what that side adds to the bound, which is infinite if it cannot beat the best. */
  private solveSide(branch: Solution, slot: i32, school: i32, serves: i32, admits: i32): f64 {
    const network = this.network;
    load(network, branch);
    setRange(network, school, serves, admits);
    if (!this.colony.flow.solve(this.best, -1)) return Infinity;
    store(network, this.slot(slot));
    return weightAbove(network, network.now, branch);
  }

  private swap(one: i32, other: i32): void {
    const held = this.slot(one);
    this.open[one] = this.slot(other);
    this.open[other] = held;
  }
}

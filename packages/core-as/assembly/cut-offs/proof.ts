import { max, min } from "../platform/builtins";
import { newObjectArray, ObjectArray } from "../platform/memory";
import { Branching } from "./branching";
import { Colony } from "./colony";
import { deduceRanges } from "./deduce";
import { weightAbove } from "./flow";
import { Network, Solution } from "./network";
import { restrict, setRange, weakestClassAt } from "./restrict";
import { copySolution, load, store } from "./solutions";

/** Each open branch holds an allocation, and a deeper search would not end in any case. */
const DEEPEST: i32 = 256;
/** The schools whose two sides are solved before one is chosen, beside those that were never tried. */
const LOOK_AHEAD: i32 = 2;

/**
 * Branch and bound over ranges of cut-offs, for single students at schools without minimums or reserves. A range bars
 * and serves only what all its cut-offs do, so its flow is a lower bound. Where that flow passes someone over, one
 * branch bars the weaker students, and the other serves the stronger.
 */
export class Proof {
  private readonly network: Network = this.colony.network;
  private readonly branching: Branching = new Branching(this.network, this.step);
  /** The solved branches that are still to be searched, with the next one last. Four more slots are for trials. */
  private readonly open: ObjectArray<Solution> = newObjectArray<Solution>(DEEPEST + 4);
  private openCount: i32 = 0;
  private allocated: i32 = 0;

  constructor(
    private readonly colony: Colony,
    private readonly best: Solution,
    private readonly step: f64,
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
    if (this.solveInto(0)) this.openCount = 1;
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

  /** Replaces the last open branch by none, one or two. It tries a few schools, and branches where both sides rise most. */
  private visit(): void {
    const top = --this.openCount;
    const branch = this.open[top];
    const gap = weightAbove(this.network, this.best, branch);
    if (gap < 1) return;
    load(this.network, branch);
    const count = this.findPassingOver();
    if (count === 0) {
      copySolution(this.best, branch);
      return;
    }
    let mostWorth: f64 = -1;
    for (let index = 0; index < count; index++) {
      const school = this.colony.chosen[index];
      if (index >= LOOK_AHEAD && this.branching.estimate[school] < Infinity) break;
      const split = this.branching.split[school];
      const barring = this.solveSide(branch, top + 3, school, branch.serves[school], split - 1);
      const serving = this.solveSide(branch, top + 4, school, split, branch.admits[school]);
      const worth = this.branching.learn(school, min(gap, barring), min(gap, serving));
      const lower = barring < serving ? top + 3 : top + 4;
      if (barring === Infinity || serving === Infinity) {
        if (barring !== serving) this.swap(this.openCount++, lower);
        return;
      }
      if (worth <= mostWorth) continue;
      mostWorth = worth;
      this.swap(top + 1, barring < serving ? top + 4 : top + 3);
      this.swap(top + 2, lower);
    }
    this.swap(top, top + 1);
    this.swap(top + 1, top + 2);
    this.openCount += 2;
  }

  /** Lists the schools in `chosen`, the most promising first. */
  private findPassingOver(): i32 {
    const now = this.network.now;
    const estimate = this.branching.estimate;
    const schools = this.colony.chosen;
    let count = 0;
    for (let index = 0; index < this.colony.lineCount; index++) {
      const school = this.colony.lines[index];
      if (now.serves[school] === now.admits[school] || !this.branching.examine(school)) continue;
      let place = count++;
      for (; place > 0 && estimate[schools[place - 1]] < estimate[school]; place--)
        schools[place] = schools[place - 1];
      schools[place] = school;
    }
    return count;
  }

  /** Gives what that side adds to the bound, which is infinite if it cannot beat the best. */
  private solveSide(branch: Solution, slot: i32, school: i32, serves: i32, admits: i32): f64 {
    const network = this.network;
    load(network, branch);
    setRange(network, school, serves, admits);
    return this.solveInto(slot) ? weightAbove(network, network.now, branch) : Infinity;
  }

  private solveInto(slot: i32): bool {
    deduceRanges(this.network);
    if (!this.colony.flow.solve(this.best, -1)) return false;
    store(this.network, this.slot(slot));
    return true;
  }

  private slot(index: i32): Solution {
    while (this.allocated <= index)
      this.open[this.allocated++] = new Solution(this.network.studentCount, this.network.nodeCount);
    return this.open[index];
  }

  private swap(one: i32, other: i32): void {
    const held = this.slot(one);
    this.open[one] = this.slot(other);
    this.open[other] = held;
  }
}

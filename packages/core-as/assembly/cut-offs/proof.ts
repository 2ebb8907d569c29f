import { max, min } from "../platform/builtins";
import { newObjectArray, ObjectArray } from "../platform/memory";
import { Branching } from "./branching";
import { Colony } from "./colony";
import { deduceRange } from "./deduce";
import { weightAbove } from "./flow";
import { Network, Solution } from "./network";
import { restrict, setRange, weakestClassAt } from "./restrict";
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
  private readonly branching: Branching = new Branching(this.network, this.colony.tune);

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
    if (weightAbove(network, this.best, branch) < 1) return;
    load(network, branch);
    if (this.colony.tune[10] > 0 && this.deduce()) {
      if (!this.colony.flow.solve(this.best, -1)) return;
      store(network, branch);
    }
    const gap = weightAbove(network, this.best, branch);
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
      index < count && (lookAhead > 0 || this.branching.estimate[candidates[index]] === Infinity);
      index++
    ) {
      const school = candidates[index];
      const split = this.branching.split[school];
      const barring = this.solveSide(branch, top + 3, school, branch.serves[school], split - 1);
      const serving = this.solveSide(branch, top + 4, school, split, branch.admits[school]);
      const worth = this.branching.learn(school, min(gap, barring), min(gap, serving));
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

  private deduce(): bool {
    const colony = this.colony;
    let hasChanged = false;
    for (let line = 0, calm = 0; calm < colony.lineCount; line = (line + 1) % colony.lineCount) {
      calm++;
      if (!deduceRange(this.network, colony.lines[line])) continue;
      hasChanged = true;
      calm = 0;
    }
    return hasChanged;
  }

  /** Lists the schools in `chosen`, the most promising first, and notes the class at which each would branch. */
  private findPassingOver(): i32 {
    const network = this.network;
    const candidates = this.colony.chosen;
    let count = 0;
    for (let index = 0; index < this.colony.lineCount; index++) {
      const school = this.colony.lines[index];
      if (network.now.serves[school] === network.now.admits[school]) continue;
      if (!this.branching.examine(school)) continue;
      const estimate = this.branching.estimate;
      let place = count++;
      for (; place > 0 && estimate[candidates[place - 1]] < estimate[school]; place--)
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
    if (this.colony.tune[10] > 1) this.deduce();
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

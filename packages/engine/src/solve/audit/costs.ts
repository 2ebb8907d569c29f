import { listLength, type Positions, rankAt, schoolAt } from "../../model/market.js";
import type { Problem } from "../../model/problem.js";
import { setsByMember } from "../../model/wish-sets.js";
import {
  hasWishes,
  NO_GROUP,
  type Objective,
  placeCost,
  type Score,
  scoreRanks,
} from "../objective/objective.js";
import { isSplit } from "./possible.js";
import type { CostMeasures, Wish } from "./types.js";

export interface Step {
  readonly student: number;
  readonly position: number;
}

/** What some moves would add. For twins it counts the sets that they split, and not a cost. */
export type Change = Record<Wish | "ranks", number>;

/** As the solvers count it, so with what moves cost in an update. */
export function scoreWithWishes(
  problem: Problem,
  objective: Objective,
  positions: Positions,
): Score {
  const { unplaced, cost } = scoreRanks(objective, positions);
  if (!hasWishes(objective.wishes)) return { unplaced, cost };
  const { friends, balance } = new CostAudit(problem, objective, positions).measure().terms;
  return { unplaced, cost: cost + friends + balance };
}

/** The cost of an allocation, counted from the definitions and apart from the kernels. */
export class CostAudit {
  private readonly positions: Positions;
  /** By school and then by group. */
  private readonly mix: Int32Array;
  private readonly groupCount: number;
  private readonly setOf: Record<"twins" | "friends", Map<number, readonly number[]>>;

  constructor(
    private readonly problem: Problem,
    private readonly objective: Objective,
    positions: Positions,
  ) {
    this.setOf = { twins: setsByMember(problem.twins), friends: setsByMember(problem.friends) };
    this.positions = positions.slice();
    this.groupCount = objective.wishes.lowShare.length;
    this.mix = new Int32Array((problem.market.schoolCount + 1) * this.groupCount);
    for (let student = 0; this.groupCount > 0 && student < positions.length; student++)
      this.count(student, 1);
  }

  /** The unplaced of the score leave out the unprotected, who count as a cost. */
  measure(): CostMeasures & { readonly score: Score } {
    const { problem, objective, positions } = this;
    const { costs, wishes } = objective;
    let [unplaced, ranks, beyondTop] = [0, 0, 0];
    for (let student = 0; student < positions.length; student++) {
      if (positions[student] === listLength(objective.market, student)) unplaced++;
      else {
        const rank = rankAt(objective.market, student, positions[student]);
        if (rank === null) continue;
        ranks += costs.byTier[rank - 1];
        if (rank > costs.topCount) beyondTop += costs.beyondTop;
      }
    }
    const imbalance =
      this.groupCount === 0 ? 0 : sum(problem.schools, (_, school) => this.imbalanceAt(school));
    const terms = {
      ranks: ranks - beyondTop,
      beyondTop,
      friends: wishes.friendsWeight * sum(problem.friends, (set) => this.extraSchools(set)),
      balance: wishes.balanceWeight * imbalance,
    };
    const splitFriends = problem.friends
      .filter((set) => this.extraSchools(set) > 0)
      .map((set) => ({
        label: problem.students[set[0]].friends as string,
        students: set.map((friend) => problem.students[friend].id),
      }));
    return {
      score: { unplaced, cost: ranks + terms.friends + terms.balance },
      terms,
      friendSets: problem.friends.length,
      friendsTogether: problem.friends.length - splitFriends.length,
      ...(splitFriends.length > 0 && { splitFriends }),
      imbalance,
      splitTwins: problem.twins
        .filter((set) => this.isSplit(set))
        .map((set) => problem.students[set[0]].twins as string),
    };
  }

  changeBy(steps: readonly Step[]): Change {
    const { market } = this.problem;
    const back = steps.map(({ student }) => ({ student, position: this.positions[student] }));
    const schools = new Set(
      [...steps, ...back].map(({ student, position }) => schoolAt(market, student, position)),
    );
    const before = this.around(steps, schools);
    this.apply(steps);
    const after = this.around(steps, schools);
    this.apply(back);
    return {
      ranks: after.ranks - before.ranks,
      twins: after.twins - before.twins,
      friends: after.friends - before.friends,
      balance: after.balance - before.balance,
    };
  }

  /** The wishes for whose sake moves that their students want are not made; none if nothing is in the way. */
  blockers(steps: readonly Step[]): Wish[] {
    const change = this.changeBy(steps);
    if (change.twins > 0) return ["twins"];
    if (change.ranks + change.friends + change.balance <= 0) return [];
    return (["friends", "balance"] as const).filter((wish) => change[wish] > 0);
  }

  /** Whether anything at all can be in the way. */
  hasWishes(): boolean {
    const { friendsWeight, balanceWeight } = this.objective.wishes;
    return this.problem.twins.length > 0 || friendsWeight > 0 || balanceWeight > 0;
  }

  private around(steps: readonly Step[], schools: ReadonlySet<number>): Change {
    const { wishes } = this.objective;
    const sets = (label: "twins" | "friends"): (readonly number[])[] => [
      ...new Set(
        steps
          .map(({ student }) => this.setOf[label].get(student))
          .filter((set) => set !== undefined),
      ),
    ];
    const rankCost = ({ student }: Step): number =>
      placeCost(this.objective, student, this.positions[student]);
    return {
      ranks: sum(steps, rankCost),
      twins: sets("twins").filter((set) => this.isSplit(set)).length,
      friends: wishes.friendsWeight * sum(sets("friends"), (set) => this.extraSchools(set)),
      balance: wishes.balanceWeight * sum([...schools], (school) => this.imbalanceAt(school)),
    };
  }

  apply(steps: readonly Step[]): void {
    for (const { student, position } of steps) {
      this.count(student, -1);
      this.positions[student] = position;
      this.count(student, 1);
    }
  }

  private count(student: number, change: number): void {
    const group = this.objective.wishes.group[student];
    if (group !== NO_GROUP) this.mix[this.schoolOf(student) * this.groupCount + group] += change;
  }

  private schoolOf(student: number): number {
    return schoolAt(this.problem.market, student, this.positions[student]);
  }

  private isSplit(twins: readonly number[]): boolean {
    return isSplit(this.problem.market, this.positions, twins);
  }

  /** Schools beyond the first. An unplaced friend counts as a school of their own. */
  private extraSchools(friends: readonly number[]): number {
    const { schoolCount } = this.problem.market;
    return (
      new Set(
        friends.map((friend) =>
          this.schoolOf(friend) === schoolCount ? -1 - friend : this.schoolOf(friend),
        ),
      ).size - 1
    );
  }

  private imbalanceAt(school: number): number {
    if (school === this.problem.market.schoolCount) return 0;
    const { lowShare, highShare, shareScale } = this.objective.wishes;
    const counts = [...this.mix.subarray(school * this.groupCount, (school + 1) * this.groupCount)];
    const load = sum(counts, (count) => count);
    return Math.max(
      sum(counts, (count, group) =>
        Math.max(0, count - Math.ceil((highShare[group] * load) / shareScale)),
      ),
      sum(counts, (count, group) =>
        Math.max(0, Math.floor((lowShare[group] * load) / shareScale) - count),
      ),
    );
  }
}

function sum<Item>(items: readonly Item[], value: (item: Item, index: number) => number): number {
  return items.reduce((total, item, index) => total + value(item, index), 0);
}

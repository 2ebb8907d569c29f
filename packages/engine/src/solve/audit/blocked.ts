import { type Positions, positionOf, schoolAt } from "../../model/market.js";
import type { Problem } from "../../model/problem.js";
import type { CostAudit, Step } from "./costs.js";
import type { Blocked, Wish } from "./types.js";

/** Finds which of the moves that students want are blocked on purpose, by twins, friends or balance. */
export class BlockFinder {
  private readonly friendsByLabel: Map<string | undefined, readonly number[]>;

  constructor(
    private readonly problem: Problem,
    private readonly positions: Positions,
    private readonly costs: CostAudit,
  ) {
    this.friendsByLabel = new Map(
      problem.friends.map((set) => [problem.students[set[0]].friends, set]),
    );
  }

  stepTo(student: number, school: number): Step {
    return {
      student,
      position: positionOf(this.problem.market, student, school),
    };
  }

  ofExchange(steps: readonly Step[]): Wish[] {
    return this.costs.hasWishes() ? this.costs.blockers(steps) : [];
  }

  ofMoves(students: readonly number[], school: number): Blocked {
    return tally(students.map((student) => [this.ofExchange([this.stepTo(student, school)]), 1]));
  }

  /** Over all pairs of one student who wants `toward` and one who wants `back`. */
  ofSwaps(
    going: readonly number[],
    toward: number,
    coming: readonly number[],
    back: number,
  ): Blocked {
    if (!this.costs.hasWishes()) return tally([]);
    const others = this.alike(coming, back);
    return tally(
      this.alike(going, toward).flatMap((one) =>
        others.map((other): [Wish[], number] => [
          this.costs.blockers([one.step, other.step]),
          one.count * other.count,
        ]),
      ),
    );
  }

  /** Students whose move has the same effects are tried once, so that pairs need not be tried one by one. */
  private alike(students: readonly number[], school: number): { step: Step; count: number }[] {
    const { market } = this.problem;
    const kinds = new Map<string, { step: Step; count: number }>();
    for (const student of students) {
      const { group, friends, twins } = this.problem.students[student];
      const step = this.stepTo(student, school);
      const change = this.costs.changeBy([step]);
      const mayMeet = this.friendsByLabel
        .get(friends)
        ?.some((friend) => schoolAt(market, friend, this.positions[friend]) === school);
      const key = JSON.stringify([group, change, mayMeet && friends, change.twins <= 0 && twins]);
      const kind = kinds.get(key) ?? { step, count: 0 };
      kinds.set(key, kind);
      kind.count++;
    }
    return [...kinds.values()];
  }
}

function tally(cases: readonly (readonly [Wish[], number])[]): Blocked {
  const blocked = cases.filter(([wishes]) => wishes.length > 0);
  return {
    blocked: blocked.reduce((sum, [, count]) => sum + count, 0),
    blockedBy: [...new Set(blocked.flatMap(([wishes]) => wishes))].sort(),
  };
}

// Branch and bound (Land and Doig 1960) over flows. Effort counts flows, so it is the same on every machine.

import { listLength, type Positions } from "../../model/market.js";
import { CostAudit } from "../../solve/audit/costs.js";
import {
  type Objective,
  placeCost,
  type Score,
  scoreRanks,
} from "../../solve/objective/objective.js";
import type { Alternatives, Branch } from "./alternatives.js";
import { type Conflicts, holdAt, type Restriction, restrict } from "./conflicts.js";
import type { Published } from "./published.js";

/** With more students than this whose friends or group count, no search could try their places in turn. */
const MOST_UNDECIDED = 60;

export interface UpdateScore extends Score {
  /** Of the unplaced, those who hold no seat off their list either. They come first. */
  readonly seatless: number;
  readonly moves: number;
}

export interface Task {
  readonly published: Published;
  readonly alternatives: Alternatives;
  readonly conflicts: Conflicts;
  readonly objective: Objective;
  /** Whether friends and balance count. */
  readonly weighsWishes: boolean;
}

interface Waiting {
  readonly parent: Branch;
  readonly restrictions: readonly Restriction[];
  readonly bound?: UpdateScore;
}

/** Keeps the best allocation so far: with the fewest unplaced, then the least cost, then the fewest moves. */
export class Search {
  best: { readonly positions: Positions; readonly score: UpdateScore } | undefined;
  /** Of the first flow. No allocation is better. */
  bound: UpdateScore | undefined;
  flows = 0;
  /** By entry. */
  readonly ranks: Float64Array;
  readonly moves: Float64Array;

  constructor(readonly task: Task) {
    const { published, alternatives, objective } = task;
    this.ranks = alternatives.byEntry((student, position) => {
      const weight = this.isSeatless(student, position) ? published.held.size + 1 : 1;
      return weight * placeCost(objective, student, position);
    });
    // Where all else is equal, a seat goes to a student who was in time.
    const move = published.rows.filter((row) => !row).length + 1;
    this.moves = alternatives.byEntry((student, position) =>
      position === published.stays[student] ? 0 : move + Number(published.isLate(student)),
    );
  }

  /** Takes an allocation without conflicts if it is better, and gives its score. */
  offer(positions: Positions): UpdateScore {
    const { published, objective, weighsWishes } = this.task;
    const score = {
      ...(weighsWishes
        ? new CostAudit(published.problem, objective, positions).measure().score
        : scoreRanks(objective, positions)),
      ...this.countsIn(positions),
    };
    if (this.beatsBest(score)) this.best = { positions, score };
    return score;
  }

  /** Depth first. Gives whether it is proven that the branch has nothing better than the best. */
  explore(root: Branch, mostFlows: number): boolean {
    const { alternatives, conflicts, objective } = this.task;
    const end = this.flows + mostFlows;
    const waiting: Waiting[] = [{ parent: root, restrictions: [] }];
    /** The bounds of branches that were not searched in full. */
    const left: UpdateScore[] = [];
    let mayLeap = true;
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      if (next.bound && !this.beatsBest(next.bound)) continue;
      if (this.flows++ >= end) return false;
      const branch = restrict(next.parent, next.restrictions);
      const positions = alternatives.flow(branch, this.ranks, this.moves)?.positions;
      if (!positions) continue;
      const { unplaced, cost } = scoreRanks(objective, positions);
      const bound = {
        unplaced,
        cost: cost + this.friendsApart(branch),
        ...this.countsIn(positions),
      };
      this.bound ??= bound;
      if (!this.beatsBest(bound)) continue;

      const found = conflicts.find(positions, branch);
      let ways = found.at(0)?.ways();
      if (!ways) {
        mayLeap = false;
        ways =
          compareUpdates(this.offer(positions), bound) > 0
            ? this.waysOfWishes(branch, positions)
            : [];
      }
      // The ways to keep a reserve leave out those in which some of its seats stay empty.
      if (!ways || found[0]?.kind === "reserve") left.push(bound);
      for (const way of ways?.reverse() ?? [])
        waiting.push({ parent: branch, restrictions: [way], bound });
      // A large market cannot afford a flow for each conflict.
      if (mayLeap && found.length > 2) {
        const restrictions = found.flatMap((conflict) => conflict.ways().slice(0, 1));
        waiting.push({ parent: branch, restrictions, bound });
      }
    }
    return !left.some((bound) => this.beatsBest(bound));
  }

  private beatsBest(score: UpdateScore): boolean {
    return !this.best || compareUpdates(score, this.best.score) < 0;
  }

  private isSeatless(student: number, position: number): boolean {
    const { objective, published } = this.task;
    return position === listLength(objective.market, student) && !published.held.has(student);
  }

  private countsIn(positions: Positions): Pick<UpdateScore, "seatless" | "moves"> {
    let [seatless, moves] = [0, 0];
    positions.forEach((position, student) => {
      seatless += Number(this.isSeatless(student, position));
      moves += this.moves[this.task.alternatives.entryAt(student, position)];
    });
    return { seatless, moves };
  }

  private openEntries({ barred }: Branch, student: number): number[] {
    return this.task.alternatives.entriesOf(student).filter((entry) => !barred[entry]);
  }

  /** What the friends cost who have only one place left. */
  private friendsApart(branch: Branch): number {
    const { published, alternatives, objective, weighsWishes } = this.task;
    const { market, friends } = published.problem;
    let extraSchools = 0;
    for (const set of weighsWishes ? friends : []) {
      const schools = set.flatMap((friend) => {
        const [entry, ...others] = this.openEntries(branch, friend);
        if (others.length > 0) return [];
        const isUnplaced = alternatives.position[entry] === listLength(market, friend);
        return isUnplaced ? -1 - friend : alternatives.school[entry];
      });
      extraSchools += Math.max(0, new Set(schools).size - 1);
    }
    return objective.wishes.friendsWeight * extraSchools;
  }

  /** Each place of one student whose friends or group count. Undefined if there are too many such students. */
  private waysOfWishes(branch: Branch, positions: Positions): Restriction[] | undefined {
    const { published, alternatives, objective } = this.task;
    const friends = published.problem.friends.flat();
    const all = objective.wishes.balanceWeight > 0 ? [...friends, ...positions.keys()] : friends;
    const undecided = all.filter((student) => this.openEntries(branch, student).length > 1);
    if (undecided.length > MOST_UNDECIDED) return undefined;
    return undecided.slice(0, 1).flatMap((student) => {
      const isNew = (entry: number): number =>
        Number(alternatives.position[entry] !== positions[student]);
      return this.openEntries(branch, student)
        .sort((one, other) => isNew(one) - isNew(other))
        .map((entry) => holdAt(alternatives, [student], alternatives.school[entry]));
    });
  }
}

export function comparePlaced(one: UpdateScore, other: UpdateScore): number {
  return one.seatless - other.seatless || one.unplaced - other.unplaced;
}

function compareUpdates(one: UpdateScore, other: UpdateScore): number {
  return comparePlaced(one, other) || one.cost - other.cost || one.moves - other.moves;
}

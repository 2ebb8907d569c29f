import type { Objective, Score } from "../objective/objective.js";
import { listLength, type Positions } from "../problem/market.js";
import type { tightenBound } from "./lagrangian-bound.js";
import { minCostFlow } from "./min-cost-flow.js";

/** An objective with its lower bound, which is worked out once, when it is first asked for. */
export class Goal {
  /** What the bound took, since that does not count as a method's time. */
  boundMs = 0;
  private known: Score | undefined;
  private ofRanks: Score | undefined;

  /** Without `tighten` the bound holds too, but knows nothing of twins and friends. */
  constructor(
    readonly objective: Objective,
    private readonly tighten?: typeof tightenBound,
  ) {}

  /**
   * No allocation has fewer unplaced, and none with that many costs less. Some allocation reaches it,
   * unless there are wishes.
   */
  bound(): Score {
    if (this.known) return this.known;
    const start = performance.now();
    const { objective } = this;
    const { positions, prices } = minCostFlow(objective);
    const ranksOnly = scoreRanks(objective, positions);
    this.ofRanks = ranksOnly;
    const linked = objective.wishes.hasTwins || objective.wishes.friendsWeight > 0;
    this.known = linked && this.tighten ? this.tighten(objective, ranksOnly, prices) : ranksOnly;
    this.boundMs = performance.now() - start;
    return this.known;
  }

  /** The best that the ranks alone can be: with the floors, but without any wish. */
  boundOfRanks(): Score {
    this.ofRanks ??= scoreRanks(this.objective, minCostFlow(this.objective).positions);
    return this.ofRanks;
  }

  /** Takes the bound from a min-cost flow that has been solved anyway, if it is all there is to know. */
  learnFrom(optimum: Positions): void {
    const { hasTwins, friendsWeight } = this.objective.wishes;
    this.ofRanks ??= scoreRanks(this.objective, optimum);
    if (!hasTwins && friendsWeight === 0) this.known ??= this.ofRanks;
  }
}

function scoreRanks({ market, costs }: Objective, positions: Positions): Score {
  let unplaced = 0;
  let cost = 0;
  for (let student = 0; student < market.studentCount; student++) {
    if (positions[student] === listLength(market, student)) unplaced++;
    else cost += costs.byPosition[positions[student]];
  }
  return { unplaced, cost };
}

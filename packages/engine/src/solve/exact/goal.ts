import type { Positions } from "../../model/market.js";
import type { Objective, Score } from "../objective/objective.js";
import { compareScores, scoreRanks } from "../objective/objective.js";
import { relax } from "./branch.js";
import { findBest } from "./branch-and-bound.js";
import type { tightenBound } from "./lagrangian-bound.js";
import { minCostFlow } from "./min-cost-flow.js";

/** An objective with its lower bound, which is worked out once, when it is first asked for. */
export class Goal {
  /** What the bound took, since that does not count as a method's time. */
  boundMs = 0;
  /** Once the bound is known: the prices behind it, by school and then by institution. */
  prices: Float64Array | undefined;
  /** Once `learnFrom` has been told them: by school, prices that prove the optimum of the ranks. */
  rankPrices: Float64Array | undefined;
  private known: Score | undefined;
  private ofRanks: Score | undefined;

  /** Without `tighten` the bound holds too, but knows nothing of twins and friends. */
  constructor(
    readonly objective: Objective,
    private readonly tighten?: typeof tightenBound,
  ) {}

  /**
   * No allocation has fewer unplaced, and none with that many costs less. Some allocation reaches it,
   * unless there are wishes, minimum sizes or priority.
   */
  bound(): Score {
    if (this.known) return this.known;
    const start = performance.now();
    const { objective } = this;
    const optimum = minCostFlow(objective);
    const ranksOnly = scoreRanks(objective, optimum.positions);
    this.ofRanks = ranksOnly;
    const tightened = this.tighten?.(objective, ranksOnly, optimum);
    this.known = tightened?.bound ?? ranksOnly;
    this.prices = tightened?.prices;
    if (objective.limits) {
      const root = relax({ objective, held: new Map() }, optimum);
      const bound = root ? findBest(root).bound : ranksOnly;
      if (compareScores(bound, this.known) > 0) this.known = bound;
    }
    this.boundMs = performance.now() - start;
    return this.known;
  }

  /** The best that the ranks alone can be: with the floors, but without any wish, and as if no school could close. */
  boundOfRanks(): Score {
    this.ofRanks ??= scoreRanks(this.objective, minCostFlow(this.objective).positions);
    return this.ofRanks;
  }

  /** The same goal with what one run has proved. Other runs share this one, and must not learn of it. */
  withBound(bound: Score): Goal {
    return Object.assign(new Goal(this.objective), this, { known: bound });
  }

  /** Takes the bound from a min-cost flow that has been solved anyway, if it is all there is to know. */
  learnFrom(optimum: Positions, prices?: Float64Array): void {
    this.rankPrices = prices;
    const { hasTwins, friendsWeight } = this.objective.wishes;
    this.ofRanks ??= scoreRanks(this.objective, optimum);
    if (!hasTwins && friendsWeight === 0) this.known ??= this.ofRanks;
  }
}

import type { RankObjective } from "./rank-costs.js";

/** What the cost is. The optimising methods minimise it, and every method is measured by it. */
export interface CostOptions {
  /** Default: `rank`, the sum of the ranks. Weights are whole numbers that never fall. */
  readonly objective?: RankObjective;
  /** For each school beyond the first that a set of friends is spread over. Default: 2. */
  readonly friendsWeight?: number;
  /** For each student by which a school's mix of groups is beyond the tolerance. Default: 0. */
  readonly balanceWeight?: number;
  /** How far a group's share at a school may be from the city's, in percentage points. Default: 10. */
  readonly balanceTolerance?: number;
  /**
   * Whose placing comes before all costs: `all` (default), or only those with a `complete` list. For
   * the others, no seat then costs what one more choice on their list would.
   */
  readonly protect?: "all" | "complete";
  /** The schools in a complete list, for everyone or by level. Default: Amsterdam's 4, 6 or 12. */
  readonly completeList?: number | Readonly<Record<string, number>>;
}

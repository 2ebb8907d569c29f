import type { Positions } from "../../model/market.js";

/** The floors that an optimising method keeps. */
export interface FloorPlan {
  readonly floor: Positions;
  /** An allocation that keeps every floor, except perhaps those of twins. It may pass students over. */
  readonly keptBy: Positions;
  /** Whether they are all that priority asks. */
  readonly isOfPriority?: boolean;
  /** Seats by school, where the lottery added some. */
  readonly capacity?: Int32Array;
}

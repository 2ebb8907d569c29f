import type { Positions } from "../../model/market.js";

/** The floors that an optimising method keeps, so that students do no worse than in a lottery. */
export interface FloorPlan {
  readonly floor: Positions;
  /** An allocation that keeps every floor, except perhaps those of twins. It may pass students over. */
  readonly keptBy: Positions;
  /** Seats by school, where the lottery added some. */
  readonly capacity?: Int32Array;
}

import type { Positions } from "../../model/market.js";
import type { Quota } from "../objective/limits.js";

/** The floors that an optimising method keeps, so that students do no worse than in a lottery. */
export interface FloorPlan {
  readonly floor: Positions;
  /** An allocation that keeps every floor, except perhaps those of twins. */
  readonly keptBy: Positions;
  /** Seats by school, where the lottery added some. */
  readonly capacity?: Int32Array;
  /** The reserved seats that must go to their group. */
  readonly quotas?: readonly Quota[];
}

import { checkedDemand, drawOpenings, type Openings, pause } from "@schoolmatch/engine/light";
import type { DrawJob } from "../messages.js";
import type { Work } from "../worker.js";

/** Figures from fewer draws would jump about. */
const FIRST_DRAWS = 16;
const MOST_DRAWS_UNTOLD = 128;

export const draw: Work<DrawJob> = async (job, signal, tell) => {
  const demand = checkedDemand(job.demand);
  tell({ demand });
  const draws: Openings[] = [];
  let due = FIRST_DRAWS;
  for (const openings of drawOpenings(demand, job.options)) {
    if (draws.push(openings) === due) {
      tell({ draws: draws.splice(0) });
      due = Math.min(2 * due, MOST_DRAWS_UNTOLD);
    }
    await pause();
    if (signal.aborted) break;
  }
  return { draws, isLast: true };
};

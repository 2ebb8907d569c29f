import type { Positions } from "../../model/market.js";
import type { Problem } from "../../model/problem.js";
import { acceptOnce } from "./accept-once.js";
import { SCRIPT_KERNEL } from "./kernel.js";
import { singleLottery, suppliedNumbers } from "./lottery.js";
import { NO_BYTES } from "./mechanism.js";

/** What `da-stb` gives where there are no twins and no rules, without the imports that those need. */
export function plainAcceptance(problem: Problem, seed: string): Positions {
  const entrants = {
    ...problem,
    numbers: suppliedNumbers(problem),
    hasCompleteList: () => NO_BYTES,
  };
  const occasion = { seed, settings: {}, capacity: problem.market.capacity, kernel: SCRIPT_KERNEL };
  return acceptOnce(entrants, occasion, singleLottery(entrants, occasion)).positions;
}

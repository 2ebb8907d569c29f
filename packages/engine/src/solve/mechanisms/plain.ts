import {
  deferredAcceptance,
  lastAdmittedOf,
  newDraw,
  newPools,
  permutation,
  positionsOf,
} from "@schoolmatch/core-as/lotteries/script";
import type { Positions } from "../../model/market.js";
import type { Problem } from "../../model/problem.js";
import { acceptOnce } from "./accept-once.js";
import { scriptKernel } from "./kernel.js";
import { SingleLottery, suppliedNumbers } from "./lottery.js";
import { NO_BYTES } from "./mechanism.js";

/** What `da-stb` gives where there are no twins and no rules, without the imports that those need. */
export function plainAcceptance(problem: Problem, seed: string): Positions {
  const entrants = {
    ...problem,
    numbers: suppliedNumbers(problem),
    hasCompleteList: () => NO_BYTES,
  };
  const kernel = scriptKernel({
    deferredAcceptance,
    lastAdmittedOf,
    newDraw,
    newPools,
    permutation,
    positionsOf,
  });
  const occasion = { seed, settings: {}, capacity: problem.market.capacity, kernel };
  return acceptOnce(entrants, occasion, new SingleLottery(entrants, occasion).inKernel).positions;
}

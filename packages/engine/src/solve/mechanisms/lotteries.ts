// The methods that go by lottery numbers.

import type { LotteryMethod } from "../contract/method.js";
import type { LotteryName } from "../contract/names.js";
import { amsterdam } from "./amsterdam.js";
import { boston } from "./boston.js";
import { acceptByOneLottery, acceptBySchoolLotteries } from "./deferred-acceptance.js";
import { eadam } from "./eadam.js";
import type { Mechanism } from "./mechanism.js";
import { serialDictatorship } from "./rsd.js";
import { topTradingCycles } from "./ttc.js";

export interface LotteryKind extends Omit<LotteryMethod, "run"> {
  readonly mechanism: Mechanism;
}

export const LOTTERIES: Readonly<Record<LotteryName, LotteryKind>> = {
  rsd: {
    description: "Random serial dictatorship: students choose in lottery order",
    version: 1,
    strategyProof: true,
    honours: ["lottery", "twins"],
    options: ["waivePriorities"],
    mechanism: serialDictatorship,
  },
  "da-stb": {
    description: "Deferred acceptance with one lottery for all schools",
    version: 1,
    strategyProof: true,
    honours: ["priorities", "lottery", "twins"],
    options: [],
    // Where all schools rank students alike, the two give the same allocation, and the second is quicker.
    mechanism: (entrants, occasion) =>
      entrants.priority || entrants.rules?.reserves.length
        ? acceptByOneLottery(entrants, occasion)
        : serialDictatorship(entrants, occasion),
  },
  "da-mtb": {
    description: "Deferred acceptance with a lottery per school, as Amsterdam had in 2015",
    version: 1,
    strategyProof: true,
    honours: ["priorities", "twins"],
    options: [],
    mechanism: acceptBySchoolLotteries,
  },
  boston: {
    description: "Boston mechanism: all first choices first, as Amsterdam had up to 2014",
    version: 1,
    strategyProof: false,
    honours: ["priorities", "lottery", "twins"],
    options: [],
    mechanism: boston,
  },
  ttc: {
    description: "Top trading cycles: students may trade the seats that their priority gives them",
    version: 2,
    strategyProof: true,
    honours: ["priorities", "lottery", "twins"],
    options: [],
    mechanism: topTradingCycles,
  },
  eadam: {
    description: "Deferred acceptance, then the exchanges in which everyone gains (all consent)",
    version: 1,
    strategyProof: false,
    honours: ["priorities", "lottery", "twins"],
    options: [],
    mechanism: eadam,
  },
  amsterdam: {
    description: "Amsterdam's procedure: priority, one lottery, and extra seats for complete lists",
    version: 1,
    // Priority counts only at the first choice, and a padded list earns the guarantee.
    strategyProof: false,
    honours: ["priorities", "lottery", "twins"],
    options: ["completeList", "extraSeats"],
    mechanism: amsterdam,
  },
};

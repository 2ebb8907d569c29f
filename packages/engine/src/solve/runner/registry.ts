import type { Methods } from "../contract/method.js";
import { lotteryMethod } from "../mechanisms/lottery-method.js";
import { genetic, genetic2016 } from "../optimisers/genetic.js";
import { optimal } from "../optimisers/optimal.js";

export const REGISTRY: Methods = {
  genetic,
  "genetic-2016": genetic2016,
  optimal,
  rsd: lotteryMethod("rsd"),
  "da-stb": lotteryMethod("da-stb"),
  "da-mtb": lotteryMethod("da-mtb"),
  boston: lotteryMethod("boston"),
  ttc: lotteryMethod("ttc"),
  eadam: lotteryMethod("eadam"),
  amsterdam: lotteryMethod("amsterdam"),
};

export const LOTTERY_NAMES = [
  "rsd",
  "da-stb",
  "da-mtb",
  "boston",
  "ttc",
  "eadam",
  "amsterdam",
] as const;
export const METHOD_NAMES = ["genetic", "genetic-2016", "optimal", ...LOTTERY_NAMES] as const;

export type LotteryName = (typeof LOTTERY_NAMES)[number];
export type MethodName = (typeof METHOD_NAMES)[number];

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

/** Versions of methods. In what was stored, a method that is not named has version 1. */
export type Versions = Readonly<Partial<Record<MethodName, number>>>;

export function isLottery(method: MethodName): method is LotteryName {
  return (LOTTERY_NAMES as readonly MethodName[]).includes(method);
}

import type { Estimate } from "../base/interval.js";
import type { Language } from "./language.js";
import type { Scale } from "./measures.js";

/** A mean, and half its interval. A difference is `signed`. */
export function formatEstimate(
  estimate: Estimate | null,
  { decimals, factor }: Scale,
  words: Language,
  signed: boolean = false,
): { mean: string; margin: string } {
  if (!estimate) return { mean: "–", margin: "" };
  const { mean, high } = estimate;
  const format = (value: number): string => words.decimal(value * factor, decimals);
  return {
    mean: `${signed && mean > 0 ? "+" : ""}${format(mean)}`,
    margin: high === null || high === mean ? "" : `±${format(high - mean)}`,
  };
}

import type { Translation } from "../../../base/message.js";
import type * as english from "../../en/reports/numbers.js";
import { formatCount } from "../messages/phrases.js";

export function formatDecimal(value: number | null, decimals: number): string {
  return value === null ? "–" : formatCount(value.toFixed(decimals));
}

export const NUMBER_TEXTS: Translation<typeof english.NUMBER_TEXTS> = {
  count: ({ value }) => formatCount(value),
  decimal: ({ value, decimals }) => formatDecimal(value, decimals),
  percent: ({ share }) => `${formatDecimal(100 * share, 1)}%`,
  tick: ({ value }) =>
    value >= 1e6 ? `${formatCount(Number((value / 1e6).toFixed(3)))} mln` : formatCount(value),
};

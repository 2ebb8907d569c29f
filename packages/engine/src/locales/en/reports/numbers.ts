import type { Catalogue } from "../../../base/message.js";
import { formatCount } from "../messages/phrases.js";

export function formatPercent(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}

export function formatDecimal(value: number | null, decimals: number): string {
  return value === null ? "–" : formatCount(value.toFixed(decimals));
}

export const NUMBER_TEXTS = {
  count: ({ value }: { value: number }) => formatCount(value),
  decimal: ({ value, decimals }: { value: number | null; decimals: number }) =>
    formatDecimal(value, decimals),
  percent: ({ share }: { share: number }) => formatPercent(share),
  /** Short enough for an axis. */
  tick: ({ value }: { value: number }) =>
    value >= 1e6 ? `${formatCount(Number((value / 1e6).toFixed(3)))}M` : formatCount(value),
} satisfies Catalogue;

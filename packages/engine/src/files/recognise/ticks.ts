// A grid in which students tick the schools that they want, and rank none.
import { type Column, saysSomething } from "./column.js";

const TICK = /^(?:[xv×✓✔☑☒✅]\uFE0F?|yes|ja|oui|s[ií]|true|waar|wahr|vrai)$/iu;
const UNTICKED = /^(?:☐|false|onwaar|falsch|faux)$/i;

export function isTick(text: string): boolean {
  return TICK.test(text);
}

export function isUnticked(text: string): boolean {
  return !isTick(text) && (UNTICKED.test(text) || !saysSomething(text));
}

/** The one mark that a grid holds, in lower case. Beside a rank or another mark, an x may strike a school out. */
export function onlyTick(grid: readonly Column[]): string | undefined {
  let tick: string | undefined;
  for (const column of grid) {
    for (const text of column.counts.keys()) {
      if (isUnticked(text)) continue;
      tick ??= text.toLowerCase();
      if (!isTick(text) || text.toLowerCase() !== tick) return undefined;
    }
  }
  return tick;
}

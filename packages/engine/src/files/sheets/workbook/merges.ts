import type { CellBudget } from "./cell-budget.js";
import type { Tab } from "./tab.js";

/**
 * Gives a merged cell's content to each of its rows, in its first column, and drops whatever else the
 * merge covers. A blank row stays blank, so that a tall cell does not become two records.
 */
export function fillMerges({ rows, merges }: Tab, budget: CellBudget): void {
  for (const { top, left, bottom, right } of merges) {
    const content = rows[top]?.[left];
    const last = Math.min(bottom, rows.length - 1);
    for (let index = Math.max(top, 0); index <= last; index++) {
      const row = rows[index];
      const end = Math.min(right + 1, row?.length ?? 0);
      // Merges that overlap could go over the same cells without end.
      budget.spend(Math.max(end - left, 1));
      if (row === undefined) continue;
      row.fill(undefined, left, end);
      if (content !== undefined) row[left] = content;
    }
  }
}

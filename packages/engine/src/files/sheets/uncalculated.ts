import { columnLetters } from "../tables/headers.js";
import type { Place, Sheet, SheetUse } from "./sheet.js";

/** Reports the formulas without a result in the columns that were read, and warns of the others. */
export function reviewFormulas(
  { label: file, firstRow }: Pick<Sheet, "label" | "firstRow">,
  uncalculated: readonly Place[],
  use: SheetUse,
): void {
  // A column of such formulas looks empty, which may be the very reason that it was not read.
  const unread = new Set<number>();
  for (const [index, column] of uncalculated) {
    if (index < use.headerIndex) continue;
    const params = { letters: columnLetters(column) };
    if (use.isRead(column)) use.report(index + firstRow, { code: "formula-without-value", params });
    else unread.add(column);
  }
  const columns = [...unread].sort((one, other) => one - other).map(columnLetters);
  if (columns.length > 0) use.warn({ code: "formulas-without-value", params: { file, columns } });
}

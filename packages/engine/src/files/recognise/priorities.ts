// Finds the columns of a priorities table whose headers we do not know.
import type { Sheet } from "../sheets/sheet.js";
import { type Header, type HeaderSearch, headerOf } from "../tables/find-header.js";
import type { SchoolNames } from "../tables/school-names.js";
import { type Column, columnsOf, rowsBelow } from "./column.js";
import { likeliestHeader } from "./heading.js";
import { isNumber } from "./hints.js";

/** Undefined unless each of the three columns can be only one. A score may run the other way, so it is none. */
export function recognisePriorities(
  sheets: readonly Sheet[],
  search: HeaderSearch,
  names: SchoolNames,
  students: ReadonlySet<string>,
): Header | undefined {
  const found = sheets.flatMap((sheet) => {
    const { head } = sheet;
    const firstRecord = head.findIndex((row) => row.some((cell) => names.has(String(cell))));
    const index = firstRecord < 0 ? undefined : likeliestHeader(head, firstRecord, () => false);
    if (index === undefined) return [];
    const header = headerOf(sheet, { index, cells: head[index] }, search);
    const columns = new Map(header.columns);
    const tests: Readonly<Record<string, (column: Column) => boolean>> = {
      school: (column) => column.mostly(names.has),
      student: (column) => column.mostly((text) => students.has(text)),
      priority: (column) => column.mostly(isNumber) && !column.says("score"),
    };
    const all = columnsOf(header.cells, rowsBelow(head, index));
    for (const name of header.missing) {
      const taken = [...header.ignored, ...[...columns.values()].flat()];
      const fitting = all.filter((column) => !taken.includes(column.index) && tests[name](column));
      if (fitting.length !== 1) return [];
      columns.set(name, [fitting[0].index]);
    }
    return { ...header, columns, missing: [] };
  });
  return found.length === 1 ? found[0] : undefined;
}

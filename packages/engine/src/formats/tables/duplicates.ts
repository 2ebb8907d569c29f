import { foldName } from "../../base/text.js";
import type { StudentsPlan } from "../recognise/students.js";
import { isBlank } from "../sheets/sheet.js";
import { joinedAt } from "./simple-tables.js";
import type { Table } from "./table.js";

/** The rows that `duplicates` sets aside. They are not read at all, so a mistake that was put right later is none. */
export function supersededRows(table: Table, { id, lists }: StudentsPlan): ReadonlySet<number> {
  const { duplicates } = table.reading.options;
  const superseded = new Set<number>();
  if (!duplicates) return superseded;
  if (lists.layout === "long") table.refuseHeader({ code: "duplicates-in-long-table", params: {} });
  const { sheet, index: headerIndex } = table.header;
  const kept = new Map<string, number>();
  sheet.forEachRow((cells, index) => {
    const key =
      index <= headerIndex || isBlank(cells) ? "" : foldName(joinedAt(cells, { columns: id }));
    if (key === "") return;
    const [earlier, row] = [kept.get(key), index + sheet.firstRow];
    if (earlier !== undefined) superseded.add(duplicates === "first" ? row : earlier);
    if (earlier === undefined || duplicates === "last") kept.set(key, row);
  });
  const rows = [...superseded].sort((one, other) => one - other);
  if (rows.length > 0)
    table.reading.warn({
      code: "rows-superseded",
      params: { file: table.label, kept: duplicates, rows },
    });
  return superseded;
}

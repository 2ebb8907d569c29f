import { groupBy } from "../../base/group-by.js";
import { foldName } from "../../base/text.js";
import { isBlank } from "../sheets/sheet.js";
import { looseId } from "../tables/same-child.js";
import { textAt } from "../tables/table.js";
import { hasAnswerIds, nameAt } from "./doubles.js";
import { cellsAt, type DraftTable, idIn, rowIndexes, type TableKind } from "./draft.js";
import { layoutOf } from "./roles.js";

/** Finds a row in the newer table: the one with the same cells, or else the only one with its id. */
export function rowFinder(
  kind: TableKind,
  from: DraftTable,
  to: DraftTable,
  columns: readonly (number | undefined)[],
): (index: number) => number | undefined {
  const hasRowPerSchool = kind === "priorities" || (kind === "students" && layoutOf(to) === "long");
  const keyIn = (table: DraftTable, row: DraftTable["header"]): string =>
    foldName(`${idIn(table, row)}\0${hasRowPerSchool ? textAt(row, table.roles.school?.[0]) : ""}`);
  const [older, newer] = [from, to].map((table) =>
    groupBy(rowIndexes(table), (index) =>
      keyIn(table, table.given.rows[index] ?? cellsAt(table, index)),
    ),
  );
  // Another form numbers its answers from 1 again, and a brother has the same address.
  const needsName = kind === "students" && hasAnswerIds(from) && hasAnswerIds(to);
  const asGiven = { ...from, typed: {} };
  const ifSameChild = (index: number, other: number): number | undefined =>
    !needsName ||
    [from, asGiven].some((table) => looseId(nameAt(table, index)) === looseId(nameAt(to, other)))
      ? other
      : undefined;
  return (index) => {
    const given = from.given.rows[index] ?? [];
    const [key, typedKey] = [keyIn(from, given), keyIn(from, cellsAt(from, index))];
    const isSame = (table: DraftTable, other: number): boolean =>
      columns.every(
        (place, column) =>
          place === undefined ||
          textAt(table.given.rows[other] ?? [], table === to ? place : column) ===
            textAt(given, column),
      );
    const [rivals, candidates] = [older.get(key) ?? [], newer.get(key) ?? []];
    const alike = rivals.filter((other) => isSame(from, other));
    const same = candidates.filter((other) => isSame(to, other));
    // Of a row that was sent twice, the newer file may have dropped one itself.
    if (!isBlank(given) && same.length >= alike.length) return same[alike.indexOf(index)];
    if (!isBlank(given) && rivals.length === 1 && candidates.length === 1)
      return ifSameChild(index, candidates[0]);
    const renamed = newer.get(typedKey) ?? [];
    return key !== typedKey && renamed.length === 1 ? ifSameChild(index, renamed[0]) : undefined;
  };
}

import { closestName } from "../../base/text.js";
import type { Cell } from "../sheets/sheet.js";
import { foldHeader } from "../tables/headers.js";
import { cellAt, type Table } from "../tables/table.js";
import type { ListPlan } from "./plan.js";

/** Leaving "chioce3" unread would move every later choice up. */
export function refuseMisspeltChoice(table: Table, plan: ListPlan): void {
  if (plan.layout !== "columns") return;
  const stem = (header: Cell): string => foldHeader(header).replace(/\d/g, "");
  const numberOf = (header: Cell): number => Number(/\d+/.exec(String(header))?.[0]);
  const headers = plan.choices.map(({ column }) => cellAt(table.header.cells, column));
  const taken = [...headers.map(numberOf), ...plan.choices.map(({ rank }) => rank)];
  const stems = headers.map(stem).filter(({ length }) => length > 3);
  for (const { column, title } of table.unused()) {
    const number = numberOf(title);
    if (
      !(number <= plan.choices.length + 2) ||
      taken.includes(number) ||
      !closestName(stem(title), stems)
    )
      continue;
    table.refuseHeader({
      code: "misspelt-choice-header",
      params: { column: table.locate(column), number },
    });
  }
}

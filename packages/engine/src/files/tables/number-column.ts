import type { Origin } from "../../model/input.js";
import type { Row } from "../sheets/sheet.js";
import { columnHeader } from "./column-names.js";
import type { TableName } from "./headers.js";
import type { PlainTable } from "./plain-table.js";
import { meansNothing } from "./table.js";

const DECIMAL = /^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?$/i;
const THOUSANDS_OR_DECIMAL = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
/** In a count, "2.407" can only be thousands. "2.000" may still be either. */
const GROUPED_COUNT = /^[1-9]\d{0,2}(?: \d{3}|[.,](?!000)\d{3})$/;
const TABLES_OF_COUNTS: readonly TableName[] = ["demand", "levels"];

const NO_LIMIT =
  /^(?:∞|inf(?:inite|inity)?|unlimited|no (?:limit|max(?:imum)?)|onbeperkt|geen (?:limiet|max(?:imum)?)|unbegrenzt|unbeschränkt|illimitée?|sans limite|ilimitad[oa]|sin l[ií]mite)$/i;

export function meansNoLimit(text: string): boolean {
  return NO_LIMIT.test(text);
}

/** Reads a column of numbers, with a decimal point or comma. */
export class NumberColumn {
  private readonly column: number | undefined;
  private readonly ambiguous: { text: string; origin: Origin }[] = [];
  /** The separators that some value of this column shows to be decimal. */
  private readonly decimalMarks = new Set<string>();

  constructor(
    private readonly table: PlainTable,
    private readonly name: string,
  ) {
    this.column = table.column(name);
  }

  /**
   * Text that is no number is passed on as it is. `checkInput` trusts no type, and reports it with the
   * same words as for a caller of the library.
   */
  read(row: Row, origin: Origin): number | undefined {
    const cell = this.table.numberAt(row, this.column, origin);
    if (typeof cell === "number") return cell;
    if (cell === "") return undefined;
    if (/^\d+$/.test(cell)) return Number(cell);
    if (meansNothing(cell)) return undefined;
    if (TABLES_OF_COUNTS.includes(this.table.header.table) && GROUPED_COUNT.test(cell))
      return Number(cell.replace(/\D/, ""));
    if (!DECIMAL.test(cell)) return cell as unknown as number;
    if (THOUSANDS_OR_DECIMAL.test(cell)) this.ambiguous.push({ text: cell, origin });
    else this.decimalMarks.add(markOf(cell));
    return Number(cell.replace(",", "."));
  }

  /** Call after the last row: only then is it known whether 1.200 may mean twelve hundred. */
  reportAmbiguous(): void {
    for (const { text, origin } of this.ambiguous) {
      if (this.decimalMarks.has(markOf(text))) continue;
      const [whole, decimal] = [text.replace(/[.,]/, ""), Number(text.replace(",", "."))];
      this.table.report(origin, {
        code: "ambiguous-number",
        params: { column: columnHeader(this.name), text, whole, decimal },
      });
    }
  }
}

function markOf(text: string): string {
  return /[.,]/.exec(text)?.[0] ?? "";
}

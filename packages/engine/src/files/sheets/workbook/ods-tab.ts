import type { Attributes } from "saxen";
import { type CellBudget, MAX_SHEET_ROWS } from "./cell-budget.js";
import type { Content, Tab } from "./tab.js";

/**
 * Lays out the rows and cells of an .ods sheet as they come. Each says how often it is repeated, and
 * ordinary files end in a million empty rows, so only what holds something is counted and made.
 */
export class OdsTab {
  readonly tab: Tab;
  private row = 0;
  private column = 0;
  private rowRepeats = 1;
  private rowVisibility: string | undefined;
  private columnsDeclared = 0;
  private height = 0;
  private width = 0;

  constructor(
    name: string,
    hidden: boolean,
    private readonly budget: CellBudget,
  ) {
    this.tab = {
      name,
      hidden,
      rows: [],
      hiddenRows: new Set(),
      filteredRows: new Set(),
      hiddenColumns: [],
      merges: [],
    };
  }

  declareColumns(attributes: Attributes): void {
    const first = this.columnsDeclared;
    this.columnsDeclared += countIn(attributes["table:number-columns-repeated"]);
    if (attributes["table:visibility"] === "collapse")
      this.tab.hiddenColumns.push([first, this.columnsDeclared - 1]);
  }

  openRow(attributes: Attributes): void {
    this.column = 0;
    this.rowRepeats = countIn(attributes["table:number-rows-repeated"]);
    this.rowVisibility = attributes["table:visibility"];
  }

  addCell(attributes: Attributes, content: Content): void {
    const { row: top, column: left } = this;
    this.column += countIn(attributes["table:number-columns-repeated"]);
    if (content === "") return;
    this.grow(top + this.rowRepeats, this.column);
    this.tab.rows[top] ??= [];
    for (let column = left; column < this.column; column++) this.tab.rows[top][column] = content;
    const bottom = top + countIn(attributes["table:number-rows-spanned"]) - 1;
    // What a merge covers has elements of its own, which are read as empty.
    if (bottom > top) this.tab.merges.push({ top, left, bottom, right: left });
  }

  closeRow(): void {
    const { rows, hiddenRows, filteredRows } = this.tab;
    const first = this.row;
    this.row += this.rowRepeats;
    if (rows[first] === undefined) return;
    for (let index = first; index < this.row; index++) {
      if (index > first) rows[index] = rows[first].slice();
      if (this.rowVisibility === "collapse") hiddenRows.add(index);
      if (this.rowVisibility === "filter") filteredRows.add(index);
    }
  }

  private grow(height: number, width: number): void {
    const before = this.height * this.width;
    this.height = height;
    this.width = Math.max(this.width, width);
    this.budget.spend(height > MAX_SHEET_ROWS ? Infinity : height * this.width - before);
  }
}

export function countIn(attribute: string | undefined): number {
  return attribute === undefined ? 1 : Math.max(Number.parseInt(attribute, 10) || 1, 1);
}

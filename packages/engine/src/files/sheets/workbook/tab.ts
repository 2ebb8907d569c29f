import type { Cell } from "../sheet.js";

/** A number that its format shows as other text, such as 00007 or 10:03. */
export interface Formatted {
  readonly text: string;
  readonly number: number;
}

/** A formula whose result the file does not hold. */
export const UNCALCULATED: unique symbol = Symbol("uncalculated");

export type Content = Cell | Formatted | typeof UNCALCULATED;

/** The first and last row and column of a merged cell, counted from 0. */
export interface Merge {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** A sheet as the file stores it. */
export interface Tab {
  readonly name: string;
  readonly hidden: boolean;
  /** A blank row is absent, and so is an empty cell. */
  readonly rows: (Content | undefined)[][];
  /** Hidden by hand, and by a filter. */
  readonly hiddenRows: Set<number>;
  readonly filteredRows: Set<number>;
  /** From the first to the last, counted from 0. */
  readonly hiddenColumns: (readonly [first: number, last: number])[];
  readonly merges: Merge[];
}

/**
 * 100 × 1.1 is stored as 110.00000000000001, and shown as 110 since spreadsheets keep 15 digits.
 * A number that needs its digits, such as a drawn lottery number, keeps them all.
 */
export function withoutNoise(number: number): number {
  if (Number.isInteger(number)) return number;
  const shown = Number(number.toPrecision(15));
  return shown === Number(number.toPrecision(9)) ? shown : number;
}

import type { SheetColumn } from "../../base/message.js";
import { isBlank, type Row, type Sheet } from "../sheets/sheet.js";
import { columnLetters } from "../tables/headers.js";
import { meansNothing, textAt } from "../tables/table.js";
import { HINTS, meansNoChoice, wordsOf } from "./hints.js";

/** Enough to hold a city whole, so that the order of its rows cannot change how it is read. */
const SAMPLE_ROWS = 10_000;

/** One column of a sample of rows. */
export class Column {
  readonly words: string;
  private counted?: Map<string, number>;

  constructor(
    readonly index: number,
    readonly header: string,
    readonly rows: readonly Row[],
  ) {
    this.words = wordsOf(header);
  }

  get location(): SheetColumn {
    return { letters: columnLetters(this.index), header: this.header };
  }

  /** How often each text occurs. Empty cells are left out. */
  get counts(): ReadonlyMap<string, number> {
    if (this.counted) return this.counted;
    this.counted = new Map();
    for (const row of this.rows) {
      const text = this.in(row);
      if (text !== "") this.counted.set(text, (this.counted.get(text) ?? 0) + 1);
    }
    return this.counted;
  }

  in(row: Row): string {
    return textAt(row, this.index);
  }

  says(hint: keyof typeof HINTS): boolean {
    return HINTS[hint].test(this.words);
  }

  count(test: (text: string) => boolean = () => true): number {
    let total = 0;
    for (const [text, times] of this.counts) if (test(text)) total += times;
    return total;
  }

  /** Whether the test holds for at least half of the cells that say something, and for one or more. */
  mostly(test: (text: string) => boolean): boolean {
    let [passed, failed, left] = [0, 0, this.count()];
    for (const [text, times] of this.counts) {
      if (test(text)) passed += times;
      else if (saysSomething(text)) failed += times;
      left -= times;
      if (failed > passed + left || passed > failed + left) break;
    }
    return passed > 0 && passed >= failed;
  }
}

export function saysSomething(text: string): boolean {
  return !meansNothing(text) && !meansNoChoice(text);
}

export function columnsOf(cells: Row, rows: readonly Row[]): Column[] {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), cells.length);
  return Array.from({ length: width }, (_, index) => new Column(index, textAt(cells, index), rows));
}

export function indexesOf(columns: readonly Column[]): number[] {
  return columns.map(({ index }) => index);
}

/** Whether no row fills two of the columns, as with the sections of a form. */
export function areExclusive(columns: readonly Column[]): boolean {
  return columns[0].rows.every(
    (row) => columns.filter((column) => saysSomething(column.in(row))).length < 2,
  );
}

const ENOUGH = Symbol("enough rows");

/** The sheet with its first rows at hand. One that they hold whole is not parsed again. */
export function sampled(sheet: Sheet): { sheet: Sheet; sample: Row[] } {
  const sample: Row[] = [];
  try {
    sheet.forEachRow((row, index) => {
      if (index >= SAMPLE_ROWS) throw ENOUGH;
      sample[index] = row;
    });
  } catch (thrown) {
    if (thrown !== ENOUGH) throw thrown;
    return { sheet, sample };
  }
  return { sheet: { ...sheet, forEachRow: (visit) => sample.forEach(visit) }, sample };
}

export function rowsBelow(rows: readonly Row[], headerIndex: number): Row[] {
  return rows.filter((row, index) => index > headerIndex && !isBlank(row));
}

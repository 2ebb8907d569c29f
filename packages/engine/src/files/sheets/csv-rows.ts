import { type CellTexts, cleanCell, hashWith } from "./cell-texts.js";
import { fromUtf8, toUtf8 } from "./utf8.js";

export const LINE_FEED = 0x0a;
const QUOTE = 0x22;

/**
 * Splits UTF-8 with line feeds into rows of clean cells, after RFC 4180. A quotation mark counts only at the start
 * of a cell, and spaces may follow the closing one. A test holds it equal to Papa Parse, which is slower.
 */
export class CsvRows {
  /** Whether a quotation mark so far was left open, or was followed by more text. */
  hasBadQuote = false;
  /** Of the row before, which the next most likely has too. */
  private width = 0;
  private at: number;

  /** `texts` is of these bytes, or of longer ones that start with them. */
  constructor(
    private readonly bytes: Uint8Array,
    private readonly delimiter: number,
    private readonly texts: CellTexts,
  ) {
    this.at = bytes.length === 0 ? 1 : 0;
  }

  /** Undefined after the last row. A line feed at the end is followed by an empty row. */
  next(): string[] | undefined {
    const { bytes, delimiter, texts } = this;
    const { length } = bytes;
    let { at } = this;
    if (at > length) return undefined;
    const cells = new Array<string>(this.width);
    let count = 0;
    do {
      const start = at;
      if (at < length && bytes[at] === QUOTE) {
        cells[count++] = this.quotedFrom(start);
        at = this.at;
      } else {
        let hash = 0;
        for (; at < length; at++) {
          const byte = bytes[at];
          if (byte === delimiter || byte === LINE_FEED) break;
          hash = hashWith(hash, byte);
        }
        cells[count++] = texts.between(start, at, hash);
      }
    } while (at++ < length && bytes[at - 1] === delimiter);
    this.at = at;
    if (count < this.width) cells.length = count;
    this.width = count;
    return cells;
  }

  /** Leaves `at` on the delimiter or line feed after the cell. */
  private quotedFrom(start: number): string {
    const { bytes } = this;
    const { length } = bytes;
    let hash = 0;
    for (let quote = start + 1; quote < length; quote++) {
      hash = hashWith(hash, bytes[quote]);
      if (bytes[quote] !== QUOTE) continue;
      const isLast = quote === length - 1;
      this.at = isLast ? length : this.afterSpaces(quote + 1);
      if (isLast || this.endsCell(this.at)) return this.texts.between(start, quote, hash);
      // Two in a row stand for one. After a bad one the cell goes on.
      if (bytes[++quote] !== QUOTE) this.hasBadQuote = true;
    }
    this.hasBadQuote = true;
    this.at = length;
    return cleanCell(fromUtf8(bytes.subarray(start + 1)));
  }

  private endsCell(at: number): boolean {
    return this.bytes[at] === this.delimiter || this.bytes[at] === LINE_FEED;
  }

  private afterSpaces(start: number): number {
    const { bytes } = this;
    let at = start;
    while (at < bytes.length && !this.endsCell(at)) {
      // No space takes more than three bytes.
      const character =
        bytes[at] < 0x80 ? String.fromCharCode(bytes[at]) : fromUtf8(bytes.subarray(at, at + 3))[0];
      if (character.trim() !== "") break;
      at += bytes[at] < 0x80 ? 1 : toUtf8(character).length;
    }
    return at;
  }
}

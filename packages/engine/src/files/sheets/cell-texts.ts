import { unguardFormula } from "../formula-guard.js";
import { cleanText } from "./sheet.js";
import { fromUtf8 } from "./utf8.js";

const SLOT_BITS = 13;
/** Up to this length, joining letters is quicker than a call of the decoder. */
const SHORT = 12;
const QUOTE = 0x22;

/**
 * Turns the bytes of CSV cells into clean text. Most cells repeat a school or a level, so it remembers one cell
 * for each hash. A repeat then takes neither time nor memory.
 */
export class CellTexts {
  private readonly bytes: Uint8Array;
  private readonly words: DataView;
  /** By slot, where the remembered cell stands in the bytes, and its text. */
  private readonly starts = new Int32Array(2 ** SLOT_BITS);
  private readonly lengths = new Int32Array(2 ** SLOT_BITS);
  private readonly texts: string[] = new Array(2 ** SLOT_BITS).fill("");

  constructor({ buffer, byteOffset, length }: Uint8Array) {
    // A part of one of Node's buffers is slower to take.
    this.bytes = new Uint8Array(buffer, byteOffset, length);
    this.words = new DataView(buffer, byteOffset, length);
  }

  /** A quoted cell comes with its opening quotation mark, and without its closing one. Any hash gives the right text. */
  between(start: number, end: number, hash: number): string {
    if (start === end) return "";
    const slot = Math.imul(hash, 0x9e3779b1) >>> (32 - SLOT_BITS);
    if (!this.holds(slot, start, end)) this.remember(slot, start, end);
    return this.texts[slot];
  }

  private holds(slot: number, start: number, end: number): boolean {
    if (this.lengths[slot] !== end - start) return false;
    const { bytes, words } = this;
    const back = start - this.starts[slot];
    let at = start;
    for (; at + 4 <= end; at += 4)
      if (words.getInt32(at, true) !== words.getInt32(at - back, true)) return false;
    for (; at < end; at++) if (bytes[at] !== bytes[at - back]) return false;
    return true;
  }

  private remember(slot: number, start: number, end: number): void {
    this.starts[slot] = start;
    this.lengths[slot] = end - start;
    this.texts[slot] = cleanCell(
      this.bytes[start] === QUOTE
        ? this.decode(start + 1, end).replaceAll('""', '"')
        : this.decode(start, end),
    );
  }

  private decode(start: number, end: number): string {
    const { bytes } = this;
    let text = "";
    let at = start;
    if (end - start <= SHORT)
      for (; at < end && bytes[at] < 0x80; at++) text += String.fromCharCode(bytes[at]);
    return at === end ? text : fromUtf8(bytes.subarray(start, end));
  }
}

export function cleanCell(text: string): string {
  return unguardFormula(cleanText(text));
}

/** The hash of a cell with one more byte. */
export function hashWith(hash: number, byte: number): number {
  return ((hash << 5) - hash + byte) | 0;
}

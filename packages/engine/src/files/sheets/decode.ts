import type { Warn } from "../../base/warnings.js";
import { ROWS_SHOWN } from "../../locales/en/messages/phrases.js";
import { MAX_STRAY_BYTES } from "../limits.js";
import type { InputFile } from "../types.js";
import { refuseFile } from "./sheet.js";
import { isMostlyUtf8, splitAtStrays } from "./stray-bytes.js";
import { fromUtf8, isUtf8Text, toUtf8 } from "./utf8.js";

/** Bytes 0x80 to 0x9F. Some Node releases decode this code page as Latin-1, which lacks them. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
/** A quoted cell, in which a line break starts no row, or the end of a row. */
const QUOTED_OR_ROW_END = /(?<![^,;\t|\r\n])(?:"[^"]*")+|(\r{0,2}\n|\r)/g;
const PDF = "%PDF-";

export function startsWith(bytes: Uint8Array, ...signature: number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

export function withoutMark(bytes: Uint8Array): Uint8Array {
  return detectUnicode(bytes) === "utf-8" ? bytes.subarray(3) : bytes;
}

/** What `decodeText` gives, as UTF-8. Most files are that already. */
export function recodeText(file: InputFile, warn: Warn): Uint8Array {
  const bytes = withoutMark(file.bytes);
  return isUtf8Text(bytes) && fromUtf8(bytes.subarray(0, PDF.length)) !== PDF
    ? bytes
    : toUtf8(decodeText(file, warn));
}

export function decodeText({ name, bytes }: InputFile, warn: Warn): string {
  const encoding = detectUnicode(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    if (encoding ? encoding === "utf-8" : isMostlyUtf8(bytes)) {
      text = decodeAroundStrays({ name, bytes }, warn);
    } else if (encoding) {
      refuseFile(name, { code: "damaged-text", params: { encoding } });
    } else {
      text = new TextDecoder("latin1")
        .decode(bytes)
        .replace(/[\x80-\x9F]/g, (character) => fromWindows1252(character.charCodeAt(0)));
      warn({ code: "read-as-windows-1252", params: { file: name } });
    }
  }
  if (text.includes("\0") || text.startsWith(PDF)) {
    refuseFile(name, { code: "not-a-text-file", params: {} });
  }
  return text;
}

function fromWindows1252(byte: number): string {
  return WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);
}

/** Keeps all valid UTF-8, and reads each other byte as Windows-1252. */
function decodeAroundStrays({ name, bytes }: InputFile, warn: Warn): string {
  const decoder = new TextDecoder();
  const places: number[] = [];
  let text = "";
  for (const [valid, stray] of splitAtStrays(bytes)) {
    text += decoder.decode(valid);
    if (stray === undefined) break;
    // Past this, it is no text with a few slips, and the pieces would take much memory.
    if (places.push(text.length) > MAX_STRAY_BYTES)
      refuseFile(name, { code: "not-a-text-file", params: {} });
    text += fromWindows1252(stray);
  }
  const rows = rowsAt(text, places);
  warn({
    code: "stray-bytes",
    params: { file: name, count: rows.length, rows: rows.slice(0, ROWS_SHOWN) },
  });
  return text;
}

/** The rows, as a spreadsheet numbers them, that hold these places in the text. */
function rowsAt(text: string, places: readonly number[]): number[] {
  const rows = new Set<number>();
  let row = 1;
  let next = 0;
  for (const { 1: rowEnd, index } of text.matchAll(QUOTED_OR_ROW_END)) {
    if (rowEnd === undefined) continue;
    for (; places[next] < index; next++) rows.add(row);
    row++;
  }
  if (next < places.length) rows.add(row);
  return [...rows];
}

function detectUnicode(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return "utf-8";
  if (startsWith(bytes, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf-16be";
  // Without a mark, UTF-16 shows by a zero beside each Latin letter.
  if (bytes[0] > 0 && bytes[1] === 0 && bytes[3] === 0) return "utf-16le";
  if (bytes[0] === 0 && bytes[1] > 0 && bytes[2] === 0) return "utf-16be";
  return undefined;
}

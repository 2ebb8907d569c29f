import { MAX_LINE_LENGTH } from "../limits.js";
import { CellTexts } from "./cell-texts.js";
import { CsvRows, LINE_FEED } from "./csv-rows.js";
import { startsWith, withoutMark } from "./decode.js";
import { HEAD_ROWS, type Row, refuseFile, type Sheet } from "./sheet.js";
import { fromUtf8, toUtf8 } from "./utf8.js";

const DELIMITERS = [",", ";", "\t", "|"];
const CARRIAGE_RETURN = 0x0d;
const CTRL_Z = 0x1a;
const BACKTICK = 0x60;

/**
 * UTF-8 text as it reads with each delimiter that it may have. Counting delimiters is fooled by title
 * rows and decimal commas, so the caller takes the reading in which it finds its header.
 */
export function csvReadings(file: string, raw: Uint8Array): Sheet[] {
  // A Ctrl-Z at the end is an old mark for the end of a file.
  const unified = withLineFeeds(raw.at(-1) === CTRL_Z ? raw.subarray(0, -1) : raw);
  // Text that was pasted from a chat may still have its code fence.
  const unfenced = startsWith(unified, BACKTICK, BACKTICK, BACKTICK)
    ? toUtf8(fromUtf8(unified).replace(/^```.*$/gm, ""))
    : unified;
  const firstLine = unfenced.subarray(0, unfenced.indexOf(LINE_FEED) + 1);
  const declared = /^"?sep=(.)"?[,;\t ]*\n/i.exec(fromUtf8(firstLine));
  const lines = declared ? unfenced.subarray(firstLine.length - 1) : unfenced;
  const mostRows = countLines(file, lines);
  // A program that adds a byte-order mark may not have seen that there was one.
  const bytes = withoutMark(lines);
  const texts = new CellTexts(bytes);
  const delimiters = declared && DELIMITERS.includes(declared[1]) ? [declared[1]] : DELIMITERS;
  return delimiters
    .map((delimiter) => delimiter.charCodeAt(0))
    .map((delimiter) => ({
      label: file,
      firstRow: 1,
      mostRows,
      head: headOf(new CsvRows(bytes.subarray(0, MAX_LINE_LENGTH * 2), delimiter, texts)),
      forEachRow: (visit) => forEachRow(file, new CsvRows(bytes, delimiter, texts), visit),
    }));
}

/** With the wrong delimiter good quotation marks look bad, so here none is refused. */
function headOf(rows: CsvRows): Row[] {
  const head: Row[] = [];
  for (let row = rows.next(); row; row = rows.next()) if (head.push(row) === HEAD_ROWS) break;
  return head;
}

function forEachRow(file: string, rows: CsvRows, visit: (row: Row, index: number) => void): void {
  for (let index = 0, row = rows.next(); row; index++, row = rows.next()) {
    if (rows.hasBadQuote) refuseFile(file, { code: "open-quote", params: {} }, index + 1);
    visit(row, index);
  }
}

/** A line may end in CR, in CR LF, or in CR CR LF where it was converted twice. */
function withLineFeeds(bytes: Uint8Array): Uint8Array {
  if (!bytes.includes(CARRIAGE_RETURN)) return bytes;
  const unified = new Uint8Array(bytes);
  let length = 0;
  for (let start = 0; start < bytes.length; ) {
    const found = bytes.indexOf(CARRIAGE_RETURN, start);
    const end = found < 0 ? bytes.length : found;
    unified.copyWithin(length, start, end);
    length += end - start;
    const next = bytes[end + 1] === CARRIAGE_RETURN ? bytes[end + 2] : bytes[end + 1];
    if (found >= 0 && next !== LINE_FEED) unified[length++] = LINE_FEED;
    start = end + 1;
  }
  return unified.subarray(0, length);
}

function countLines(file: string, bytes: Uint8Array): number {
  let lines = 0;
  for (let start = 0; start <= bytes.length; lines++) {
    const found = bytes.indexOf(LINE_FEED, start);
    const end = found < 0 ? bytes.length : found;
    const mayBeLong = end - start > MAX_LINE_LENGTH;
    if (mayBeLong && fromUtf8(bytes.subarray(start, end)).length > MAX_LINE_LENGTH) {
      refuseFile(file, { code: "line-too-long", params: { most: MAX_LINE_LENGTH } }, lines + 1);
    }
    start = end + 1;
  }
  return lines;
}

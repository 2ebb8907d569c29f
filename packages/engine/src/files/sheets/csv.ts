import { unguardFormula } from "../formula-guard.js";
import { MAX_LINE_LENGTH } from "../limits.js";
import { refuseSheet } from "./refuse-sheet.js";
import { cleanText, HEAD_ROWS, type Row, type Sheet } from "./sheet.js";

/** A quotation mark is bad if it is left open, or followed by more text. It may stop after `mostRows`. */
export type CsvSplitter = (
  text: string,
  delimiter: string,
  visit: (cells: string[], hasBadQuote?: boolean) => void,
  mostRows?: number,
) => void;

const DELIMITERS = [",", ";", "\t", "|"];
const CTRL_Z = "\x1A";

/**
 * The text as it reads with each delimiter that it may have. Counting delimiters is fooled by title
 * rows and decimal commas, so the caller takes the reading in which it finds its header.
 */
export function csvReadings(file: string, raw: string, split: CsvSplitter): Sheet[] {
  const tidy = tidied(raw);
  const [declaration = "", declared = ""] = /^"?sep=(.)"?[,;\t ]*(?=\n)/i.exec(tidy) ?? [];
  const text = tidy.slice(declaration.length);
  const mostRows = countLines(file, text);
  return (DELIMITERS.includes(declared) ? [declared] : DELIMITERS).map((delimiter) => ({
    label: file,
    firstRow: 1,
    mostRows,
    head: headOf(text, delimiter, split),
    forEachRow(visit) {
      let index = 0;
      split(text, delimiter, (cells, hasBadQuote) => {
        if (hasBadQuote) refuseSheet(file, { code: "open-quote", params: {} }, index + 1);
        visit(cells.map(cleanCell), index++);
      });
    },
  }));
}

function tidied(raw: string): string {
  // A Ctrl-Z is an old mark for the end of a file. CR CR LF comes of converting line ends twice.
  const text = (raw.endsWith(CTRL_Z) ? raw.slice(0, -1) : raw).replace(/\r\r\n|\r\n?/g, "\n");
  // Text that was pasted from a chat may still have its code fence.
  return text.startsWith("```") ? text.replace(/^```.*$/gm, "") : text;
}

/** With the wrong delimiter good quotation marks look bad, so here none is refused. */
function headOf(text: string, delimiter: string, split: CsvSplitter): Row[] {
  const rows: string[][] = [];
  split(text.slice(0, 2 * MAX_LINE_LENGTH), delimiter, (cells) => rows.push(cells), HEAD_ROWS);
  return rows.slice(0, HEAD_ROWS).map((cells) => cells.map(cleanCell));
}

function cleanCell(text: string): string {
  return text && unguardFormula(cleanText(text));
}

function countLines(file: string, text: string): number {
  let lines = 0;
  for (let start = 0; start <= text.length; lines++) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    if (end - start > MAX_LINE_LENGTH)
      refuseSheet(file, { code: "line-too-long", params: { most: MAX_LINE_LENGTH } }, lines + 1);
    start = end + 1;
  }
  return lines;
}

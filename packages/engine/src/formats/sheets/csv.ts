import Papa from "papaparse";
import { unguardFormula } from "../formula-guard.js";
import { MAX_LINE_LENGTH } from "../limits.js";
import { cleanText, HEAD_ROWS, type Row, refuseFile, type Sheet } from "./sheet.js";

const DELIMITERS = [",", ";", "\t", "|"];
/** Papa Parse splits this much text at a time, and not the whole file. */
const CHUNK_LENGTH = 2 ** 20;

/**
 * The text as it reads with each delimiter that it may have. Counting delimiters is fooled by title
 * rows and decimal commas, so the caller takes the reading in which it finds its header.
 */
export function csvReadings(file: string, rawText: string): Sheet[] {
  // A Ctrl-Z at the end is an old mark for the end of a file.
  const unified = (rawText.endsWith("\x1A") ? rawText.slice(0, -1) : rawText).replace(
    /\r\r\n|\r\n?/g,
    "\n",
  );
  // Text that was pasted from a chat may still have its code fence.
  const unfenced = unified.startsWith("```") ? unified.replace(/^```.*$/gm, "") : unified;
  const declared = /^"?sep=(.)"?[,;\t ]*\n/i.exec(unfenced);
  const text = declared ? unfenced.slice(declared[0].length - 1) : unfenced;
  const mostRows = countLines(file, text);
  const delimiters = declared && DELIMITERS.includes(declared[1]) ? [declared[1]] : DELIMITERS;
  return delimiters.map((delimiter) => ({
    label: file,
    firstRow: 1,
    mostRows,
    head: Papa.parse<string[]>(text.slice(0, MAX_LINE_LENGTH * 2), {
      delimiter,
      newline: "\n",
      preview: HEAD_ROWS,
      fastMode: false,
    }).data.map(cleanRow),
    forEachRow: (visit) => forEachRow(file, text, delimiter, visit),
  }));
}

function forEachRow(
  file: string,
  text: string,
  delimiter: string,
  visit: (row: Row, index: number) => void,
): void {
  let index = 0;
  const config = {
    delimiter,
    newline: "\n" as const,
    chunkSize: CHUNK_LENGTH,
    step({ data, errors }: Papa.ParseStepResult<string[]>): void {
      if (errors.length > 0) refuseFile(file, { code: "open-quote", params: {} }, index + 1);
      visit(cleanRow(data), index++);
    },
  };
  Papa.parse<string[]>(text, config);
}

function cleanRow(cells: string[]): Row {
  return cells.map((cell) => unguardFormula(cleanText(cell)));
}

function countLines(file: string, text: string): number {
  let lines = 0;
  for (let start = 0; start <= text.length; lines++) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    if (end - start > MAX_LINE_LENGTH) {
      refuseFile(file, { code: "line-too-long", params: { most: MAX_LINE_LENGTH } }, lines + 1);
    }
    start = end + 1;
  }
  return lines;
}

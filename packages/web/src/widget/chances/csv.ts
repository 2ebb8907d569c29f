// The engine's reader of sheets is too large for a widget. This one takes text, as a spreadsheet saves it.

/** Rows of trimmed cells. A row's index is its number in a spreadsheet, less one. */
export function parseCsv(whole: string): string[][] {
  const [hint = "", declared] = /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i.exec(whole) ?? [];
  const text = whole.slice(hint.length);
  return splitBy(text, declared ?? likeliestSeparator(text));
}

/** The one that the header has most of. Titles and data may have any, so the header is told by its words. */
function likeliestSeparator(text: string): string {
  const lines = text.split(/[\r\n]+/);
  const header = lines.find((line) => /choices|keuzes|voorkeuren|length|lengte/i.test(line));
  const cellsBy = (separator: string): number => (header ?? lines[0]).split(separator).length;
  return [",", ";", "\t", "|"].sort((first, second) => cellsBy(second) - cellsBy(first))[0];
}

function splitBy(text: string, separator: string): string[][] {
  const stop = `\\u{${separator.charCodeAt(0).toString(16)}}`;
  // Quoted, or else not starting with a quote; then a separator, a line's end or the file's.
  const cell = new RegExp(
    `(?: *"((?:[^"]|"")*)" *|(?! *")([^${stop}\r\n]*))(${stop}|\r\n?|\n|$)`,
    "uy",
  );
  const rows: string[][] = [[]];
  for (;;) {
    const match = cell.exec(text);
    if (!match) throw new Error(`row ${rows.length} has a quote that does not end with its cell`);
    const [, quoted, plain, end] = match;
    rows[rows.length - 1].push((plain ?? quoted.replaceAll('""', '"')).replace(/\s+/g, " ").trim());
    if (end === "") return rows;
    if (end !== separator) rows.push([]);
  }
}

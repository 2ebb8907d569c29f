import { ROWS_SHOWN } from "../../../locales/en/messages/phrases.js";
import {
  type Cell,
  type Place,
  type Row,
  type Sheet,
  type SheetUse,
  sheetOfRows,
} from "../sheet.js";
import { reviewFormulas } from "../uncalculated.js";
import { type Content, type Tab, UNCALCULATED } from "./tab.js";

/** A tab as rows of equal length, with each cell as the spreadsheet shows it. */
export function shownSheet(label: string, tab: Tab): Sheet {
  const width = tab.rows.reduce((most, row) => Math.max(most, row.length), 0);
  const blank: Row = new Array<Cell>(width).fill("");
  const rows = Array.from(tab.rows, (row) =>
    row === undefined ? blank : blank.map((_, column) => toCell(row[column])),
  );
  const hidden = {
    rows: [...tab.hiddenRows].filter((index) => tab.rows[index]),
    columns: [...blank.keys()].filter((column) =>
      tab.hiddenColumns.some(([first, last]) => column >= first && column <= last),
    ),
  };
  const uncalculated = tab.rows.flatMap((row, index) =>
    row.flatMap((content, column): Place[] => (content === UNCALCULATED ? [[index, column]] : [])),
  );
  const sheet = sheetOfRows(label, tab.name, 1, rows);
  return {
    ...sheet,
    uncalculated,
    ...(hidden.rows.length + hidden.columns.length > 0 && { hidden }),
    numberAt(index, column) {
      const content = tab.rows[index]?.[column];
      return typeof content === "object" ? content.number : undefined;
    },
    review(use) {
      reviewFilteredRows(label, tab, use);
      reviewFormulas(sheet, uncalculated, use);
    },
  };
}

function toCell(content: Content | undefined): Cell {
  if (content === undefined || content === UNCALCULATED) return "";
  return typeof content === "object" ? content.text : content;
}

function reviewFilteredRows(file: string, tab: Tab, { headerIndex, warn }: SheetUse): void {
  const hidden = [...tab.filteredRows].filter((index) => index > headerIndex && tab.rows[index]);
  if (hidden.length === 0) return;
  const rows = hidden.slice(0, ROWS_SHOWN).map((index) => index + 1);
  warn({ code: "filtered-rows-read", params: { file, count: hidden.length, rows } });
}

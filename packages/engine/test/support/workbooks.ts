import { readFileSync } from "node:fs";
import SheetJS from "@e965/xlsx";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { openFile } from "../../src/files/sheets/open.js";
import { toXlsx } from "../../src/files/write/xlsx.js";
import { wordWarnings } from "../../src/locales/warnings.js";
import { file } from "./files.js";

export const fixture = (name) =>
  file(name, readFileSync(new URL(`../workbooks/${name}`, import.meta.url)));

/** A file's sheets, the rows of the first, and the warnings in English. */
export async function open(given) {
  const found = [];
  const sheets = await openFile(given, (warning) => found.push(warning));
  const rows = [];
  sheets[0].forEachRow((row) => rows.push(row));
  return { sheets, rows, warnings: wordWarnings(found).warnings };
}

/** What a sheet has to say once it is read as a table under its first row. */
export function review(sheet, isRead = (_column) => true) {
  const [faults, found] = [[], []];
  sheet.review({
    headerIndex: 0,
    isRead,
    report: (row, { code }) => faults.push([row, code]),
    warn: (warning) => found.push(warning),
  });
  return { faults, warnings: wordWarnings(found).warnings };
}

/** A workbook of one sheet with this XML for its rows. Style 1 has `format`. */
export async function xlsxOf(
  rows,
  { before = "", after = "", more = {}, format = "General", texts = "", date1904 = false } = {},
) {
  const parts = unzipSync(await toXlsx({ Sheet: [["a"]] }));
  const book = strFromU8(parts["xl/workbook.xml"]).replace(/<workbookPr[^>]*>/, "");
  const changed = {
    "xl/workbook.xml": book.replace("<sheets", `<workbookPr date1904="${+date1904}"/><sheets`),
    "xl/worksheets/sheet1.xml": `<worksheet>${before}<sheetData>${rows}</sheetData>${after}</worksheet>`,
    "xl/sharedStrings.xml": `<sst>${texts}</sst>`,
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="${format.replaceAll('"', "&quot;")}"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
  };
  for (const [path, xml] of Object.entries({ ...changed, ...more })) parts[path] = strToU8(xml);
  return file("book.xlsx", zipSync(parts));
}

/** An .ods file of one sheet with this XML for its rows, under prefixes of its own. */
export function odsOf(rows) {
  const spaces = Object.entries({ o: "office", t: "table", x: "text" }).map(
    ([prefix, name]) => `xmlns:${prefix}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`,
  );
  const xml = `<o:document-content ${spaces.join(" ")}><o:body><o:spreadsheet><t:table t:name="Sheet">${rows}</t:table></o:spreadsheet></o:body></o:document-content>`;
  return file("book.ods", zipSync({ "content.xml": strToU8(xml) }));
}

/** The values in a written workbook, read without our own reader. */
export function sheetsOf(bytes) {
  const { SheetNames, Sheets } = SheetJS.read(bytes);
  return SheetNames.map((sheet) => ({
    sheet,
    data: SheetJS.utils.sheet_to_json<unknown[]>(Sheets[sheet], { header: 1, defval: null }),
  }));
}

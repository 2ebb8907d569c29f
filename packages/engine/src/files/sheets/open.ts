import type { Warn } from "../../locales/warnings.js";
import { MAX_FILE_BYTES, MAX_JSON_BYTES } from "../limits.js";
import type { InputFile } from "../types.js";
import { csvReadings } from "./csv.js";
import { decodeText } from "./decode.js";
import { jsonSheets } from "./json.js";
import { refuseFile, type Sheet } from "./sheet.js";
import { splitCsv } from "./split-csv.js";

export type FileOpener = (file: InputFile, warn: Warn) => Promise<Sheet[]>;

/** A file's sheets. Those of a CSV file are its readings with different delimiters, and have no name. */
export async function openFile(file: InputFile, warn: Warn, given?: string): Promise<Sheet[]> {
  const { name, bytes } = file;
  if (bytes.length > MAX_FILE_BYTES)
    refuseFile(name, { code: "file-too-large", params: { most: MAX_FILE_BYTES } });
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  if (signature === "\xD0\xCF\x11\xE0") refuseFile(name, { code: "old-excel", params: {} });
  if (signature === "%PDF") refuseFile(name, { code: "not-a-text-file", params: {} });
  if (signature === "PK\x03\x04") {
    // Loaded only when needed, since most runs read CSV.
    const { openWorkbook } = await import("./workbook/open-workbook.js");
    return openWorkbook(file, warn);
  }
  const { text, encoding } = decodeText(file, given);
  const sheets = textSheets(file, text);
  if (!given && !/^(ascii|utf)/i.test(encoding) && /\P{ASCII}/u.test(text))
    warn({ code: "encoding-guessed", params: { file: name, encoding } });
  return sheets.map((sheet) => ({ ...sheet, encoding }));
}

function textSheets({ name, bytes }: InputFile, text: string): Sheet[] {
  if (text.includes("\0")) refuseFile(name, { code: "not-a-text-file", params: {} });
  if (!/\S/.test(text)) refuseFile(name, { code: "empty-file", params: {} });
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(text))
    refuseFile(name, { code: "web-page", params: {} });
  if (!/^\s*(\{|\[\s*[{[\]"\d])/.test(text) && !/\.json$/i.test(name))
    return csvReadings(name, text, splitCsv);
  if (bytes.length > MAX_JSON_BYTES)
    refuseFile(name, { code: "json-too-large", params: { most: MAX_JSON_BYTES } });
  return jsonSheets(name, text);
}

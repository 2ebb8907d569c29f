import type { Warn } from "../../base/warnings.js";
import { MAX_FILE_BYTES, MAX_JSON_BYTES } from "../limits.js";
import type { InputFile } from "../types.js";
import { csvReadings } from "./csv.js";
import { recodeText, startsWith } from "./decode.js";
import { jsonSheets } from "./json.js";
import type { Sheet } from "./sheet.js";
import { refuseFile } from "./sheet.js";
import { fromUtf8 } from "./utf8.js";

export type FileOpener = (file: InputFile, warn: Warn) => Promise<Sheet[]>;

/** A file's sheets. Those of a CSV file are its readings with different delimiters, and have no name. */
export async function openFile(file: InputFile, warn: Warn): Promise<Sheet[]> {
  const { name, bytes } = file;
  if (bytes.length > MAX_FILE_BYTES)
    refuseFile(name, { code: "file-too-large", params: { most: MAX_FILE_BYTES } });
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    refuseFile(name, { code: "old-excel", params: {} });
  }
  if (startsWith(bytes, 0x50, 0x4b, 0x03, 0x04)) {
    // Loaded only when needed, since most runs read CSV.
    const { openWorkbook } = await import("./workbook/open-workbook.js");
    return openWorkbook(file, warn);
  }
  const utf8 = recodeText(file, warn);
  const opening = openingOf(utf8);
  if (!/\S/.test(opening)) refuseFile(name, { code: "empty-file", params: {} });
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(opening)) {
    refuseFile(name, { code: "web-page", params: {} });
  }
  if (/^\s*(\{|\[\s*[{[\]"\d])/.test(opening) || /\.json$/i.test(name)) {
    if (bytes.length > MAX_JSON_BYTES)
      refuseFile(name, { code: "json-too-large", params: { most: MAX_JSON_BYTES } });
    return jsonSheets(name, fromUtf8(utf8));
  }
  return csvReadings(name, utf8);
}

/** Enough of a text to tell its kind: ten characters that are not spaces, if it has them. */
function openingOf(utf8: Uint8Array): string {
  const opening = fromUtf8(utf8.subarray(0, 256));
  return /^(?:\s*\S){10}/.test(opening) ? opening : fromUtf8(utf8);
}

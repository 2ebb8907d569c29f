import iconv from "iconv-lite";
import { chardet } from "jschardet";
import type { InputFile } from "../types.js";
import { refuseFile } from "./sheet.js";

/** Short lists tell too little to choose among code pages: with more of them, "Café" may come out as Greek. */
const DETECTED = ["ascii", "utf-8", "utf-16-le", "utf-16-be", "windows-1252"];

export function isEncoding(name: string): boolean {
  return iconv.encodingExists(name);
}

export function decodeText(
  { name, bytes }: InputFile,
  encoding: string = detectEncoding(bytes),
): { text: string; encoding: string } {
  try {
    return { text: iconv.decode(bytes, encoding, { fatal: true }), encoding };
  } catch {
    return refuseFile(name, { code: "damaged-text", params: { encoding } });
  }
}

/** From all of the bytes, since the only accent may be in the last row. */
function detectEncoding(bytes: Uint8Array): string {
  const options = { includeEncodings: DETECTED, maxBytes: bytes.length + 1 };
  return chardet.detect(bytes, options).encoding ?? "utf-8";
}

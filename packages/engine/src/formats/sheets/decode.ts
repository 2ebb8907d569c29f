import type { Warn } from "../../base/warnings.js";
import type { InputFile } from "../types.js";
import { refuseFile } from "./sheet.js";

/** Bytes 0x80 to 0x9F. Some Node releases decode this code page as Latin-1, which lacks them. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
export function startsWith(bytes: Uint8Array, ...signature: number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

export function decodeText({ name, bytes }: InputFile, warn: Warn): string {
  const encoding = detectUnicode(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    if (encoding) refuseFile(name, { code: "damaged-text", params: { encoding } });
    text = new TextDecoder("latin1")
      .decode(bytes)
      .replace(/[\x80-\x9F]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
    warn({ code: "read-as-windows-1252", params: { file: name } });
  }
  if (text.includes("\0") || text.startsWith("%PDF-")) {
    refuseFile(name, { code: "not-a-text-file", params: {} });
  }
  return text;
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

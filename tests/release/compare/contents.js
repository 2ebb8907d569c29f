import { isUtf8 } from "node:buffer";
import { unzip } from "../support/unzip.js";

const MILLISECONDS = /(?<=, in )[\d,]+(?= ms$)|(?<="solveMs": ?)[\d.e+-]+/gm;

/**
 * A file's bytes as texts to compare. A workbook is unzipped, since the archive holds the time.
 * @param {string} name
 * @param {Buffer} bytes
 * @returns {[string, string][]}
 */
export function partsOf(name, bytes) {
  if (bytes.toString("latin1", 0, 4) === "PK\x03\x04")
    return [...unzip(bytes)].map(([part, xml]) => [`${name}, ${part}`, xml]);
  return [[name, bytes.toString(isUtf8(bytes) ? "utf8" : "hex")]];
}

/**
 * @param {string} text
 * @returns {string}
 */
export function withoutTimes(text) {
  return text.replace(MILLISECONDS, "0");
}

/**
 * Cuts keys out of JSON text and leaves all other bytes, so that the layout is still compared.
 * @param {string} text
 * @param {readonly string[]} keys
 * @returns {string}
 */
export function withoutKeys(text, keys) {
  let rest = text;
  for (const key of keys) {
    const member = new RegExp(`([,{])\\s*"${key}": ?`);
    for (let found = member.exec(rest); found; found = member.exec(rest)) {
      const after = rest.slice(endOfValue(rest, found.index + found[0].length));
      const isFirst = found[1] === "{";
      rest = rest.slice(0, found.index) + (isFirst ? `{${after.replace(/^,/, "")}` : after);
    }
  }
  return rest;
}

/** @type {(json: string, start: number) => number} */
function endOfValue(json, start) {
  let depth = 0;
  for (const token of json.slice(start).matchAll(/"(?:[^"\\]|\\.)*"|[[\]{}]|[\w.+-]+/g)) {
    if ("[{".includes(token[0])) depth++;
    if ("]}".includes(token[0])) depth--;
    if (depth === 0) return start + token.index + token[0].length;
  }
  return json.length;
}

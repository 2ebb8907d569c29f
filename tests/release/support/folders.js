import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";

/**
 * Does some work in a temporary folder, which starts as a copy of `source` if there is one.
 * @template Value
 * @param {string | undefined} source
 * @param {(folder: string) => Promise<Value>} work
 * @returns {Promise<Value>}
 */
export async function inScratchFolder(source, work) {
  const folder = mkdtempSync(join(tmpdir(), "schoolmatch-"));
  try {
    if (source) cpSync(source, folder, { recursive: true });
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * Sorted paths from the folder, at any depth.
 * @param {string} folder
 * @returns {string[]}
 */
export function filesIn(folder) {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll(sep, "/"))
    .sort();
}

/**
 * @param {string[]} parts
 * @returns {string}
 */
export function readText(...parts) {
  return readFileSync(join(...parts), "utf8");
}

/**
 * @param {string[]} parts
 * @returns {any}
 */
export function readJson(...parts) {
  return JSON.parse(readText(...parts));
}

/**
 * @param {string} text
 * @returns {string[]}
 */
export function linesOf(text) {
  return text.split(/\r?\n/).filter(Boolean);
}

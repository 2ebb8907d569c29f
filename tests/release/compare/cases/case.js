import { join } from "node:path";
import { CHECKOUT } from "../../support/build.js";
import { RELEASES, recordOf } from "../../support/releases.js";

/** @typedef {Record<string, string | Uint8Array>} Files */
/**
 * @typedef {object} Setting
 * @property {string} [from] A folder whose files the commands find.
 * @property {Files} [files] More files, by name.
 * @property {RegExp} [varies] What differs from run to run on standard output, beside the time taken.
 * @property {string[]} [nodeFlags]
 */
/** @typedef {Setting & { name: string, steps: string[] }} CommandCase */
/** @typedef {{ name: string, call: (library: import("../../support/build.js").Library) => unknown }} LibraryCase */
/** @typedef {CommandCase | LibraryCase} Case */
/** @typedef {Map<string, string>} Observation Texts to compare, by what they are. */

export const STORED = recordOf(RELEASES[0]).stored;
export const SMALL_TOWN = join(CHECKOUT, "examples/small-town");
export const PAPER = join(CHECKOUT, "examples/paper-2016");

/**
 * A case for each line, or for each list of lines that run one after another in one folder.
 * @param {string} topic
 * @param {Setting} setting
 * @param {readonly (string | string[])[]} lines
 * @returns {CommandCase[]}
 */
export function commands(topic, setting, lines) {
  return lines.map((line) => {
    const steps = [line].flat();
    return { ...setting, name: `command ${topic}: ${steps.join(" ; ")}`, steps };
  });
}

/**
 * @param {string} topic
 * @param {Record<string, LibraryCase["call"]>} callsByName
 * @returns {LibraryCase[]}
 */
export function calls(topic, callsByName) {
  return Object.entries(callsByName).map(([name, call]) => ({
    name: `library ${topic}: ${name}`,
    call,
  }));
}

/**
 * @template Item
 * @param {number} length
 * @param {(index: number) => Item} make
 * @returns {Item[]}
 */
export function times(length, make) {
  return Array.from({ length }, (_, index) => make(index));
}

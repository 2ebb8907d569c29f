import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readText } from "../support/folders.js";
import { joinDeclarations, withoutComments } from "./declarations.js";

/**
 * Keeps a release's public declarations, in a form that compiles beside today's.
 * @param {import("../support/build.js").Build} build
 * @param {string} folder
 * @returns {void}
 */
export function writeTypes(build, folder) {
  const { text, exported } = joinDeclarations([
    build.entry(".", "types"),
    build.entry("./formats", "types"),
  ]);
  const widget = withoutComments(readText(build.entry("./widget", "types")))
    .replace('"schoolmatch"', '"./library.js"')
    .replace("declare global", "export declare namespace Globals");
  const names = {
    schoolmatch: exported[0],
    "schoolmatch/formats": exported[1],
    "schoolmatch/widget": widget.match(/(?<=^export (?:type|interface) )\w+/gm),
  };
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "library.d.ts"), text);
  writeFileSync(join(folder, "widget.d.ts"), widget);
  writeFileSync(join(folder, "exports.json"), `${JSON.stringify(names, null, 2)}\n`);
}

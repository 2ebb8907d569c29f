import { dirname, join } from "node:path";
import { readText } from "./folders.js";

/**
 * @typedef {object} Module
 * @property {Map<string, string>} declarations By name, without `export`.
 * @property {Map<string, string>} sources The file of each name that comes from another.
 * @property {string[]} exported
 */

/**
 * Joins the declarations that some entry points reach into one text, without comments.
 * It relies on the layout that tsc emits, since TypeScript 7 has no API to parse with.
 * @param {readonly string[]} entries
 * @returns {{ text: string, exported: string[][] }} With the names that each entry exports.
 */
export function joinDeclarations(entries) {
  /** @type {Map<string, { file: string, text: string }>} */
  const reached = new Map();
  /** @type {(file: string, name: string) => void} */
  const reach = (file, name) => {
    const { declarations, sources } = readModule(file);
    const source = sources.get(name);
    if (source) return reach(source, name);
    const text = declarations.get(name);
    if (text === undefined || reached.get(name)?.file === file) return;
    if (reached.has(name)) throw new Error(`Two public declarations are both named ${name}.`);
    reached.set(name, { file, text });
    const withoutKeysAndStrings = text.replace(/"[^"]*"|\w+\??:/g, "");
    for (const word of new Set(withoutKeysAndStrings.match(/\w+/g))) reach(file, word);
  };
  const exported = entries.map((entry) => readModule(entry).exported);
  for (const [index, entry] of entries.entries())
    for (const name of exported[index]) reach(entry, name);
  return {
    text: [...reached]
      .sort(([one], [other]) => (one < other ? -1 : 1))
      .map(([, { text }]) => `${text}\n`)
      .join(""),
    exported,
  };
}

/**
 * @param {string} text
 * @returns {string}
 */
export function withoutComments(text) {
  return text.replace(/^ *(?:\/\*[\s\S]*?\*\/|\/\/.*)\n/gm, "");
}

/** @type {Map<string, Module>} */
const modules = new Map();

/** @type {(file: string) => Module} */
function readModule(file) {
  const known = modules.get(file);
  if (known) return known;
  /** @type {Module} */
  const module = { declarations: new Map(), sources: new Map(), exported: [] };
  for (const statement of withoutComments(readText(file)).split(/\n(?=[a-z])/)) {
    const [, verb, list, from] =
      statement.match(/^(import|export)(?: type)? \{([^}]*)\} from "(\..*)\.js"/) ?? [];
    const [, isExported, text, name] =
      statement.match(
        /^(export )?((?:declare )?(?:interface|type|const|function|class) (\w+)[\s\S]*)/,
      ) ?? [];
    for (const listed of list?.replace(/\btype /g, "").match(/\w+/g) ?? []) {
      module.sources.set(listed, join(dirname(file), `${from}.d.ts`));
      if (verb === "export") module.exported.push(listed);
    }
    if (name) module.declarations.set(name, text.trim());
    if (isExported) module.exported.push(name);
  }
  modules.set(file, module);
  return module;
}

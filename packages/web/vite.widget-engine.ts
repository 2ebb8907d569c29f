import { resolve } from "node:path";
import { build, type Plugin, parseSync, type Rollup, Visitor } from "vite";
import { shrink } from "./vite.widget-shrink.js";

const ID = "virtual:engine";

const SMALL_WASM = { find: /^@schoolmatch\/core-as$/, replacement: "@schoolmatch/core-as/small" };
export const EXACT_DISTANCE = {
  find: "fastest-levenshtein",
  replacement: resolve("src/widget/exact-distance.ts"),
};

const DECLARERS: readonly string[] = ["option", "runOption"];
const READ_BY_THE_COMMAND: readonly string[] = ["flag", "help", "topic"];
/** Of all others the widget reads only the default. */
const SET_BY_A_SITE: readonly string[] =
  "crossover extraSeats generations method mutation population preset runs".split(" ");

/** Options are declared with their flags and help, for which the widget has no use and no room. */
const withoutHelp: Plugin = {
  name: "without-help",
  enforce: "pre",
  transform(source, id) {
    if (!id.includes("/engine/src/")) return undefined;
    let code = source;
    new Visitor({
      Property({ key, value }) {
        if (key.type !== "Identifier" || value.type !== "CallExpression") return;
        const {
          callee,
          arguments: [declared],
        } = value;
        const unused = [
          ...READ_BY_THE_COMMAND,
          ...(SET_BY_A_SITE.includes(key.name) ? [] : ["rule"]),
        ];
        if (callee.type !== "Identifier" || !DECLARERS.includes(callee.name)) return;
        if (declared.type !== "ObjectExpression") return;
        for (const property of declared.properties) {
          if (property.type !== "Property" || property.key.type !== "Identifier") continue;
          if (!unused.includes(property.key.name)) continue;
          // An empty spread of the same length leaves the commas and all later offsets right.
          const nothing = "...{}".padEnd(property.end - property.start);
          code = code.slice(0, property.start) + nothing + code.slice(property.end);
        }
      },
    }).visit(parseSync(id, source).program);
    return code;
  },
};

/** Its wrapper for CommonJS and AMD, and the bundler's code to undo that, are as large as the generator. */
const aleaAsModule: Plugin = {
  name: "alea-as-module",
  enforce: "pre",
  transform: (source, id) =>
    id.endsWith("/seedrandom/lib/alea.js")
      ? `${source.slice(source.indexOf("function Alea"), source.indexOf("if (module &&"))} export default impl;`
      : undefined,
};

/**
 * The engine as one function that refers to nothing outside itself. A worker is made from its text, and
 * where a policy forbids workers the same function runs in the page: one copy serves both.
 */
export function engineAsFunction(script: string): Plugin {
  // Each format of a script loads it.
  let engine: Promise<string> | undefined;
  return {
    name: "engine-as-function",
    resolveId: (source) => (source === ID ? `\0${ID}` : undefined),
    async load(source) {
      if (source !== `\0${ID}`) return undefined;
      engine ??= buildEngine(script);
      return `export function startEngine(port) {${await engine}}`;
    },
  };
}

async function buildEngine(script: string): Promise<string> {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: "warn",
    publicDir: false,
    plugins: [withoutHelp, aleaAsModule],
    resolve: { alias: [SMALL_WASM, EXACT_DISTANCE] },
    build: {
      lib: { entry: `src/widget/scripts/${script}.worker.ts`, formats: ["iife"], name: "engine" },
      target: "es2023",
      minify: false,
      write: false,
    },
  })) as Rollup.RollupOutput[];
  return shrink(output[0].code);
}

import { resolve } from "node:path";
import { build, type Plugin, parseSync, type Rollup, Visitor } from "vite";

const ID = "virtual:engine";

const SMALL_WASM = { find: /^@schoolmatch\/core-as$/, replacement: "@schoolmatch/core-as/small" };
const EXACT_DISTANCE = {
  find: "fastest-levenshtein",
  replacement: resolve("src/widget/exact-distance.ts"),
};

const DECLARERS: readonly string[] = ["option", "runOption"];
const READ_BY_THE_COMMAND: readonly string[] = ["flag", "help", "topic"];

/** Options are declared with their flags and help, for which the widget has no use and no room. */
const withoutHelp: Plugin = {
  name: "without-help",
  enforce: "pre",
  transform(source, id) {
    if (!id.includes("/engine/src/")) return undefined;
    let code = source;
    new Visitor({
      CallExpression({ callee, arguments: [declared] }) {
        if (callee.type !== "Identifier" || !DECLARERS.includes(callee.name)) return;
        if (declared.type !== "ObjectExpression") return;
        for (const property of declared.properties) {
          if (property.type !== "Property" || property.key.type !== "Identifier") continue;
          if (!READ_BY_THE_COMMAND.includes(property.key.name)) continue;
          // An empty spread of the same length leaves the commas and all later offsets right.
          const nothing = "...{}".padEnd(property.end - property.start);
          code = code.slice(0, property.start) + nothing + code.slice(property.end);
        }
      },
    }).visit(parseSync(id, source).program);
    return code;
  },
};

/** The widget has no room for admission rules, or for what only the options that it lacks can reach. */
const lightEngine: Plugin = {
  name: "light-engine",
  enforce: "pre",
  load: (id) =>
    id.endsWith("/engine/src/base/build.ts") ? "export const FULL_ENGINE = false;" : undefined,
};

/**
 * The engine as one function that refers to nothing outside itself. A worker is made from its text, and
 * where a policy forbids workers the same function runs in the page: one copy serves both.
 */
export function engineAsFunction(): Plugin {
  return {
    name: "engine-as-function",
    resolveId: (source) => (source === ID ? `\0${ID}` : undefined),
    async load(source) {
      if (source !== `\0${ID}`) return undefined;
      const [{ output }] = (await build({
        configFile: false,
        logLevel: "warn",
        publicDir: false,
        plugins: [withoutHelp, lightEngine],
        resolve: { alias: [SMALL_WASM, EXACT_DISTANCE] },
        build: {
          lib: { entry: "src/widget/worker.ts", formats: ["iife"], name: "engine" },
          target: "es2023",
          write: false,
        },
      })) as Rollup.RollupOutput[];
      return `export function startEngine(port) {${output[0].code}}`;
    },
  };
}

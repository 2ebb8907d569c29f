import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { meterWasm } from "./meter-wasm.js";

/** For Vite's `resolve.alias`, in every bundle that holds the engine's formats. */
export const zipWithoutWorkers = {
  find: /^fflate$/,
  replacement: fileURLToPath(new URL("../packages/engine/src/files/fflate.ts", import.meta.url)),
};

const ALEA = new URL("../packages/engine/node_modules/seedrandom/lib/alea.js", import.meta.url);

/** seedrandom has no licence file for Vite to collect: its notice is the comment that opens its source. */
export const seedrandomLicence = {
  name: "seedrandom-licence",
  /** @this {{ emitFile(file: { type: "asset", fileName: string, source: string }): string }} */
  generateBundle() {
    const [notice] = readFileSync(ALEA, "utf8").split("(function");
    const source = notice.replace(/^\/\/ ?/gm, "");
    this.emitFile({ type: "asset", fileName: "THIRD-PARTY-LICENSE-seedrandom.txt", source });
  },
};

const HIGHS_WASM = "virtual:highs-wasm";
const HIGHS_FOLDER = new URL("../packages/engine/node_modules/highs/", import.meta.url);

/** What would make HiGHS's loader read a file or fetch one, and what takes its place. */
const WITHOUT_FILES = [
  [/var ENVIRONMENT_IS_NODE=[^;]*;/, "var ENVIRONMENT_IS_NODE=false;"],
  [/await import\("node:module"\)/, "{}"],
  [/new URL\("highs\.wasm",import\.meta\.url\)\.href/, '"highs.wasm"'],
];

/** Puts HiGHS's WASM, with a meter of its work, in a module, so that Node, browsers and other people's bundlers all load it alike. */
export const highsInBundle = {
  name: "highs-in-bundle",
  /** @param {string} source */
  resolveId: (source) => (source === HIGHS_WASM ? `\0${HIGHS_WASM}` : undefined),
  /** @param {string} id */
  load(id) {
    if (id !== `\0${HIGHS_WASM}`) return undefined;
    const loader = readFileSync(new URL("build/highs.mjs", HIGHS_FOLDER), "utf8");
    // HiGHS tells the time by the second import alone, which leaves the first to the meter.
    const [meter, clock] = ["_emscripten_get_now", "_clock_time_get"].map(
      (name) => loader.match(new RegExp(`wasmImports={[^}]*?(\\w+):${name}`))?.[1] ?? "",
    );
    const wasm = meterWasm(readFileSync(new URL("build/highs.wasm", HIGHS_FOLDER)), meter);
    return `export const importNames = ${JSON.stringify({ meter, clock })};
export const gzippedWasm = "${gzipSync(wasm, { level: 9 }).toString("base64")}";`;
  },
  /**
   * @param {string} code
   * @param {string} id
   */
  transform(code, id) {
    if (!id.endsWith("/highs/build/highs.mjs")) return undefined;
    return WITHOUT_FILES.reduce((text, [pattern, replacement]) => {
      const changed = text.replace(pattern, String(replacement));
      if (changed === text) throw new Error(`HiGHS's loader no longer has ${pattern}.`);
      return changed;
    }, code);
  },
};

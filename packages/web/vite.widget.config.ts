import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { defineConfig, type Plugin } from "vite";
import { engineAsFunction } from "./vite.widget-engine.js";

/** By script, which is the mode that it is built in. */
const MOST_GZIPPED_BYTES: Readonly<Record<string, number>> = {
  widget: 73_000,
  chances: 35_000,
  allocator: 55_000,
};
const BANNER =
  "/*! schoolmatch, MIT. Includes Lit (BSD-3-Clause), d3-dsv (ISC), seedrandom and fastest-levenshtein (MIT). */";

function sizeCheckAndTypes(script: string): Plugin {
  return {
    name: "size-check-and-types",
    generateBundle({ format }) {
      if (format !== "es" || script !== "widget") return;
      this.emitFile({
        type: "asset",
        fileName: "schoolmatch-widget.d.mts",
        source: readFileSync("src/widget/api.ts"),
      });
    },
    writeBundle(_, bundle) {
      for (const file of Object.keys(bundle)) {
        const [size, most] = [
          gzipSync(readFileSync(`dist/${file}`)).length,
          MOST_GZIPPED_BYTES[script],
        ];
        if (size > most) this.error(`${file} is ${size} bytes gzipped; the limit is ${most}.`);
      }
    },
  };
}

export default defineConfig(({ mode: script }) => ({
  plugins: [engineAsFunction(script), sizeCheckAndTypes(script)],
  publicDir: false,
  build: {
    lib: {
      entry: `src/widget/scripts/${script}.ts`,
      formats: ["iife", "es"],
      name: "schoolmatch",
      fileName: (format) => `schoolmatch-${script}.${format === "iife" ? "js" : "mjs"}`,
    },
    target: "es2023",
    emptyOutDir: false,
    // A classic script is read in the encoding of its page, which need not be UTF-8.
    rolldownOptions: { output: { postBanner: BANNER, minify: { codegen: { asciiOnly: true } } } },
  },
}));

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { defineConfig, type Plugin } from "vite";
import { engineAsFunction } from "./vite.widget-engine.js";

const SCRIPT = "schoolmatch-widget.js";
const MOST_GZIPPED_BYTES = 45_000;
const BANNER = "/*! schoolmatch, MIT. Includes Lit (BSD-3-Clause) and seedrandom (MIT). */";

/** A classic script is read in the encoding of its page, which need not be UTF-8. */
function asciiOnly(): Plugin {
  const escaped = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return {
    name: "ascii-only",
    generateBundle(_, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type === "chunk") file.code = file.code.replace(/[\x80-\uFFFF]/g, escaped);
      }
    },
  };
}

function sizeCheckAndTypes(): Plugin {
  return {
    name: "size-check-and-types",
    generateBundle({ format }) {
      if (format !== "es") return;
      this.emitFile({
        type: "asset",
        fileName: "schoolmatch-widget.d.mts",
        source: readFileSync("src/widget/api.ts"),
      });
    },
    writeBundle({ format }) {
      if (format !== "iife") return;
      const size = gzipSync(readFileSync(`dist/${SCRIPT}`)).length;
      if (size > MOST_GZIPPED_BYTES)
        this.error(`${SCRIPT} is ${size} bytes gzipped; the limit is ${MOST_GZIPPED_BYTES}.`);
    },
  };
}

export default defineConfig({
  plugins: [engineAsFunction(), asciiOnly(), sizeCheckAndTypes()],
  publicDir: false,
  build: {
    lib: {
      entry: "src/widget/register.ts",
      formats: ["iife", "es"],
      name: "schoolmatch",
      fileName: (format) => (format === "iife" ? SCRIPT : `${SCRIPT.replace(/js$/, "mjs")}`),
    },
    target: "es2023",
    emptyOutDir: false,
    rolldownOptions: { output: { postBanner: BANNER, minify: true } },
  },
});

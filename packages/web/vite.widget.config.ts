import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { minify } from "terser";
import { defineConfig, type Plugin } from "vite";
import { EXACT_DISTANCE, engineAsFunction } from "./vite.widget-engine.js";

/** By script, which is the mode that it is built in. */
const MOST_GZIPPED_BYTES: Readonly<Record<string, number>> = {
  widget: 95_000,
  chances: 55_000,
  allocator: 75_000,
};
const BANNER = "/*! schoolmatch, MIT. Includes Lit (BSD-3-Clause) and seedrandom (MIT). */";

/** It takes off 2% more than Vite, in seconds that only the tightest script is worth. */
const terser: Plugin = {
  name: "terser",
  apply: (_, { mode }) => mode === "allocator",
  async generateBundle({ format }, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type !== "chunk") continue;
      const compress = { passes: 3, pure_getters: true, inline: 1 } as const;
      const options = { ecma: 2020, module: format === "es", compress } as const;
      file.code = (await minify(file.code, options)).code as string;
    }
  },
};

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
  plugins: [engineAsFunction(script), terser, asciiOnly(), sizeCheckAndTypes(script)],
  publicDir: false,
  resolve: { alias: [EXACT_DISTANCE] },
  build: {
    lib: {
      entry: `src/widget/scripts/${script}.ts`,
      formats: ["iife", "es"],
      name: "schoolmatch",
      fileName: (format) => `schoolmatch-${script}.${format === "iife" ? "js" : "mjs"}`,
    },
    target: "es2023",
    emptyOutDir: false,
    rolldownOptions: { output: { postBanner: BANNER, minify: true } },
  },
}));

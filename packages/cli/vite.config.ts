import { defineConfig } from "vite";
import {
  asciiOnly,
  commanderAlone,
  highsInBundle,
  seedrandomLicence,
  zipWithoutWorkers,
} from "../../scripts/bundling.js";
import { compileAhead } from "../../scripts/compile-ahead.js";

export default defineConfig({
  plugins: [highsInBundle, seedrandomLicence, commanderAlone, asciiOnly, compileAhead],
  resolve: { alias: [zipWithoutWorkers] },
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: "node20",
    license: { fileName: "THIRD-PARTY-LICENSES.md" },
    rolldownOptions: {
      input: {
        schoolmatch: "src/start/command.ts",
        thread: "src/start/thread.ts",
        chunks: "src/start/chunks.ts",
        main: "src/main.ts",
        "thread-main": "src/work/thread.ts",
        solver: "src/work/solver-thread.ts",
      },
      output: {
        format: "cjs",
        strict: true,
        comments: false,
        // Names stay, for profiles.
        minify: { compress: false, mangle: { keepNames: true } },
        dynamicImportInCjs: false,
        entryFileNames: "[name].js",
        chunkFileNames: "[name]-[hash].js",
      },
    },
  },
});

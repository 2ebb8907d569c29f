import { defineConfig } from "vite";
import { highsInBundle, seedrandomLicence, zipWithoutWorkers } from "../../scripts/bundling.js";

export default defineConfig({
  plugins: [highsInBundle, seedrandomLicence],
  resolve: { alias: [zipWithoutWorkers] },
  // write-file-atomic is CommonJS.
  define: { __filename: "import.meta.url" },
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: "node20",
    license: { fileName: "THIRD-PARTY-LICENSES.md" },
    rolldownOptions: {
      input: {
        schoolmatch: "src/main.ts",
        thread: "src/work/thread.ts",
        solver: "src/work/solver-thread.ts",
      },
      output: {
        comments: false,
        // Names stay, for profiles. Node reads ASCII much sooner than other UTF-8.
        minify: { compress: false, mangle: { keepNames: true }, codegen: { asciiOnly: true } },
        entryFileNames: "[name].js",
        chunkFileNames: "[name]-[hash].js",
      },
    },
  },
});

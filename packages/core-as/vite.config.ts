import { defineConfig } from "vite";

export default defineConfig({
  // A module with a `.script.ts` beside it is replaced by that, as `moduleSuffixes` tells tsc.
  resolve: { extensions: [".script.ts", ".ts"] },
  build: {
    lib: {
      entry: {
        script: "script/index.ts",
        "lotteries-script": "script/lotteries.ts",
        "cut-offs-script": "script/cut-offs.ts",
        "node-queue": "assembly/node-queue.ts",
      },
      formats: ["es"],
    },
    target: "es2023",
    minify: false,
    emptyOutDir: false,
  },
});

import { defineConfig } from "vite";

import { highsInBundle } from "../scripts/bundling.js";

export default defineConfig({
  plugins: [highsInBundle],
  // highs finds its WASM beside its own script.
  ssr: { noExternal: true, external: ["highs"] },
  build: {
    ssr: true,
    target: "node20",
    rolldownOptions: {
      input: ["src/main.ts", "src/rivals/first-solve.ts"],
      output: { chunkFileNames: "[name]-[hash].js" },
    },
  },
});

import { defineConfig } from "vite";

export default defineConfig({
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

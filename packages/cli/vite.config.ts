import { defineConfig } from "vite";
import { highsInBundle, seedrandomLicence, zipWithoutWorkers } from "../../scripts/bundling.js";

export default defineConfig({
  plugins: [highsInBundle, seedrandomLicence],
  resolve: { alias: [zipWithoutWorkers] },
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
      output: { chunkFileNames: "[name]-[hash].js" },
    },
  },
});

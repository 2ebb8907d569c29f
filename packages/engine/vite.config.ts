import { defineConfig } from "vite";
import { highsInBundle, seedrandomLicence, zipWithoutWorkers } from "../../scripts/bundling.js";

export default defineConfig({
  plugins: [highsInBundle, seedrandomLicence],
  resolve: { alias: [zipWithoutWorkers] },
  build: {
    lib: { entry: { index: "src/index.ts", formats: "src/formats.ts" }, formats: ["es"] },
    target: "es2023",
    minify: false,
    license: { fileName: "THIRD-PARTY-LICENSES.md" },
  },
});

import { readFileSync } from "node:fs";
import { defineConfig, type Plugin } from "vite";
import { highsInBundle, seedrandomLicence, zipWithoutWorkers } from "../../scripts/bundling.js";

/** Vite lists the libraries of the page, but not those of its worker, which are the engine's. */
const engineLicences: Plugin = {
  name: "engine-licences",
  generateBundle() {
    const source = readFileSync("../engine/dist/THIRD-PARTY-LICENSES.md");
    this.emitFile({ type: "asset", fileName: "THIRD-PARTY-LICENSES-engine.md", source });
  },
};

export default defineConfig({
  base: "./",
  plugins: [highsInBundle, seedrandomLicence, engineLicences],
  resolve: { alias: [zipWithoutWorkers] },
  worker: { format: "es", plugins: () => [highsInBundle] },
  build: {
    target: "es2023",
    modulePreload: { polyfill: false },
    license: { fileName: "THIRD-PARTY-LICENSES.md" },
  },
});

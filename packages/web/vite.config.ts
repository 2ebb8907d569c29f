import { readFileSync } from "node:fs";
import { defineConfig, type Plugin } from "vite";
import { highsInBundle, seedrandomLicence, zipWithoutWorkers } from "../../scripts/bundling.js";
import { classicScript, solverInItsWorkerOnly, WORKER_WRAPPER } from "./vite.from-disk.js";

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
  plugins: [highsInBundle, seedrandomLicence, engineLicences, classicScript],
  resolve: { alias: [zipWithoutWorkers] },
  worker: {
    format: "iife",
    plugins: () => [solverInItsWorkerOnly(), highsInBundle],
    rolldownOptions: { output: WORKER_WRAPPER },
  },
  build: {
    target: "es2023",
    modulePreload: false,
    cssCodeSplit: false,
    rolldownOptions: { output: { format: "iife" } },
    license: { fileName: "THIRD-PARTY-LICENSES.md" },
  },
});

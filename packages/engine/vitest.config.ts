import { readdirSync, readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";

import { highsInBundle } from "../../scripts/bundling.js";

const FOLDER = new URL("test/", import.meta.url);

/** Test files share one loaded engine, but for those that replace a module of it. */
const mocking = readdirSync(FOLDER)
  .filter((name) => name.endsWith(".test.ts"))
  .filter((name) => /vi\.(mock|doMock)\(/.test(readFileSync(new URL(name, FOLDER), "utf8")))
  .map((name) => `test/${name}`);

export default defineConfig({
  plugins: [highsInBundle],
  test: {
    setupFiles: ["test/support/setup.ts"],
    testTimeout: 120_000,
    maxWorkers: "100%",
    restoreMocks: true,
    unstubEnvs: true,
    unstubGlobals: true,
    projects: [
      {
        extends: true,
        test: { name: "shared", include: ["test/*.test.ts"], exclude: mocking, isolate: false },
      },
      { extends: true, test: { name: "isolated", include: mocking } },
    ],
  },
});

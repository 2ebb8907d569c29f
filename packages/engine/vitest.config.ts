import { defineConfig } from "vitest/config";

import { highsInBundle } from "../../scripts/bundling.js";

export default defineConfig({
  plugins: [highsInBundle],
  test: { setupFiles: ["test/support/setup.ts"], testTimeout: 120_000 },
});

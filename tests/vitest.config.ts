import { defineConfig } from "vitest/config";

export default defineConfig({
  // More workers than cores, since these tests often wait for a browser or a server.
  test: { testTimeout: 120_000, hookTimeout: 600_000, maxWorkers: "150%", isolate: false },
});

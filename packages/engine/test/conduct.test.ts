import { expect, test } from "vitest";
import { thisThread } from "../src/tasks/simulation/batch.js";
import { createExperiment } from "../src/tasks/simulation/experiment.js";
import { testStrategiesOn } from "../src/tasks/simulation/strategy.js";

test("a cancelled test of strategies does not wait for the first batch of its second part", async () => {
  const controller = new AbortController();
  const thread = thisThread(createExperiment);
  const workforce = {
    ...thread,
    work(study, batch) {
      if (study.kind === "lone tactic") return thread.work(study, batch);
      setTimeout(() => controller.abort());
      return new Promise(() => {});
    },
  };
  const { methods } = await testStrategiesOn(
    workforce,
    { scale: 0.1 },
    { methods: ["rsd"], samples: 3, draws: 2, seed: 1, signal: controller.signal },
  );
  expect(methods[0].tactics[0].samples).toBe(3);
});

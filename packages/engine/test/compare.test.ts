import { expect, test } from "vitest";
import { allocate, audit, compare } from "../src/index.js";
import { randomMarket } from "./support/markets.js";
import { sum } from "./support/truth.js";

const input = randomMarket({ students: 120, schools: 8, seats: 120, length: 8 });

test("its figures are those of allocate and audit on each draw", async () => {
  const comparison = await compare(input, { seed: "s", draws: 4, methods: ["da-mtb", "optimal"] });
  expect(comparison.methods.map(({ method, strategyProof }) => [method, strategyProof])).toEqual([
    ["da-mtb", true],
    ["optimal", false],
  ]);
  for (const { method, measures } of comparison.methods) {
    const draws = [];
    for (const seed of ["s/1", "s/2", "s/3", "s/4"]) {
      const { allocation } = await allocate(input, { method, seed });
      const baseline = (await allocate(input, { method: "da-stb", seed })).allocation;
      const gainers = allocation.filter(({ rank }, index) => rank < baseline[index].rank).length;
      const losers = allocation.filter(({ rank }, index) => rank > baseline[index].rank).length;
      const audited = audit(input, allocation);
      draws.push({
        ...audited,
        gainers,
        losers,
        splitTwins: 0,
        byHand: 0,
        leftUnplaced: audited.unplaced,
      });
    }
    for (const [name, spread] of Object.entries(measures)) {
      const values = draws.map((draw) => draw[name]);
      const mean = sum(values) / 4;
      expect(spread, name).toEqual({
        mean: expect.closeTo(mean, 9),
        sd: expect.closeTo(Math.sqrt(sum(values.map((value) => (value - mean) ** 2)) / 3), 9),
        min: Math.min(...values),
        max: Math.max(...values),
      });
    }
  }
});

test("when cancelled it reports the draws that it finished", async () => {
  const controller = new AbortController();
  const options = { seed: 1, methods: ["rsd"] };
  const onProgress = ({ done }) => done === 2 && controller.abort();
  const cancelled = await compare(input, { ...options, signal: controller.signal, onProgress });
  expect(cancelled).toEqual(await compare(input, { ...options, draws: 2 }));
});

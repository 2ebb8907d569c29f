import fc from "fast-check";
import { expect, test } from "vitest";
import { testStrategies } from "../src/index.js";
import { buildProblem } from "../src/model/problem.js";
import { hasOneOptimalPlace } from "../src/solve/exact/only-place.js";
import { Runner } from "../src/solve/runner/runner.js";
import { inputs, randomMarket, seeds, withPriorities, withWishes } from "./support/markets.js";
import { allAllocations, bestScore, rankScore } from "./support/truth.js";

test("a student who is said to have one optimal place has it in every optimum", () => {
  const seen = { fixed: 0, free: 0 };
  fc.assert(
    fc.property(inputs({ students: 6 }), seeds, (input, seed) => {
      const problem = buildProblem(input);
      const { goal } = new Runner(problem).solveNow({ method: "optimal", backend: "ts", seed });
      const best = JSON.stringify(bestScore(input));
      const optima = allAllocations(input).filter(
        (placed) => JSON.stringify(rankScore(input, placed)) === best,
      );
      problem.inputOrder.forEach((student, row) => {
        const isFixed = hasOneOptimalPlace(goal, student);
        seen[isFixed ? "fixed" : "free"]++;
        if (isFixed) expect(new Set(optima.map((placed) => placed[row])).size).toBe(1);
      });
    }),
    { seed: 1, numRuns: 150 },
  );
  expect(Math.min(seen.fixed, seen.free)).toBeGreaterThan(20);
});

test("a strategy test gives genetic the same figures whether or not optimal spares it runs", async () => {
  const crowded = fc.constant(randomMarket({ students: 60, schools: 8, seats: 60, length: 4 }));
  await fc.assert(
    fc.asyncProperty(
      fc.oneof(crowded, withPriorities(crowded, 1), withWishes(crowded, { groups: false })),
      seeds,
      fc.constantFrom(
        {},
        { objective: "weights:0,0,5" },
        { placeRest: true },
        { polish: false, generations: 0 },
      ),
      async (input, seed, extra) => {
        const options = { seed, samples: 4, draws: 0, generations: 1, ...extra };
        const [spared, alone] = await Promise.all(
          [["optimal", "genetic"], ["genetic"]].map((methods) =>
            testStrategies(input, { ...options, methods }),
          ),
        );
        expect(spared.methods[1]).toEqual(alone.methods[0]);
      },
    ),
    { seed: 1, numRuns: 10 },
  );
});

import { expect, test } from "vitest";
import { Random } from "../src/base/random.js";
import { allocate, generate } from "../src/index.js";
import { roulette, squaredFitness } from "../src/solve/genetic/selection.js";
import { BROKEN_RULE } from "../src/solve/kernel/kernel.js";
import { EXAMPLES, loadFolder, records } from "./support/data.js";
import { sum } from "./support/truth.js";

const method = "genetic-2016";
const cohort = await loadFolder(`${EXAMPLES}/paper-2016`);
const settings = records(`${EXAMPLES}/paper-2016/reference.csv`).map((row) => ({
  options: Object.fromEntries(
    ["population", "generations", "crossover", "mutation"].map((name) => [name, Number(row[name])]),
  ),
  reference: Number(row.mean_best),
}));

test.each(settings)(
  "the mean best over 100 seeds is within 0.02 of the paper's for $options",
  async ({ options, reference }) => {
    const bests = [];
    for (let seed = 1; seed <= 100; seed++)
      bests.push((await allocate(cohort, { method, seed, ...options })).summary.meanRank);
    expect(Math.abs(sum(bests) / 100 - reference)).toBeLessThan(0.02);
  },
);

test("the first population is 40 different allocations, and selection alone leaves only the elite", async () => {
  const first = await allocate(cohort, { method, seed: 1, generations: 0 });
  expect(first.population.map(({ frequency }) => frequency)).toEqual(Array(40).fill(1));
  const last = await allocate(cohort, {
    method,
    seed: 1,
    generations: 500,
    crossover: 0,
    mutation: 0,
  });
  expect(last.population).toEqual([
    { frequency: 40, possible: true, unplaced: 0, meanRank: first.summary.meanRank },
  ]);
});

test("mutation makes impossible allocations, and crossover never does", async () => {
  const mutated = await allocate(cohort, { method, seed: 1, crossover: 0, mutation: 0.02 });
  expect(mutated.population.at(-1)).toMatchObject({ possible: false, meanRank: null });
  expect(sum(mutated.population.map(({ frequency }) => frequency))).toBe(40);
  const crossed = await allocate(cohort, { method, seed: 1, crossover: 1, mutation: 0 });
  expect(crossed.population.filter(({ possible }) => !possible)).toEqual([]);
});

test("fitness is the square of the sum of 11 − rank, and the roulette follows it", () => {
  const scores = { faults: [0, BROKEN_RULE, 0], unplaced: [0, 0, 0], cost: [200, 100, 650] };
  const market = { studentCount: 100 };
  const costs = { byTier: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10] };
  expect(
    [0, 1, 2].map((individual) => squaredFitness(scores, individual, { market, costs })),
  ).toEqual([900 ** 2, 0, 450 ** 2]);
  const wheel = roulette(scores, Random.fromSeed("1", "test"), { market, costs });
  wheel.update();
  const picks = [0, 0, 0];
  for (let spin = 0; spin < 10_000; spin++) picks[wheel.pickParent()]++;
  expect(picks[1]).toBe(0);
  expect(picks[0] / 10_000).toBeCloseTo(0.8, 1);
});

test("the generator makes the paper's six groups", () => {
  const { schools, students } = generate({ preset: "paper", seed: 1 });
  expect(schools).toEqual(cohort.schools.map(({ id, capacity }) => ({ id, capacity })));
  const groups = [
    [15, /^1 2 3 .* 8 9 10$/],
    [15, /^1 3 2 .* 8 9 10$/],
    [8, /^2 1 3 /],
    [7, /^2 3 1 /],
    [15, / 9 10$/],
    [40, /./],
  ];
  const patterns = groups.flatMap(([size, pattern]) => Array(size).fill(pattern));
  for (const lists of [students, cohort.students]) {
    expect(lists.map(({ choices }) => choices.join(" "))).toEqual(
      patterns.map((pattern) => expect.stringMatching(pattern)),
    );
    expect(lists.map(({ choices }) => new Set(choices).size)).toEqual(Array(100).fill(10));
  }
  expect(new Set(students.slice(60).map(({ choices }) => choices.join())).size).toBe(40);
});

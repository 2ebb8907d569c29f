import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { Random } from "../src/base/random.js";
import { allocate } from "../src/index.js";
import { countLoads } from "../src/model/market.js";
import { buildProblem } from "../src/model/problem.js";
import { CostAudit } from "../src/solve/audit/costs.js";
import { buildObjective } from "../src/solve/exact/build.js";
import {
  BROKEN_RULE,
  CROSSOVER_OPERATORS,
  MUTATION_OPERATORS,
  UNDECIDED,
} from "../src/solve/kernel/kernel.js";
import { createTsKernel } from "../src/solve/kernel/ts-kernel.js";
import { createWasmKernel } from "../src/solve/kernel/wasm-kernel.js";
import { inputs, randomMarket, SHAPES, seeds, withWishes } from "./support/markets.js";
import { sum } from "./support/truth.js";

const SIZE = 6;
const plain = inputs({ students: 70, schools: 20, seats: 6 });
const markets = fc.oneof(plain, withWishes(plain));

const WISHES = { keepTwins: true, friendsWeight: 3, balanceWeight: 2, balanceTolerance: 5 };

function bothKernels(input, seed, overrides, wishes = WISHES) {
  const problem = buildProblem(input);
  const objective = buildObjective(problem, wishes);
  const setup = {
    objective,
    populationSize: SIZE,
    crossoverOperator: "cycle",
    mutationOperator: "chain",
    mutationRate: 0.5,
    randomState: Random.fromSeed(seed, "test").state,
    ...overrides,
  };
  const kernels = [createWasmKernel(setup), createTsKernel(setup)];
  const undecided = new Uint8Array(input.students.length).fill(UNDECIDED);
  for (let individual = 0; individual < SIZE; individual++) {
    for (const kernel of kernels) kernel.draw(individual, undecided);
  }
  return { problem, objective, market: objective.market, kernels };
}

/** Both hold the same genomes, and their running scores are what the audit counts afresh. */
function expectAgreement({ problem, objective, market, kernels: [wasm, ts] }) {
  for (let individual = 0; individual < SIZE; individual++) {
    const positions = ts.positionsOf(individual);
    expect(wasm.positionsOf(individual)).toEqual(positions);
    const { unplaced, cost } = new CostAudit(problem, objective, positions).measure().score;
    const overflow = sum(
      countLoads(market, positions).map((load, school) =>
        Math.max(0, load - market.capacity[school]),
      ),
    );
    const schoolOf = (student) => market.listSchool[market.listStart[student] + positions[student]];
    const faults =
      BROKEN_RULE *
      (overflow + sum(problem.twins.map((set) => new Set(set.map(schoolOf)).size - 1)));
    const first = ts.positionsOf(0);
    const differing = positions.filter((position, student) => position !== first[student]).length;
    for (const kernel of [wasm, ts]) {
      const { scores } = kernel;
      expect([
        scores.faults[individual],
        scores.unplaced[individual],
        scores.cost[individual],
      ]).toEqual([faults, unplaced, cost]);
      expect([kernel.evaluate(individual), kernel.compare(0, individual)]).toEqual([
        cost,
        differing,
      ]);
    }
  }
}

function breedAtRandom({ market, kernels }, random) {
  for (let child = 0; child < SIZE; child++) {
    const [parent, mate, block] = [
      random.below(SIZE),
      random.below(SIZE + 1) - 1,
      random.below(market.schoolCount),
    ];
    for (const { plan } of kernels)
      [plan.parent[child], plan.mate[child], plan.block[child]] = [parent, mate, block];
  }
  for (const kernel of kernels) kernel.breed();
}

test("both kernels give the same bytes after every generation, with any operators and wishes", () => {
  const operators = fc.record({
    crossoverOperator: fc.constantFrom(...CROSSOVER_OPERATORS),
    mutationOperator: fc.constantFrom(...MUTATION_OPERATORS),
    mutationRate: fc.constantFrom(0, 0.02, 0.3, 1),
  });
  fc.assert(
    fc.property(markets, seeds, operators, (input, seed, chosen) => {
      const pair = bothKernels(input, seed, chosen);
      const random = Random.fromSeed(seed, "plan");
      for (let generation = 0; generation < 4; generation++) {
        expectAgreement(pair);
        breedAtRandom(pair, random);
      }
    }),
  );
});

test("SIMD fitness holds for lists of 250, costs of four bytes and thousands of students", () => {
  const input = randomMarket({ students: 2500, schools: 250, seats: 2400, length: 250, skew: 200 });
  const weights = Array.from({ length: 250 }, (_, position) => 255 + position * 8_000_001);
  expectAgreement(bothKernels(input, "1", {}, { objective: `weights:${weights}` }));
});

test("cycle crossover and chain mutation keep a child possible and no worse than its parent", () => {
  fc.assert(
    fc.property(markets, seeds, (input, seed) => {
      const pair = bothKernels(input, seed, {});
      const { scores, plan } = pair.kernels[0];
      const weights = () =>
        Array.from(scores.cost, (cost, index) => cost + 1e6 * scores.unplaced[index]);
      const parents = weights();
      breedAtRandom(pair, Random.fromSeed(seed, "plan"));
      expect(weights().filter((weight, child) => weight > parents[plan.parent[child]])).toEqual([]);
      expect(sum(scores.faults)).toBe(0);
    }),
  );
});

test.each([0.001, 0.05, 0.6])(
  "the paper's mutation moves each student with chance %f",
  (mutationRate) => {
    const input = randomMarket({ students: 2000, schools: 5, seats: 2000, length: 5 });
    const [kernel] = bothKernels(input, "1", { mutationOperator: "random", mutationRate }).kernels;
    kernel.plan.mate.fill(-1);
    let moved = 0;
    for (let trial = 0; trial < 200; trial++) {
      kernel.breed();
      moved += kernel.compare(0, 1);
    }
    const expected = 200 * 2000 * mutationRate;
    expect(Math.abs(moved - expected)).toBeLessThan(4 * Math.sqrt(expected * (1 - mutationRate)));
  },
);

test.each(Object.keys(SHAPES))("whole runs agree between kernels with %s", async (shape) => {
  const input = randomMarket(SHAPES[shape]);
  const wasm = await allocate(input, { seed: 1, backend: "wasm" });
  const ts = await allocate(input, { seed: 1, backend: "ts" });
  expect([wasm.summary.backend, ts.summary.backend]).toEqual(["wasm", "ts"]);
  expect(ts.allocation).toEqual(wasm.allocation);
  expect(ts.population).toEqual(wasm.population);
});

test("without WASM the TypeScript kernel runs, and the summary says so", async () => {
  const input = randomMarket(SHAPES["complete lists"]);
  const expected = await allocate(input, { seed: 1 });
  vi.stubGlobal("WebAssembly", undefined);
  const { allocation, summary } = await allocate(input, { seed: 1 });
  expect(allocation).toEqual(expected.allocation);
  expect(summary).toMatchObject({
    backend: "ts",
    warnings: [expect.stringContaining("WASM could not load")],
  });
});

test("the generator is xoshiro128**", () => {
  const random = new Random([1, 2, 3, 4]);
  expect(Array.from({ length: 6 }, () => random.word())).toEqual([
    11520, 0, 5927040, 70819200, 2031721883, 1637235492,
  ]);
});

test("the screen and the seating by vectors, which only WASM has, change no generation", async () => {
  const crowded = fc
    .record({
      students: fc.integer({ min: 200, max: 400 }),
      schools: fc.integer({ min: 3, max: 12 }),
      seats: fc.integer({ min: 180, max: 420 }),
      length: fc.integer({ min: 1, max: 8 }),
    })
    .map(randomMarket);
  const withFewFriends = ({ schools, students }) => ({
    schools,
    students: students.map((student, row) =>
      row % 7 < 2 ? { ...student, friends: `set ${Math.floor(row / 9)}` } : student,
    ),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.oneof(crowded, crowded.map(withFewFriends)),
      seeds,
      fc.constantFrom("rank", "squared", "top:2", "weights:0,0,3,3,3,7"),
      fc.constantFrom(undefined, "da-mtb"),
      async (input, seed, objective, noWorseThan) => {
        const options = {
          seed,
          objective,
          noWorseThan,
          start: "rsd",
          generations: 3,
          population: 4,
          polish: false,
        };
        const [wasm, ts] = await Promise.all(
          ["wasm", "ts"].map((backend) => allocate(input, { ...options, backend })),
        );
        expect([wasm.history, wasm.population, wasm.allocation]).toEqual([
          ts.history,
          ts.population,
          ts.allocation,
        ]);
      },
    ),
    { seed: 1, numRuns: 30 },
  );
});

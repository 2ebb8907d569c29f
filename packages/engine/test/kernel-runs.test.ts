import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Random } from "../src/base/random.js";
import { allocate } from "../src/index.js";
import { buildProblem } from "../src/model/problem.js";
import { buildObjective } from "../src/solve/exact/build.js";
import { CROSSOVER_OPERATORS, MUTATION_OPERATORS, UNDECIDED } from "../src/solve/kernel/kernel.js";
import { createTsKernel } from "../src/solve/kernel/ts-kernel.js";
import { createWasmKernel } from "../src/solve/kernel/wasm-kernel.js";
import { inputs, randomMarket, SHAPES, seeds, withWishes } from "./support/markets.js";

const WISHES = { keepTwins: true, friendsWeight: 3, balanceWeight: 2, balanceTolerance: 5 };
const plain = inputs({ students: 70, schools: 20, seats: 6 }).filter(
  ({ students }) => students.length > 0,
);
const runs = fc.record({
  input: fc.oneof(plain, withWishes(plain)),
  seed: seeds,
  populationSize: fc.integer({ min: 2, max: 6 }),
  crossoverOperator: fc.constantFrom(...CROSSOVER_OPERATORS),
  mutationOperator: fc.constantFrom(...MUTATION_OPERATORS),
  mutationRate: fc.constantFrom(0.02, 0.3, 1),
});

function setupOf({ input, seed, ...parameters }) {
  const objective = buildObjective(buildProblem(input), WISHES);
  return { ...parameters, objective, randomState: Random.fromSeed(seed, "test").state };
}

/** Makes every kind of call, and yields what it gave after each. */
function* exercise(createKernel, run) {
  const setup = setupOf(run);
  const { populationSize: size, objective } = setup;
  const { studentCount, schoolCount } = objective.market;
  const random = Random.fromSeed(run.seed, "plan");
  const kernel = createKernel(setup);
  yield;
  for (let individual = 0; individual < size; individual++)
    yield kernel.draw(individual, new Uint8Array(studentCount).fill(UNDECIDED));
  for (let generation = 0; generation < 3; generation++) {
    for (let child = 0; child < size; child++) {
      kernel.plan.parent[child] = random.below(size);
      kernel.plan.mate[child] = random.below(size);
      kernel.plan.block[child] = random.below(schoolCount);
    }
    yield kernel.breed();
    yield kernel.compare(0, 1);
    yield kernel.evaluate(1);
  }
  yield kernel.move(1, random.below(studentCount), 0);
  for (let individual = 0; individual < size; individual++) yield kernel.positionsOf(individual);
  yield Object.values(kernel.scores).map((scores) => [...scores]);
}

describe.each([
  ["wasm", createWasmKernel],
  ["ts", createTsKernel],
])("%s kernels", (backend, createKernel) => {
  test("of different markets, called in any order, give what each gives alone", () => {
    fc.assert(
      fc.property(fc.array(runs, { minLength: 2, maxLength: 4 }), seeds, (chosen, seed) => {
        const random = Random.fromSeed(seed, "turns");
        const together = chosen.map(() => []);
        const alive = chosen.map((run, index) => [exercise(createKernel, run), together[index]]);
        while (alive.length > 0) {
          const turn = random.below(alive.length);
          const [calls, results] = alive[turn];
          const { done, value } = calls.next();
          if (done) alive.splice(turn, 1);
          else results.push(value);
        }
        expect(together).toEqual(chosen.map((run) => [...exercise(createKernel, run)]));
      }),
    );
  });

  test("serve concurrent allocations as they serve one", async () => {
    const markets = Object.values(SHAPES).slice(0, 3).map(randomMarket);
    const solve = async (input) => (await allocate(input, { seed: 1, backend })).allocation;
    const alone = [];
    for (const input of markets) alone.push(await solve(input));
    expect(await Promise.all(markets.map(solve))).toEqual(alone);
  });

  test("leave nothing behind that keeps a finished run's memory", async () => {
    setFlagsFromString("--expose-gc");
    const collectGarbage = runInNewContext("gc");
    const finishRun = () => {
      const [run] = fc.sample(runs, 1);
      const kernel = createKernel(setupOf(run));
      kernel.draw(0, new Uint8Array(run.input.students.length).fill(UNDECIDED));
      return new WeakRef(kernel.scores.cost.buffer);
    };
    const memory = finishRun();
    // A weak reference holds on until the current task has ended.
    await setImmediate();
    collectGarbage();
    expect(memory.deref()).toBeUndefined();
  });
});

test("a WASM kernel in the memory that another released gives what the TypeScript one gives", () => {
  const releasing = (run) => {
    const kernel = createWasmKernel(setupOf(run));
    const results = [...exercise(() => kernel, run)];
    const { buffer } = kernel.scores.cost;
    kernel.release();
    return { results, buffer };
  };
  fc.assert(
    fc.property(runs, runs, (first, second) => {
      releasing(first);
      const { results, buffer } = releasing(second);
      expect(results).toEqual([...exercise(createTsKernel, second)]);
      expect(releasing(second).buffer).toBe(buffer);
    }),
    { seed: 1, numRuns: 30 },
  );
});

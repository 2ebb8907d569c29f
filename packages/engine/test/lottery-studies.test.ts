// After its first run a study draws lotteries without their reasons, and cohorts without names.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../src/base/random.js";
import { allocate, chances, generate, simulate } from "../src/index.js";
import { pickIndex, Wheel } from "../src/tasks/cohorts/wheel.js";
import { inputs, seeds, withPriorities } from "./support/markets.js";

const METHODS = ["rsd", "amsterdam", "da-stb", "da-mtb", "boston", "ttc", "eadam"];
const SIZE = { students: 40, schools: 6, seats: 6 };
const markets = fc
  .oneof(inputs(SIZE), ...[1, 4].map((n) => withPriorities(inputs(SIZE), n)))
  .filter(({ students }) => students.length > 0);
const backends = fc.constantFrom("wasm", "ts");

const runsOf = (inputFor, { seed, runs, ...options }) =>
  Promise.all(
    Array.from({ length: runs }, (_, run) => `${seed}/${run + 1}`).map((own) =>
      allocate(inputFor(own), {
        ...options,
        seed: own,
        waivePriorities: options.method === "rsd" || undefined,
        twinsRule: ["ttc", "eadam"].includes(options.method) ? "may-part" : options.twinsRule,
      }),
    ),
  );

/** The study runs on `backend`, and the allocations on WASM. */
async function expectAsAllocated(source, inputFor, method, backend, options) {
  const { results } = await simulate(source, { ...options, methods: [method], backend });
  const runs = await runsOf(inputFor, { ...options, method });
  for (const name of ["unplaced", "top1", "top3"]) {
    const total = runs.reduce((sum, { summary }) => sum + summary[name], 0);
    expect(results[0].measures[name].mean).toBeCloseTo(total / runs.length, 9);
  }
}

test("a study of a lottery counts what allocate gives", () =>
  fc.assert(
    fc.asyncProperty(
      markets,
      fc.constantFrom(...METHODS),
      backends,
      seeds,
      (input, method, backend, seed) =>
        expectAsAllocated(input, () => input, method, backend, {
          runs: 4,
          seed,
          completeList: 2,
          extraSeats: 30,
        }),
    ),
  ));

/** In the order of neither their ids nor their capitals, with departments that count as one school. */
const DEMAND = {
  schools: ["b", "A", "d", "C", "e"].map((id, row) => ({
    id,
    capacity: 3 * row,
    levels: row === 2 ? ["x"] : [],
    institution: row < 2 ? "one" : undefined,
    firstChoices: 20 - 4 * row,
    secondChoices: 7,
    thirdChoices: row,
  })),
  levels: [
    { level: "x", students: 20, listLength: 3 },
    { level: "Y", students: 15, listLength: 2 },
  ],
};
const cohorts = fc
  .tuple(
    fc.constantFrom({ preset: "paper" }, { demand: DEMAND }, { scale: 0.02 }),
    fc.record(
      {
        priorityShare: fc.constantFrom(0, 0.4),
        friends: fc.constant(0.3),
        groups: fc.constant({ a: 1, b: 2 }),
        twins: fc.constant(0.3),
        ties: fc.constant(0.3),
        listLength: fc.nat(6),
      },
      { requiredKeys: [] },
    ),
  )
  .map(([city, shape]) => ({ ...city, ...shape }));
const rules = fc.record(
  { shareNumber: fc.constant("friends"), twinsRule: fc.constantFrom("over-capacity", "may-part") },
  { requiredKeys: [] },
);

test("so it does on fresh cohorts, with twins and friends", () =>
  fc.assert(
    fc.asyncProperty(
      cohorts,
      rules,
      fc.constantFrom(...METHODS),
      backends,
      seeds,
      (cohort, rule, method, backend, seed) =>
        expectAsAllocated(cohort, (own) => generate({ ...cohort, seed: own }), method, backend, {
          ...rule,
          runs: 3,
          seed,
          extraSeats: 30,
          completeList: 2,
        }),
    ),
    { numRuns: 80 },
  ));

/** A cohort with `ties` always has names, and so few ties that none is drawn. */
const NAMED = { ties: 1e-12 };

test("a what-if is the same with and without names", async () => {
  const options = { methods: METHODS, runs: 4, seed: 1, addSeats: { A: -9, C: 2 }, listLength: 2 };
  const [nameless, named] = await Promise.all(
    [{}, NAMED].map((more) => simulate({ demand: DEMAND, priorityShare: 0.4, ...more }, options)),
  );
  expect(nameless.whatIf).toBeDefined();
  expect([nameless.results, nameless.whatIf]).toEqual([named.results, named.whatIf]);
});

test.each(METHODS)("and so are the chances of one more child under %s", async (method) => {
  for (const priorityAt of [undefined, "A", "d", "e"]) {
    const child = { list: ["A", "b", "d", "C"], level: "x", priorityAt };
    const options = { ...child, method, runs: 60, seed: 1, extraSeats: 30, completeList: 3 };
    const [nameless, named] = await Promise.all(
      [{}, NAMED].map((more) => chances({ demand: DEMAND, priorityShare: 0.2, ...more }, options)),
    );
    expect({ ...nameless, warnings: [] }).toEqual({ ...named, warnings: [] });
  }
});

test("a wheel picks what a pass over the weights does, also right on an edge", () => {
  const random = Random.fromSeed("1", "wheels");
  for (let trial = 0; trial < 2000; trial++) {
    const weights = Float64Array.from({ length: 2 + random.below(12) }, () =>
      random.below(4) === 0 ? 10 ** (random.below(30) - 15) : (1 + random.below(9)) / 10,
    );
    const taken = random.permutation(weights.length).slice(0, random.below(weights.length)).sort();
    const left = weights.map((weight, index) => (taken.includes(index) ? 0 : weight));
    const total = left.reduce((sum, weight) => sum + weight);
    const edges = [...left.keys()].map(
      (end) => left.slice(0, end).reduce((a, b) => a + b, 0) / total,
    );
    const wheel = new Wheel(weights);
    const picked = (fraction) =>
      wheel.pick(fraction, wheel.weightLeft(taken, taken.length), taken, taken.length);
    const fractions = [...edges, random.fraction(), random.fraction()].filter((one) => one < 1);
    expect(fractions.map(picked)).toEqual(
      fractions.map((one) => pickIndex(left, left.length, one)),
    );
  }
});

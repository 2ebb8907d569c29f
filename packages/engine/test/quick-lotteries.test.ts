// Studies draw lotteries in WASM, and cohorts without names. With the TypeScript backend they do neither.
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { Random } from "../src/base/random.js";
import { chances, simulate } from "../src/index.js";
import { pickIndex, Wheel } from "../src/tasks/cohorts/wheel.js";
import { QuickLottery } from "../src/tasks/simulation/quick-lottery.js";
import { inputs, seeds, withPriorities } from "./support/markets.js";

const METHODS = ["rsd", "amsterdam", "da-stb", "da-mtb", "boston", "ttc"];
const SIZE = { students: 40, schools: 6, seats: 6 };
const markets = fc.oneof(inputs(SIZE), ...[1, 4].map((n) => withPriorities(inputs(SIZE), n)));

afterEach(() => vi.restoreAllMocks());

/** Gives the methods that were drawn in WASM. */
async function expectAlike(study, source, options) {
  const draw = vi.spyOn(QuickLottery.prototype, "draw");
  draw.mockClear();
  const plain = await study(source, { ...options, backend: "ts" });
  expect(draw).not.toHaveBeenCalled();
  expect(await study(source, options)).toEqual(plain);
  return [...new Set(draw.mock.calls.map(([method]) => method))];
}

test("a quick lottery counts what the method itself gives", () =>
  fc.assert(
    fc.asyncProperty(markets, seeds, async (input, seed) => {
      const students = input.students.map((one, row) => ({ ...one, level: "xy"[row % 3] }));
      const options = { methods: METHODS, runs: 5, seed, completeList: 2, extraSeats: 30 };
      const quick = await expectAlike(simulate, { ...input, students }, options);
      expect(quick).toEqual(expect.arrayContaining(METHODS.toSpliced(1, 1)));
    }),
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
        listLength: fc.nat(6),
      },
      { requiredKeys: [] },
    ),
  )
  .map(([city, shape]) => ({ ...city, ...shape }));

test("so it does on fresh cohorts, with what-ifs", () =>
  fc.assert(
    fc.asyncProperty(cohorts, seeds, fc.nat(4), async (cohort, seed, length) => {
      const whatIf = [{}, { listLength: length }, { completeList: length }][length % 3];
      const addSeats = cohort.demand && { A: -9, C: 2 };
      const options = { methods: METHODS, runs: 3, seed, extraSeats: 30, addSeats, ...whatIf };
      expect(await expectAlike(simulate, cohort, options)).toEqual(METHODS);
    }),
    { numRuns: 30 },
  ));

test.each(METHODS)("and for one more child under %s", async (method) => {
  const fixed = {
    schools: DEMAND.schools,
    students: Array.from({ length: 35 }, (_, row) => ({
      id: `${"az"[row % 2]}${row}`,
      level: "x",
      choices: ["A", "d", "C"].slice(row % 3),
    })),
  };
  for (const source of [{ demand: DEMAND, priorityShare: 0.2 }, fixed]) {
    for (const priorityAt of [undefined, "A", "d", "e"]) {
      const child = { list: ["A", "b", "d", "C"], level: "x", priorityAt };
      const options = { ...child, method, runs: 60, seed: 1, extraSeats: 30, completeList: 3 };
      expect(await expectAlike(chances, source, options)).toEqual([method]);
    }
  }
});

test.each([{ twins: 0.2 }, { ties: 0.3 }])(
  "a cohort with %j takes the methods themselves",
  async (shape) => {
    const options = { methods: METHODS, runs: 3, seed: 1 };
    expect(await expectAlike(simulate, { preset: "paper", ...shape }, options)).toEqual([]);
  },
);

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

import { expect, test } from "vitest";
import { estimate, estimateShare } from "../src/base/interval.js";
import { Tally } from "../src/base/spread.js";
import { allocate, chances, generate, simulate, testStrategies } from "../src/index.js";
import { inputOf } from "./support/markets.js";
import { sum } from "./support/truth.js";

const TOWN = { preset: "amsterdam", scale: 0.1 };
const near = (value) => expect.closeTo(value, 9);

test("the intervals are Student's and Wilson's", () => {
  const tallyOf = (values) =>
    values.reduce((tally, value) => tally.add(value) ?? tally, new Tally());
  expect(estimate(tallyOf([1, 2, 3, 4, 5])).high).toBeCloseTo(4.963, 3);
  // 2.0860 is t at 20 degrees of freedom, and these 21 values have a standard deviation of 1.
  expect(
    estimate(tallyOf([0, ...Array(10).fill(1), ...Array(10).fill(-1)])).high * Math.sqrt(21),
  ).toBeCloseTo(2.086, 3);
  expect(estimate(tallyOf([7]))).toEqual({ mean: 7, low: null, high: null });
  expect(estimateShare(81, 263)).toMatchObject({
    low: expect.closeTo(0.2553, 4),
    high: expect.closeTo(0.3662, 4),
  });
});

test.each([
  ["an input", () => generate({ ...TOWN, seed: 1 }), () => generate({ ...TOWN, seed: 1 })],
  ["fresh cohorts", () => TOWN, (seed) => generate({ ...TOWN, seed })],
])("on %s, run n is what allocate gives with that run's seed", async (_, source, inputFor) => {
  const options = { methods: ["amsterdam", "optimal"], completeList: 4 };
  const { results, differences } = await simulate(source(), { ...options, runs: 3, seed: "s" });
  const runsOf = (method) =>
    Promise.all(
      ["s/1", "s/2", "s/3"].map((seed) =>
        allocate(inputFor(seed), { method, seed, completeList: 4 }),
      ),
    );
  const [lottery, best] = [await runsOf("amsterdam"), await runsOf("optimal")];
  const mean = (runs, value) => sum(runs.map(value)) / 3;
  for (const name of ["unplaced", "meanRank", "worstRank", "top1", "top3", "top5"]) {
    const [first, second] = [lottery, best].map((runs) =>
      mean(runs, ({ summary }) => summary[name]),
    );
    expect([...results, ...differences].map(({ measures }) => measures[name].mean)).toEqual(
      [first, second, second - first].map(near),
    );
  }
  expect(results[0].measures.unplacedByLottery.mean).toEqual(
    near(mean(lottery, ({ summary }) => summary.guarantee.unplacedBefore)),
  );
  const vwo = new Set(
    inputFor("s/1")
      .students.filter(({ level }) => level === "vwo")
      .map(({ id }) => id),
  );
  const firstChoices = ({ allocation }) =>
    allocation.filter(({ student, rank }) => vwo.has(student) && rank === 1).length / vwo.size;
  expect(results[0].byLevel.find(({ level }) => level === "vwo").measures.top1.mean).toEqual(
    near(mean(lottery, firstChoices)),
  );
});

test("a what-if is paired with the same runs without it", async () => {
  const input = inputOf({ A: 1, B: 1 }, { a: "A B", b: "A B", c: "A B" });
  const changeBy = async (whatIf) =>
    (await simulate(input, { methods: ["rsd"], runs: 4, ...whatIf })).differences[0];
  expect(await changeBy({ addSeats: { B: 5 } })).toMatchObject({
    changed: true,
    measures: { unplaced: { mean: -1, low: -1, high: -1 } },
  });
  expect((await changeBy({ listLength: 1 })).measures.unplaced.mean).toBe(1);
  await expect(changeBy({ addSeats: { a: 1 } })).rejects.toThrow(
    'addSeats: There is no school "a". Did you mean "A"?',
  );
});

test("a child's chances are the exact ones, within their intervals", async () => {
  // First or second of four gets A, the third gets B, and the last nothing.
  const input = inputOf({ A: 2, B: 1 }, { a: "A B", b: "A B", c: "A B" });
  const { schools, none, byLottery } = await chances(input, {
    list: ["a", "B"],
    method: "rsd",
    seed: 1,
  });
  [...schools.map(({ chance }) => chance), none].forEach(({ low, high }, position) => {
    expect([
      low < [0.5, 0.25, 0.25][position],
      high > [0.5, 0.25, 0.25][position],
      high - low < 0.04,
    ]).toEqual([true, true, true]);
  });
  expect(
    byLottery.map((band) => [
      band.from,
      band.to,
      ...band.schools.map(({ chance }) => chance.mean),
      band.none.mean,
    ]),
  ).toEqual([
    [1, 1, 1, 0, 0],
    [2, 2, 1, 0, 0],
    [3, 3, 0, 1, 0],
    [4, 4, 0, 0, 1],
  ]);
  const withPriority = await chances(input, {
    list: ["A"],
    priorityAt: "A",
    method: "da-mtb",
    runs: 50,
  });
  expect(withPriority).toMatchObject({ schools: [{ chance: { mean: 1 } }], byLottery: [] });
});

test("a child's list is checked like any other", async () => {
  await expect(chances(TOWN, { list: ["Fuut Lyceum vwo"], level: "havo" })).rejects.toThrow(
    'list: Choice 1 is "Fuut Lyceum vwo", which does not admit',
  );
  await expect(chances(TOWN, { list: ["Fuut Lyceum vwo"] })).rejects.toThrow(
    "level: It is missing.",
  );
});

test("no tactic ever gains under da-stb, skipping pays under boston, and a short list under optimal", async () => {
  const { methods } = await testStrategies(
    { ...TOWN, scale: 0.1 },
    { methods: ["da-stb", "boston", "optimal"], samples: 300, draws: 1, seed: 1 },
  );
  const [deferred, boston, optimal] = methods.map(({ tactics }) =>
    Object.fromEntries(tactics.map((result) => [result.tactic, result])),
  );
  expect(Object.values(deferred).map(({ better, samples }) => [better, samples])).toEqual(
    Array(4).fill([0, 300]),
  );
  expect([boston.skip.pays, boston.shorten.better, optimal.shorten.pays]).toEqual([true, 0, true]);
  const { shared } = optimal.shorten;
  expect(shared.map(({ share }) => share)).toEqual([0, 0.25, 0.5, 0.75, 1]);
  expect(shared[4].meanRank.mean).toBeGreaterThan(deferred.shorten.shared[0].meanRank.mean);
});

test("protecting only complete lists takes the gain out of a short list, but not out of a padded one", async () => {
  const { methods } = await testStrategies(
    { ...TOWN, scale: 0.1 },
    { methods: ["optimal"], protect: "complete", samples: 100, draws: 0, seed: 1 },
  );
  expect(methods[0].tactics.map(({ tactic, pays }) => [tactic, pays]).slice(0, 2)).toEqual([
    ["shorten", false],
    ["pad", true],
  ]);
});

test("a tactic's figures are the same whichever others are tried", async () => {
  const source = { ...TOWN, scale: 0.1 };
  const options = { methods: ["boston", "genetic"], samples: 4, draws: 1, seed: 3 };
  const all = await testStrategies(source, options);
  const some = await testStrategies(source, { ...options, tactics: ["befriend", "pad"] });
  expect(some.methods.map(({ tactics }) => tactics)).toEqual(
    all.methods.map(({ tactics }) => [tactics[3], tactics[1]]),
  );
  await expect(testStrategies(source, { tactics: ["bribe"] })).rejects.toThrow(
    "one or more of shorten, pad, skip and befriend",
  );
});

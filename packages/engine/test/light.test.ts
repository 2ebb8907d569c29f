// The widget's engine, without a browser, and on the small build of the kernel that the widget has.
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { checkedDemand, lightAllocate } from "../src/entries/light/index.js";
import * as searches from "../src/entries/light/searches.js";
import { allocate, generate } from "../src/index.js";
import { howMany, inputOf, inputs, seeds, withPriorities, withWishes } from "./support/markets.js";
import { solveByBruteForce } from "./support/priority-checks.js";
import { compareScores, passedOverIn, scoreIn } from "./support/priority-truth.js";

const quiet = { onLottery() {} };
const markets = inputs({ students: 30, schools: 8, seats: 5 });
const methodNames = fc.constantFrom("genetic", "genetic-2016");

const placedIn = ({ allocation }) => allocation.map(({ school }) => school);

/** Here priority has a price, and the lottery leaves room to do better. */
function town(seed) {
  const { schools, students, priorities } = generate({
    seed,
    scale: 0.05,
    siblings: 0.2,
    zones: 0.4,
  });
  return { schools, students, priorities };
}

afterEach(() => vi.unstubAllGlobals());

test("it gives what allocate gives, beside what da-stb gives", () =>
  fc.assert(
    fc.asyncProperty(
      fc.oneof(markets, withPriorities(markets)),
      seeds,
      methodNames,
      async (input, seed, method) => {
        const options = { seed, method, generations: 10 };
        const onLottery = vi.fn();
        const light = await lightAllocate(input, options, { onLottery });
        const full = await allocate(input, {
          ...options,
          backend: "ts",
          prove: "never",
          waivePriorities: method !== "genetic",
        });
        expect(light.allocation).toEqual(full.allocation);
        expect(full.summary).toMatchObject(light.summary);
        expect((await allocate(input, { seed, method: "da-stb" })).summary).toMatchObject(
          onLottery.mock.calls[0][0],
        );
      },
    ),
    { numRuns: 60 },
  ));

test.each([0, 1, 3, undefined])(
  "with priority and %s generations it passes nobody over, and gives what allocate gives",
  async (generations) => {
    for (const seed of ["1", "2", "3", "4"]) {
      const input = town(seed);
      const light = await lightAllocate(input, { seed, generations }, quiet);
      const full = await allocate(input, { seed, generations, prove: "never" });
      expect(light.allocation).toEqual(full.allocation);
      expect(full.summary).toMatchObject({ ...light.summary, justifiedEnvy: 0 });
      // Otherwise there would be nothing to evolve or settle.
      expect(light.summary.provenOptimal).toBe(false);
    }
  },
);

test("with priority it says proven only of the best allocation that passes nobody over", async () => {
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(
      withPriorities(inputs({ students: 6, seats: 2 })),
      seeds,
      async (input, seed) => {
        const light = await lightAllocate(input, { seed, generations: 0 }, quiet);
        expect(passedOverIn(input, {})(placedIn(light))).toEqual([]);
        const best = solveByBruteForce(input, {});
        if (light.summary.provenOptimal)
          expect(scoreIn(input, {}, placedIn(light))).toEqual(scoreIn(input, {}, best));
        seen.add(light.summary.provenOptimal);
      },
    ),
    { numRuns: howMany(200), seed: 1 },
  );
  expect(seen.size).toBe(2);
});

test("with priority even a stop at once is no worse than the lottery", async () => {
  for (const seed of ["1", "2"]) {
    const input = town(seed);
    const onProgress = vi.fn();
    const light = await lightAllocate(
      input,
      { seed },
      { ...quiet, onProgress, signal: { aborted: true } },
    );
    const lottery = await allocate(input, { seed, method: "da-stb" });
    const [ours, theirs] = [light, lottery].map((result) => scoreIn(input, {}, placedIn(result)));
    expect(onProgress).toHaveBeenCalledOnce();
    expect(compareScores(ours, theirs)).toBeLessThanOrEqual(0);
    expect(passedOverIn(input, {})(placedIn(light))).toEqual([]);
  }
});

test("it leaves twins and friends out, and says so", () =>
  fc.assert(
    fc.asyncProperty(withWishes(markets), seeds, async (input, seed) => {
      const light = await lightAllocate(input, { seed }, quiet);
      const students = input.students.map(({ id, choices }) => ({ id, choices }));
      expect(light.allocation).toEqual(
        (await allocate({ ...input, students }, { seed, backend: "ts" })).allocation,
      );
      const labels = input.students
        .flatMap(({ twins, friends }) => [twins, friends])
        .filter(Boolean);
      expect(light.ignoredWishes).toBe(new Set(labels).size < labels.length);
    }),
    { numRuns: 30 },
  ));

test("without an input it takes the preset's cohort of that seed", async () => {
  const light = await lightAllocate(undefined, { preset: "paper", seed: "7" }, quiet);
  const { schools, students } = generate({ preset: "paper", seed: "7" });
  expect(light.allocation).toEqual(
    (await allocate({ schools, students }, { seed: "7", backend: "ts" })).allocation,
  );
  expect(light.summary.provenOptimal).toBe(true);
});

test("a stop ends the run with its best allocation so far", async () => {
  const signal = { aborted: false };
  const onProgress = vi.fn(({ generation }) =>
    Object.assign(signal, { aborted: generation === 2 }),
  );
  const options = { preset: "paper", method: "genetic-2016", seed: "1" };
  const { summary } = await lightAllocate(undefined, options, { ...quiet, signal, onProgress });
  expect(onProgress).toHaveBeenCalledTimes(3);
  expect(summary.rankSum).toBe(onProgress.mock.lastCall[0].cost);
});

test("bad options and bad input come in one error", async () => {
  await expect(
    lightAllocate(inputOf({ A: 1 }, { a: "B" }), { method: "rsd" }, quiet),
  ).rejects.toMatchObject({
    problems: [{ option: "method", code: "bad-option" }, { code: "unknown-choice" }],
  });
  expect(() => checkedDemand({ schools: [] })).toThrow("It lacks schools or levels.");
});

test("with priority too it refuses a population that would not fit in memory", async () => {
  const students = Array.from({ length: 30_000 }, (_, row) => ({
    id: `p${row}`,
    choices: ["A"],
    priority: "A",
  }));
  const input = { schools: [{ id: "A", capacity: 1 }], students };
  const options = { population: 10_000 };
  for (const run of [() => lightAllocate(input, options, quiet), () => allocate(input, options)]) {
    await expect(run()).rejects.toMatchObject({
      problems: [{ option: "population", code: "population-too-large" }],
    });
  }
});

test.each([undefined, "A"])(
  "without WASM it says what to allow, with priority at %s",
  async (priority) => {
    vi.stubGlobal("WebAssembly", undefined);
    await expect(
      lightAllocate(inputOf({ A: 1 }, { a: { list: "A", priority } }), {}, quiet),
    ).rejects.toThrow("'wasm-unsafe-eval'");
  },
);

test.each([
  [1, 0],
  [2, 0],
])("it refuses a result that passes a student over, at positions %i and %i", async (...own) => {
  const input = inputOf({ A: 1, B: 2 }, { a: { list: "A B", priority: "A" }, b: "A B" });
  const { evolve } = searches;
  vi.spyOn(searches, "evolve").mockImplementation(function* (...given) {
    return { ...(yield* evolve(...given)), positions: Uint8Array.from(own) };
  });
  await expect(lightAllocate(input, {}, quiet)).rejects.toThrow("passed a student over");
});

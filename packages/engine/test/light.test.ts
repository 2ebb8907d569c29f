// The widget's engine, without a browser, and on the small build of the kernel that the widget has.
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { checkedDemand, lightAllocate } from "../src/entries/light/index.js";
import { allocate, generate } from "../src/index.js";
import { inputOf, inputs, seeds, withPriorities, withWishes } from "./support/markets.js";

const quiet = { onLottery() {} };
const markets = inputs({ students: 30, schools: 8, seats: 5 });
const methodNames = fc.constantFrom("genetic", "genetic-2016");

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

test("without WASM it says what to allow", async () => {
  vi.stubGlobal("WebAssembly", undefined);
  await expect(lightAllocate(inputOf({ A: 1 }, { a: "A" }), {}, quiet)).rejects.toThrow(
    "'wasm-unsafe-eval'",
  );
});

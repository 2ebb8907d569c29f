import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { allocate, methods } from "../src/index.js";
import { inputOf, inputs, schoolsOf, seeds, withPriorities } from "./support/markets.js";
import { sum } from "./support/truth.js";

const markets = withPriorities(inputs({ students: 25, schools: 6, seats: 6 }));

function deepFreeze(value) {
  if (typeof value === "object" && value !== null)
    Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

describe.each(methods.map(({ name }) => name))("%s", (method) => {
  const waivePriorities = method === "rsd" || method === "genetic-2016";

  test("gives a possible allocation, sums it up truly, and leaves the input alone", () =>
    fc.assert(
      fc.asyncProperty(markets, seeds, async (input, seed) => {
        const { allocation, summary } = await allocate(deepFreeze(input), {
          method,
          seed,
          waivePriorities,
        });
        expect(allocation.map(({ student }) => student)).toEqual(
          input.students.map(({ id }) => id),
        );
        allocation.forEach(({ school, rank }, index) => {
          expect(school).toBe(rank === null ? null : input.students[index].choices[rank - 1]);
        });
        for (const { id, capacity } of input.schools) {
          expect(allocation.filter(({ school }) => school === id).length).toBeLessThanOrEqual(
            capacity,
          );
        }
        const ranks = allocation.flatMap(({ rank }) => rank ?? []);
        expect(summary).toMatchObject({
          students: input.students.length,
          unplaced: input.students.length - ranks.length,
          rankSum: sum(ranks),
          meanRank: ranks.length > 0 ? sum(ranks) / ranks.length : null,
          rankCounts: Array.from(
            { length: Math.max(0, ...ranks) },
            (_, at) => ranks.filter((rank) => rank === at + 1).length,
          ),
        });
      }),
      { numRuns: 60 },
    ));

  test("gives the same allocation in any order of the rows, on either kernel", () => {
    const shuffled = (rows) => fc.shuffledSubarray(rows, { minLength: rows.length });
    const pairs = markets.chain((input) =>
      fc.tuple(
        fc.constant(input),
        fc.record({
          schools: shuffled(input.schools),
          students: shuffled(input.students),
          priorities: shuffled(input.priorities),
        }),
      ),
    );
    return fc.assert(
      fc.asyncProperty(pairs, seeds, async ([input, reordered], seed) => {
        const first = await allocate(input, { method, seed, waivePriorities, backend: "wasm" });
        const second = await allocate(reordered, { method, seed, waivePriorities, backend: "ts" });
        expect(schoolsOf(second)).toEqual(schoolsOf(first));
      }),
      { numRuns: 40 },
    );
  });

  test("gives students with the same list the same chances", async () => {
    const list = "A B C";
    const input = inputOf(
      { A: 1, B: 1, C: 2 },
      { a: list, b: list, other: "B C", y: list, z: list },
    );
    const draws = 1000;
    const counts = {};
    for (let seed = 0; seed < draws; seed++) {
      const options = method.startsWith("genetic")
        ? { population: 4, generations: 3, backend: "ts" }
        : {};
      for (const { student, school } of (await allocate(input, { method, seed, ...options }))
        .allocation) {
        counts[school] ??= { a: 0, b: 0, y: 0, z: 0 };
        if (student !== "other") counts[school][student]++;
      }
    }
    for (const bySchool of Object.values(counts)) {
      const observed = Object.values(bySchool);
      const expected = sum(observed) / 4 || 1;
      // 21.1 is the chi-squared value that fair chances pass 9,999 times in 10,000.
      const chiSquared =
        sum(observed) === 0 ? 0 : sum(observed.map((count) => (count - expected) ** 2 / expected));
      expect(chiSquared).toBeLessThan(21.1);
    }
    expect(sum(Object.values(counts.A))).toBe(draws);
  });

  test("reports the seed that it drew, and that seed repeats the run", async () => {
    const input = inputOf(
      { A: 5, B: 5 },
      Object.fromEntries(Array.from({ length: 20 }, (_, id) => [id, "A B"])),
    );
    const first = await allocate(input, { method });
    expect((await allocate(input, { method })).summary.seed).not.toBe(first.summary.seed);
    expect((await allocate(input, { method, seed: first.summary.seed })).allocation).toEqual(
      first.allocation,
    );
  });

  test("takes an input without schools or students", async () => {
    const { summary } = await allocate(inputOf({}, { a: "" }), { method });
    expect(summary).toMatchObject({ unplaced: 1, meanRank: null, provenOptimal: true });
    expect((await allocate(inputOf({ A: 2 ** 40 }, {}), { method })).allocation).toEqual([]);
  });
});

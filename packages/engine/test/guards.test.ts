// The last checks on our own results. Each is tripped by a method that is broken on purpose.
import { describe, expect, test, vi } from "vitest";
import { lightAllocate } from "../src/entries/light/index.js";
import { allocate, compare, explain } from "../src/index.js";
import * as genetic from "../src/solve/genetic/search.js";
import * as narrowing from "../src/solve/objective/narrow.js";
import { inputOf } from "./support/markets.js";

const IMPOSSIBLE = "The method gave an impossible allocation. This is a fault in schoolmatch.";
const BROKEN = "The method broke a floor. This is a fault in schoolmatch.";
const PASSED_OVER = "The method passed a student over. This is a fault in schoolmatch.";

const plain = inputOf({ A: 1, B: 2 }, { a: "A B", b: "A B" });
const withFloor = inputOf({ A: 1, B: 2 }, { a: { list: "A B", priority: "A" }, b: "A B" });
// More hold priority at A than it has seats, so that there is a cut-off to decide.
const holder = { list: "A B", priority: "A" };
const withPriority = inputOf({ A: 1, B: 2 }, { a: holder, b: "A B", c: holder });
const withTwins = inputOf(
  { A: 2, B: 2 },
  { a: { list: "A B", twins: "t" }, b: { list: "A B", twins: "t" } },
);

function makeGeneticGive(...positions) {
  const { search } = genetic;
  vi.spyOn(genetic, "search").mockImplementation(function* (run, task) {
    return { ...(yield* search(run, task)), positions: Uint8Array.from(positions) };
  });
  // With priority, the result comes back from the narrowed lists.
  const { narrow } = narrowing;
  vi.spyOn(narrowing, "narrow").mockImplementation((objective, seed) => ({
    ...narrow(objective, seed),
    restore: () => Uint8Array.from(positions),
  }));
}

const DOORS = {
  allocate: (input) => allocate(input, { seed: 1 }),
  compare: (input) => compare(input, { seed: 1, methods: ["genetic"], draws: 1 }),
  explain: (input) => explain(input, "a", { seed: 1 }),
  "the widget": (input) => lightAllocate(input, { seed: 1 }, { onLottery() {} }),
};

describe.each(Object.entries(DOORS))("%s", (_, run) => {
  test.each([
    ["more students than seats", plain, [0, 0], IMPOSSIBLE],
    ["a place beyond the end of a list", plain, [0, 3], IMPOSSIBLE],
    ["more students than seats, with priority", withPriority, [0, 0, 1], IMPOSSIBLE],
    ["a student who is passed over", withPriority, [1, 0, 1], PASSED_OVER],
    ["a student who is passed over and has no seat", withPriority, [2, 0, 2], PASSED_OVER],
    [
      "a student who is passed over though all with priority fit",
      withFloor,
      [1, 0],
      /broke a floor|passed a student over/,
    ],
  ])("refuses %s", async (_, input, positions, message) => {
    makeGeneticGive(...positions);
    await expect(run(input)).rejects.toThrow(message);
  });

  test("lets a poor result pass that keeps the rules", async () => {
    makeGeneticGive(0, 2, 2);
    await expect(run(withPriority)).resolves.toBeDefined();
  });

  test("refuses a population that would not fit in memory", async () => {
    const schools = Array.from({ length: 20_000 }, (_, number) => ({
      id: `s${number}`,
      capacity: 1,
    }));
    const students = Array.from({ length: 30_000 }, (_, number) => ({
      id: number === 0 ? "a" : `p${number}`,
      choices: [],
    }));
    const { search } = genetic;
    vi.spyOn(genetic, "search").mockImplementation((context, task) =>
      search(context, { ...task, parameters: { ...task.parameters, population: 10_000 } }),
    );
    await expect(run({ schools, students })).rejects.toMatchObject({
      problems: [{ option: "population", code: "population-too-large", params: { most: 9761 } }],
    });
  });
});

test.each([
  [0, 1],
  [0, 2],
])("allocate refuses twins at positions %i and %i", async (...positions) => {
  makeGeneticGive(...positions);
  await expect(allocate(withTwins, { seed: 1 })).rejects.toThrow("The method parted twins.");
});

test.each([
  ["a student below their floor", [1, 1]],
  ["a student with a floor and no seat", [2, 2]],
])("allocate refuses %s", async (_, positions) => {
  makeGeneticGive(...positions);
  await expect(allocate(plain, { seed: 1, noWorseThan: "da-stb" })).rejects.toThrow(BROKEN);
});

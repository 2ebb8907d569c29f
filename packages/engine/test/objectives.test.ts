import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { allocate, audit } from "../src/index.js";
import { highsOptimum } from "./support/highs.js";
import { inputOf, inputs, randomMarket, SHAPES, schoolsOf, seeds } from "./support/markets.js";
import {
  bestScore,
  isParetoEfficient,
  placedOf,
  ranksOf,
  scoreUnder,
  sum,
} from "./support/truth.js";

const OBJECTIVES = [
  "rank",
  "squared",
  "worst",
  "top:1",
  "top:2",
  "weights:0,1,3,10,30",
  "weights:0,0,5,5,5",
];
const small = inputs({ students: 7, schools: 5, seats: 2 });

describe.each(["genetic", "optimal"])("%s", (method) => {
  test.each(OBJECTIVES)("matches brute force for %s, and leaves no gain for all", (objective) =>
    fc.assert(
      fc.asyncProperty(small, seeds, async (input, seed) => {
        const result = await allocate(input, { method, seed, objective });
        const score = scoreUnder({ objective });
        expect(score(input, placedOf(result))).toEqual(bestScore(input, score));
        expect(result.summary.provenOptimal).toBe(true);
        expect(isParetoEfficient(input, placedOf(result))).toBe(true);
      }),
      { numRuns: 60 },
    ),
  );

  test.each([
    ["squared", (rank) => rank * rank],
    ["weights:0,100,300,1000,5000,9000", (rank) => [0, 100, 300, 1000, 5000, 9000][rank - 1]],
  ])("matches HiGHS for %s", async (objective, costOfRank) => {
    const input = randomMarket(SHAPES["one school that everyone wants"]);
    const { summary } = await allocate(input, { method, seed: 1, objective });
    expect([summary.unplaced, summary.cost]).toEqual(highsOptimum(input, costOfRank));
  });

  test.each(["da-stb", "eadam", "da-mtb", "rsd"])(
    "is the best that keeps the floors of %s",
    (noWorseThan) =>
      fc.assert(
        fc.asyncProperty(small, seeds, async (input, seed) => {
          const drawn = await allocate(input, { method: noWorseThan, seed });
          const floor = ranksOf(input, placedOf(drawn));
          const score = (_, placed) =>
            ranksOf(input, placed).every((rank, index) => rank <= floor[index]) &&
            scoreUnder({})(input, placed);
          const result = await allocate(input, { method, seed, noWorseThan });
          expect(score(input, placedOf(result))).toEqual(bestScore(input, score));
          expect(result.summary.provenOptimal).toBe(true);
        }),
        { numRuns: 100 },
      ),
  );

  test("no worse than amsterdam uses its extra seats, and says so", async () => {
    const input = inputOf(
      { A: 25 },
      Object.fromEntries(Array.from({ length: 30 }, (_, id) => [id, "A"])),
    );
    const options = { seed: 1, completeList: 1 };
    const result = await allocate(input, { ...options, method, noWorseThan: "amsterdam" });
    expect(schoolsOf(result)).toEqual(
      schoolsOf(await allocate(input, { ...options, method: "amsterdam" })),
    );
    expect(result.summary).toMatchObject({
      unplaced: 4,
      floors: { students: 26 },
      warnings: [expect.stringContaining("extra seats")],
    });
  });

  test("protecting only complete lists makes no seat cost the next rank for the others", () =>
    fc.assert(
      fc.asyncProperty(small, seeds, async (input, seed) => {
        const score = (_, placed) => {
          const ranks = ranksOf(input, placed).map((rank, index) => {
            const { length } = input.students[index].choices;
            return length < 3 ? Math.min(rank, length + 1) : rank;
          });
          return [
            ranks.filter((rank) => rank === Infinity).length,
            sum(ranks.filter(Number.isFinite)),
          ];
        };
        const result = await allocate(input, {
          method,
          seed,
          protect: "complete",
          completeList: 3,
        });
        const best = bestScore(input, score);
        expect(score(input, placedOf(result))).toEqual(best);
        expect(result.summary).toMatchObject({ cost: best[1], provenOptimal: true });
        expect(audit(input, result.allocation).wastedSeats).toBe(0);
      }),
    ));
});

test("the cost of top:K shows both of its parts", async () => {
  const input = inputOf({ A: 1, B: 1, C: 1 }, { a: "A B C", b: "A B C", c: "A B C" });
  const { summary } = await allocate(input, { objective: "top:2" });
  expect(summary).toMatchObject({
    cost: 16,
    terms: { ranks: 6, beyondTop: 10, friends: 0, balance: 0 },
  });
});

test("too few weights and an objective that a lottery cannot follow are named", async () => {
  const input = inputOf({ A: 0, B: 0, C: 1 }, { a: "A B C" });
  const { summary } = await allocate(input, { method: "rsd", objective: "weights:0,7" });
  expect(summary.cost).toBe(7);
  expect(summary.warnings).toEqual([
    expect.stringContaining("Later ranks get the last weight"),
    expect.stringContaining("no effect on rsd"),
  ]);
});

test.each(["top:0", "top:", "weights:3,1", "weights:0.5,1", "weights:", "best"])(
  "%s is no objective",
  (objective) =>
    expect(allocate(inputOf({}, {}), { objective })).rejects.toThrow("Use rank, squared, worst"),
);

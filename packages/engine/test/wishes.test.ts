import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { allocate, audit, compare, explain, generate } from "../src/index.js";
import { hasShared, loadFolder, SHARED } from "./support/data.js";
import {
  howMany,
  inputOf,
  inputs,
  schoolsOf,
  seeds,
  withPriorities,
  withWishes,
} from "./support/markets.js";
import {
  allAllocations,
  bestScore,
  keepsSeatsOf,
  placedOf,
  rankOf,
  ranksOf,
  scoreUnder,
  setsOf,
  splitsTwins,
  sum,
} from "./support/truth.js";

const small = inputs({ students: 7, schools: 4, seats: 4 });
const only = (kind) => ({ twins: false, friends: false, groups: false, [kind]: true });
const BALANCE = { balanceWeight: 3, balanceTolerance: 0 };

test.each([
  ["twins", only("twins"), {}],
  ["friends", only("friends"), {}],
  ["friends who weigh much", only("friends"), { friendsWeight: 50 }],
  ["balance", only("groups"), BALANCE],
  ["all three", {}, BALANCE],
  ["all three from rsd", {}, { ...BALANCE, start: "rsd" }],
  ...["squared", "top:1", "worst", "weights:0,0,4,9"].map((objective) => [
    `all three and ${objective}`,
    {},
    { ...BALANCE, objective },
  ]),
])("genetic matches brute force with %s, and its bound holds", (name, kinds, options) =>
  fc.assert(
    fc.asyncProperty(withWishes(small, kinds), seeds, async (input, seed) => {
      const result = await allocate(input, { seed, ...options });
      const score = (__, placed) =>
        !splitsTwins(input, placed) &&
        keepsSeatsOf(result, placed) &&
        scoreUnder(options)(input, placed);
      const best = bestScore(input, score);
      expect(score(input, placedOf(result))).toEqual(best);
      const { terms, cost, gap, unplacedGap } = result.summary;
      expect([cost - terms.beyondTop, sum(Object.values(terms))]).toEqual([best[2], cost]);
      expect(Math.min(gap, unplacedGap)).toBeGreaterThanOrEqual(0);
    }),
    // Each variant has markets of its own.
    { numRuns: howMany(25), seed: sum([...Buffer.from(name)]) },
  ),
);

test("twins too do no worse than in the lottery, at the lowest cost", () =>
  fc.assert(
    fc.asyncProperty(withWishes(small, only("twins")), seeds, async (input, seed) => {
      const floors = ranksOf(input, placedOf(await allocate(input, { method: "da-stb", seed })));
      const score = (_, placed) =>
        !splitsTwins(input, placed) &&
        ranksOf(input, placed).every((rank, index) => rank <= floors[index]) &&
        scoreUnder({})(input, placed);
      const result = await allocate(input, { seed, noWorseThan: "da-stb" });
      expect(score(input, placedOf(result))).toEqual(bestScore(input, score));
      expect(result.summary.floors?.twinsBelow ?? []).toEqual([]);
    }),
  ));

test("with any operators and start, twins stay together, and the rows' order and the kernel do not matter", () => {
  const options = fc.record({
    seed: seeds,
    generations: fc.nat(4),
    start: fc.constantFrom("rsd", "da-stb", "da-mtb", "optimal"),
    selection: fc.constantFrom("tournament", "roulette"),
    crossoverOperator: fc.constantFrom("cycle", "school-block"),
    mutationOperator: fc.constantFrom("chain", "random", "swap"),
    noWorseThan: fc.constantFrom(undefined, "da-stb"),
    protect: fc.constantFrom("all", "complete"),
  });
  return fc.assert(
    fc.asyncProperty(
      withWishes(withPriorities(inputs({ students: 16, schools: 5, seats: 5 }), 1)),
      options,
      async (input, chosen) => {
        const all = { ...chosen, ...BALANCE, mutation: 0.2, completeList: 3 };
        const result = await allocate(input, all);
        expect(splitsTwins(input, placedOf(result))).toBe(false);
        const reversed = {
          ...input,
          students: input.students.toReversed(),
          schools: input.schools.toReversed(),
        };
        expect(schoolsOf(await allocate(reversed, { ...all, backend: "ts" }))).toEqual(
          schoolsOf(result),
        );
      },
    ),
    { numRuns: howMany(40) },
  );
});

test("twins without a common choice are an input error", () =>
  expect(
    allocate(
      inputOf({ A: 2, B: 2 }, { a: { list: "A", twins: "t" }, b: { list: "B", twins: "t" } }),
    ),
  ).rejects.toThrow('students[1]: The twins "t", first in students[0], have no choice in common.'));

describe.each(["rsd", "da-stb", "da-mtb", "boston", "ttc", "eadam", "amsterdam"])(
  "under %s",
  (method) => {
    test("twins who may be parted share a number that is no luckier than others, and a split is reported", async () => {
      const twin = { list: "A", twins: "t" };
      const input = inputOf({ A: 1 }, { a: twin, b: twin, c: "A" });
      const wins = { a: 0, b: 0, c: 0 };
      for (let seed = 0; seed < 1000; seed++) {
        const { allocation, summary } = await allocate(input, {
          method,
          seed,
          twinsRule: "may-part",
        });
        const winner = allocation.find(({ school }) => school).student;
        wins[winner]++;
        expect(allocation[0].lottery).toBe(allocation[1].lottery);
        expect(summary.splitTwins).toEqual(winner === "c" ? [] : ["t"]);
      }
      expect(
        Math.max(Math.abs(wins.a - 250), Math.abs(wins.b - 250), Math.abs(wins.c - 500)),
      ).toBeLessThan(60);
    });
  },
);

test("optimal says what it ignores, and counts the friends in its cost", async () => {
  const input = inputOf(
    { A: 2, B: 2 },
    { a: { list: "A B", friends: "f", twins: "t" }, b: { list: "B A", friends: "f", twins: "t" } },
  );
  expect(
    (await allocate(input, { method: "optimal", twinsRule: "may-part" })).summary,
  ).toMatchObject({
    cost: 4,
    bound: 3,
    provenOptimal: false,
    splitTwins: ["t"],
    warnings: ["optimal ignores the friends column.", expect.stringContaining("use genetic")],
  });
});

test("groups without a weight, and a weight without groups, are named", async () => {
  const warnings = async (group, options) =>
    (await allocate(inputOf({ A: 1 }, { a: { list: "A", group } }), options)).summary.warnings;
  expect(await warnings("x", {})).toEqual([expect.stringContaining("counts only with")]);
  expect(await warnings(undefined, { balanceWeight: 1 })).toEqual([
    expect.stringContaining("no student has a group"),
  ]);
});

test("the audit counts the cost, and the swaps that are blocked on purpose, as the definitions do", () => {
  fc.assert(
    fc.property(
      withWishes(inputs({ students: 7, schools: 3, seats: 4 })),
      fc.nat(),
      (input, pick) => {
        const possible = allAllocations(input).filter((placed) => !splitsTwins(input, placed));
        const placed = possible[pick % possible.length];
        const cost = (schools) => scoreUnder(BALANCE)(input, schools)[2];
        const wants = (one, other) =>
          rankOf(input.students[one], placed[other]) > 0 &&
          rankOf(input.students[one], placed[other]) < rankOf(input.students[one], placed[one]);
        const swapped = [...placed.keys()].flatMap((one) =>
          [...placed.keys()]
            .filter((other) => one < other && wants(one, other) && wants(other, one))
            .map((other) => placed.with(one, placed[other]).with(other, placed[one])),
        );
        expect(
          audit(
            input,
            input.students.map(({ id }, index) => ({ student: id, school: placed[index] })),
            BALANCE,
          ),
        ).toMatchObject({
          cost: cost(placed),
          swapPairs: swapped.length,
          blockedSwapPairs: swapped.filter(
            (after) => splitsTwins(input, after) || cost(after) > cost(placed),
          ).length,
        });
      },
    ),
    { numRuns: 600 },
  );
});

test("audit and explain say when friends are why", async () => {
  const input = inputOf(
    { A: 2, B: 1 },
    { a: { list: "B A", friends: "f" }, b: { list: "A", friends: "f" }, c: "A B" },
  );
  const options = { friendsWeight: 3 };
  const { allocation } = await allocate(input, options);
  expect(audit(input, allocation, options).offenders.swaps).toEqual([
    { schools: ["A", "B"], students: [["a"], ["c"]], blocked: 1, blockedBy: ["friends"] },
  ]);
  const { refusals } = await explain(input, "c", { ...options, seed: 1 });
  expect(refusals[0].reason).toMatch(/It would also add 3 for friends apart\.$/);
});

test("a sweep trades ranks for friends", async () => {
  const input = generate({ preset: "paper", friends: 0.6, seed: 1 });
  const { methods } = await compare(input, {
    seed: 1,
    draws: 1,
    sweep: { option: "friendsWeight", values: [0, 2, 20] },
  });
  expect(methods.map(({ weight }) => weight)).toEqual([0, 2, 20]);
  const [together, ranks] = ["friendsTogether", "rankSum"].map((name) =>
    methods.map(({ measures }) => measures[name].mean),
  );
  expect([together[0] < together[1], together[1] < together[2], ranks[0] < ranks[2]]).toEqual([
    true,
    true,
    true,
  ]);
  expect(together[2]).toBe(setsOf(input, "friends").length);
});

test.skipIf(!hasShared)(
  "on the city with friends, the result and the bound are within 0.3% of the optimum",
  async () => {
    const { summary } = await allocate(
      await loadFolder(`${SHARED}/city`, { students: "students-friends.csv" }),
      { seed: 1 },
    );
    expect(summary).toMatchObject({ backend: "wasm", unplaced: 0 });
    for (const excess of [summary.cost - 12_101, 12_101 - summary.bound]) {
      expect(excess).toBeGreaterThanOrEqual(0);
      expect(excess).toBeLessThan(0.003 * 12_101);
    }
  },
);

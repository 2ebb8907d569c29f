import { describe, expect, test } from "vitest";
import { allocate, audit, createReceipt, generate, InputError, verify } from "../src/index.js";
import { howMany } from "./support/markets.js";
import {
  bestRuled,
  deniedReservedSeat,
  highsRuled,
  keepsRules,
  ruledAllocations,
  ruledScore,
  takesReservedSeat,
  trueRank,
} from "./support/rule-truth.js";
import { RULES, ruledMarket, someRules } from "./support/ruled-markets.js";
import { extraSchools, keepsSeatsOf, placedOf, splitsTwins } from "./support/truth.js";

const MARKETS = howMany(120);
const seeds = (count = MARKETS) => Array.from({ length: count }, (_, seed) => seed);
const OF_A_FLOW = ["ties", "fixedSchool", "guaranteedSchool", "refusedBy", "institutionCapacity"];

/** Undefined where the rules are refused as being in conflict. */
const attempt = (input, options) =>
  allocate(input, options).catch((error) => {
    if (!(error instanceof InputError)) throw new Error(`seed ${options.seed}`, { cause: error });
    return undefined;
  });

/** A capacity includes all whom it is promised to, even those who could go elsewhere. */
function promisesTooMuch({ schools, students }) {
  const claims = (some) =>
    students.filter((student) =>
      some.some(({ id }) => id === (student.fixedSchool ?? student.guaranteedSchool)),
    ).length;
  return schools.some(
    (school) =>
      claims([school]) > school.capacity ||
      claims(schools.filter(({ institution }) => institution === school.institution)) >
        (school.institutionCapacity ?? Infinity),
  );
}

async function expectOptimum(
  { input, options },
  method,
  truth,
  score = (placed) => ruledScore(input, placed),
) {
  const result = await attempt(input, { ...options, method });
  const where = `seed ${options.seed}`;
  expect(result === undefined, where).toBe(truth === null || promisesTooMuch(input));
  if (!result) return 0;
  const { allocation, summary } = result;
  const placed = placedOf(result);
  expect(keepsRules(input, options, placed), where).toBe(true);
  expect(score(placed), where).toEqual(truth);
  expect([summary.unplaced, summary.cost], where).toEqual(truth);
  expect(summary.boundUnplaced < truth[0] || summary.bound <= truth[1], where).toBe(true);
  expect(
    allocation.map(({ rank }) => rank ?? Infinity),
    where,
  ).toEqual(input.students.map((student, index) => trueRank(student, placed[index])));
  expect(audit(input, allocation), where).toMatchObject({ possible: true, cost: truth[1] });
  return Number(summary.provenOptimal);
}

describe("against brute force", () => {
  test.each([...OF_A_FLOW.map((rule) => [[rule]]), [OF_A_FLOW]])(
    "optimal and genetic are exact with %s",
    async (rules) => {
      let proven = 0;
      for (const seed of seeds()) {
        const market = ruledMarket(seed, rules);
        const truth = bestRuled(market.input, market.options);
        proven += await expectOptimum(market, "optimal", truth);
        await expectOptimum(market, "genetic", truth);
      }
      expect(proven).toBeGreaterThan(MARKETS / 4);
    },
  );

  test("genetic finds and proves the optimum with minimum sizes, alone and mixed", async () => {
    for (const seed of seeds(2 * MARKETS)) {
      const market = ruledMarket(
        seed,
        ["minimum", ...(seed % 2 ? someRules(seed, OF_A_FLOW) : [])],
        { students: 7, schools: 4, seats: 4 },
      );
      const truth = bestRuled(market.input, market.options);
      const proven = await expectOptimum(market, "genetic", truth);
      if (truth && !promisesTooMuch(market.input)) expect(proven, `seed ${seed}`).toBe(1);
    }
  });

  test("genetic keeps twins together beside every rule, or says that they cannot all hold", async () => {
    for (const seed of seeds(2 * MARKETS)) {
      const market = ruledMarket(seed, ["twins", ...someRules(seed, [...OF_A_FLOW, "minimum"])], {
        seats: 4,
      });
      const { input, options } = market;
      const score = (placed) => (splitsTwins(input, placed) ? null : ruledScore(input, placed));
      await expectOptimum(market, "genetic", bestRuled(input, options, score), score);
    }
  });

  test("with friends too, the bound holds and the optimum is nearly always found", async () => {
    let missed = 0;
    for (const seed of seeds()) {
      const { input, options } = ruledMarket(
        seed,
        ["friends", "minimum", ...someRules(seed, OF_A_FLOW)],
        { seats: 4 },
      );
      const result = await attempt(input, options);
      if (!result) continue;
      const truth = bestRuled(input, options, (placed) => {
        const [unplaced, ranks] = ruledScore(input, placed);
        return keepsSeatsOf(result, placed) && [unplaced, ranks + 2 * extraSchools(input, placed)];
      });
      const { unplaced, cost, bound, boundUnplaced } = result.summary;
      expect(keepsRules(input, options, placedOf(result))).toBe(true);
      expect(
        boundUnplaced < truth[0] || (boundUnplaced === truth[0] && bound <= truth[1]),
        `seed ${seed}`,
      ).toBe(true);
      missed += Number(unplaced !== truth[0] || cost !== truth[1]);
    }
    expect(missed).toBeLessThanOrEqual(MARKETS / 50);
  });

  test.each(["worst", "top:1", "squared"])(
    "the objective %s counts ties and refusals by rank",
    async (objective) => {
      for (const seed of seeds()) {
        const { input, options } = ruledMarket(seed, [
          "ties",
          ...someRules(seed, [...OF_A_FLOW, "minimum"]),
        ]);
        const result = await attempt(input, { ...options, objective });
        if (!result) continue;
        const score = (placed) => {
          const ranks = input.students
            .map((student, index) => trueRank(student, placed[index]))
            .filter(Number.isFinite);
          const first = {
            worst: Math.max(1, ...ranks),
            "top:1": ranks.filter((rank) => rank > 1).length,
          };
          const [unplaced, rankSum] = ruledScore(input, placed);
          return [
            unplaced,
            first[objective] ?? ranks.reduce((sum, rank) => sum + rank ** 2, 0),
            objective === "squared" ? 0 : rankSum,
          ];
        };
        expect(score(placedOf(result)), `seed ${seed}`).toEqual(bestRuled(input, options, score));
      }
    },
  );
});

describe("against HiGHS, with 150 students", () => {
  const size = { students: 150, schools: 14, seats: 24, rarity: 40 };
  test.each([...OF_A_FLOW.map((rule) => [[rule]]), [OF_A_FLOW]])(
    "optimal and genetic are exact with %s",
    async (rules) => {
      for (const seed of seeds(MARKETS / 20)) {
        const market = ruledMarket(seed, rules, size);
        const truth = highsRuled(market.input, market.options);
        for (const method of ["optimal", "genetic"]) await expectOptimum(market, method, truth);
      }
    },
  );

  test("genetic is exact with minimum sizes, alone and mixed", async () => {
    let proven = 0;
    for (const seed of seeds(MARKETS / 4)) {
      const market = ruledMarket(
        seed,
        ["minimum", ...(seed % 2 ? someRules(seed, OF_A_FLOW) : [])],
        { ...size, seats: 36 },
      );
      proven += await expectOptimum(market, "genetic", highsRuled(market.input, market.options));
    }
    expect(proven).toBeGreaterThan(MARKETS / 8);
  });
});

describe("all rules at once, with priorities and wishes", () => {
  const everything = [...RULES, "priorities", "twins", "friends"];
  const variants = [
    {},
    { start: "rsd" },
    { start: "da-mtb", polish: false },
    { protect: "complete", completeList: 2 },
    { reserves: "on-top", balanceWeight: 2 },
    { crossoverOperator: "school-block", mutationOperator: "swap", generations: 30 },
    { mutationOperator: "random", mutation: 0.1, generations: 30 },
    { noWorseThan: "da-stb" },
    { method: "optimal", twinsRule: "may-part" },
    { method: "optimal", twinsRule: "may-part", noWorseThan: "da-mtb", objective: "weights:0,0,1" },
  ];

  test.each(variants)(
    "every rule holds, and the other kernel replays it, under %j",
    async (variant) => {
      // Each variant has markets of its own, and passes over those that it refuses.
      const first = 10 * MARKETS * variants.indexOf(variant);
      let allocated = 0;
      for (let seed = first; allocated < MARKETS / 10; seed++) {
        expect(seed - first, "too many are refused").toBeLessThan(2 * MARKETS);
        const size = seed % 3 ? { seats: 4 } : { students: 40, schools: 7, seats: 12, rarity: 16 };
        const { input, options: own } = ruledMarket(seed, someRules(seed, everything), size);
        const options = { ...own, ...variant };
        const result = await attempt(input, options);
        if (!result) continue;
        allocated++;
        const placed = placedOf(result);
        const where = `seed ${seed}`;
        expect(keepsRules(input, options, placed), where).toBe(true);
        const keepsTwins = variant.method !== "optimal";
        if (keepsTwins) expect(splitsTwins(input, placed), where).toBe(false);
        const isSingle = ({ twins }) => !(keepsTwins && twins);
        expect(takesReservedSeat(input, options, placed, isSingle), where).toBe(false);
        // Only a minimum may need a student elsewhere while their reserved seat is empty.
        if (input.schools.every(({ minimum = 0 }) => minimum <= 1))
          expect(deniedReservedSeat(input, options, placed).filter(isSingle), where).toEqual([]);
        const { gap, unplacedGap } = result.summary;
        expect(Math.min(gap ?? 0, unplacedGap), where).toBeGreaterThanOrEqual(0);
        expect(
          audit(input, result.allocation, { onlyRanked: options.onlyRanked }).violations,
          where,
        ).toEqual([]);
        if (seed % 2 > 0) continue;
        const replayed = await verify(input, createReceipt(input, result), { backend: "ts" });
        expect(replayed, where).toEqual({ verdict: "matches", findings: [] });
      }
    },
  );
});

test("reserved seats beside minimums and pins are refused only where no allocation keeps them", async () => {
  let [allocated, refused] = [0, 0];
  for (const seed of seeds(4 * MARKETS)) {
    const others = someRules(seed, ["guaranteedSchool", "institutionCapacity", "refusedBy"]);
    const { input, options } = ruledMarket(
      seed,
      ["reserved", "minimum", "fixedSchool", ...others],
      { seats: 4 },
    );
    const failure = await allocate(input, options).then(
      () => undefined,
      (error) => error,
    );
    if (!failure) allocated++;
    else expect(failure, `seed ${seed}`).toBeInstanceOf(InputError);
    if (failure?.problems[0].code !== "rules-cannot-hold") continue;
    refused++;
    const possible = ruledAllocations(input, options);
    expect(
      possible.filter((placed) => !takesReservedSeat(input, options, placed)),
      `seed ${seed}`,
    ).toEqual([]);
  }
  expect(allocated).toBeGreaterThan(MARKETS);
  expect(refused).toBeGreaterThan(0);
});

test("a city with reserved seats and minimum sizes places everyone, near its bound", async () => {
  const city = generate({ seed: 1, priorityShare: 0, groups: { a: 2, b: 1, c: 6 }, minimum: 0.6 });
  const schools = city.schools.map((school) => ({
    ...school,
    reserved: { a: Math.floor(school.capacity * 0.3), b: Math.floor(school.capacity * 0.1) },
  }));
  const { summary } = await allocate({ ...city, schools }, { seed: 1, prove: "never" });
  expect(summary.unplaced).toBe(0);
  // The bound does not count all that reserved seats cost.
  expect(summary.gap / summary.bound).toBeLessThan(0.02);
  expect(summary.rules.price.ranksAdded).toBeLessThan(0.04 * summary.rules.price.rankSumWithout);
});

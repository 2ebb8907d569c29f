import { describe, expect, test } from "vitest";
import { Random } from "../src/base/random.js";
import { allocate, createReceipt, verify } from "../src/index.js";
import { hasShared, loadFolder, SHARED } from "./support/data.js";
import { howMany, schoolsOf } from "./support/markets.js";
import {
  OPTION_CASES,
  priorityMarket,
  RULE_CASES,
  SMALL,
  TINY,
  TINY_WISH_CASES,
  WISH_CASES,
} from "./support/priority-cases.js";
import { attempt, expectSoundRun, solveByBruteForce } from "./support/priority-checks.js";
import { solveByProgram } from "./support/priority-program.js";
import { breachIn, scoreIn } from "./support/priority-truth.js";
import { ruledScore } from "./support/rule-truth.js";
import { placedOf } from "./support/truth.js";

const MARKETS = howMany(6);
const METHODS = ["genetic", "optimal"];
const CASES = { ...RULE_CASES, ...WISH_CASES };

/** Checks markets until `count` of them were not refused. Each name has markets of its own. */
async function forMarkets(name, count, draw, check) {
  const first = Random.fromSeed(name, "first market").below(1_000_000);
  for (let [seed, allocated] = [first, 0]; allocated < count; seed++) {
    expect(seed - first, "too many are refused").toBeLessThan(20 * count + 20);
    const market = draw(seed);
    const outcome = await check(market).catch((cause) => {
      throw new Error(`${cause.message}\n${JSON.stringify(market)}`, { cause });
    });
    if (!outcome?.isRefused) allocated++;
  }
}

const provesOptimum =
  (methods) =>
  async ({ input, options }) => {
    for (const method of methods) {
      const run = await expectSoundRun(input, { ...options, method });
      if (run.isRefused) return run;
      expect(run.isProven, `${method} proves it`).toBe(true);
    }
  };

/** A small market of any of the cases, in turn. */
const anyCase =
  (cases, size = SMALL) =>
  (seed) =>
    Object.values(cases)[seed % Object.keys(cases).length](seed, size);

test("brute force and the integer program agree, and priority often costs something", async () => {
  let costly = 0;
  await forMarkets("references", 4 * MARKETS, anyCase(CASES, TINY), async ({ input, options }) => {
    const score = (placed) => placed && scoreIn(input, options, placed);
    const best = score(solveByBruteForce(input, options));
    expect(score(solveByProgram(input, options))).toEqual(best);
    const waived = solveByBruteForce(input, { ...options, waivePriorities: true });
    costly += Number(String(score(waived)) !== String(best));
  });
  expect(costly).toBeGreaterThan(MARKETS / 2);
});

describe("against brute force, nobody is passed over and the optimum is proven", () => {
  test.each(Object.entries({ ...RULE_CASES, ...OPTION_CASES }))("with %s", (name, draw) =>
    forMarkets(name, MARKETS, draw, provesOptimum(METHODS)),
  );

  test.each(Object.entries({ ...WISH_CASES, ...TINY_WISH_CASES }))("with %s", (name, draw) =>
    forMarkets(name, MARKETS, draw, provesOptimum(["genetic"])),
  );
});

describe("against an integer program, nobody is passed over and the optimum is proven", () => {
  test.each(Object.entries(CASES))("with %s", (name, draw) =>
    forMarkets(
      name,
      MARKETS / 6,
      (seed) => draw(seed, SMALL),
      provesOptimum(name in RULE_CASES ? METHODS : ["genetic"]),
    ),
  );
});

describe("a weaker search keeps priority, and claims no more than it has", () => {
  const mostFirstChoices = (allocation) => allocation.filter(({ rank }) => rank === 1).length;
  const stopped = { aborted: true };

  test.each([
    ["without the solver", { prove: "never" }],
    ["optimal without the solver", { method: "optimal", prove: "never" }],
    ["without the polish", { polish: false }],
    ["without generations", { generations: 0, prove: "never" }],
    ["from rsd", { start: "rsd", generations: 2, prove: "never" }],
    ["from da-mtb", { start: "da-mtb", generations: 2, prove: "never" }],
    ["from optimal", { start: "optimal", generations: 2, prove: "never" }],
    [
      "with the paper's operators",
      {
        crossoverOperator: "school-block",
        mutationOperator: "random",
        generations: 5,
        prove: "never",
      },
    ],
    ["with one's own fitness", { fitness: mostFirstChoices, generations: 5 }],
    ["without time", { timeLimit: 0 }],
    ["optimal without time", { method: "optimal", timeLimit: 0 }],
    ["stopped at once", { signal: stopped }],
  ])("%s", (name, own) =>
    forMarkets(name, MARKETS / 2, anyCase(own.method ? RULE_CASES : CASES), ({ input, options }) =>
      expectSoundRun(input, { ...options, ...own }),
    ),
  );

  test("from an allocation that passes students over", () =>
    forMarkets("given start", MARKETS, anyCase(CASES, TINY), async ({ input, options }) => {
      const { result } = await attempt(input, { ...options, waivePriorities: true });
      if (!result) return { isRefused: true };
      const own = { start: result.allocation, generations: 2, prove: "never" };
      return expectSoundRun(input, { ...options, ...own });
    }));

  test("stopped halfway, and its receipt replays to that point", () =>
    forMarkets("halfway", MARKETS, anyCase(CASES), async ({ input, options }) => {
      const signal = { aborted: false };
      const onProgress = ({ generation }) => {
        signal.aborted = generation >= 1;
      };
      const run = await expectSoundRun(input, { ...options, signal, onProgress });
      if (run.isRefused) return run;
      expect((await verify(input, createReceipt(input, run.result))).verdict).toBe("matches");
    }));
});

test.each(METHODS)("%s gives one result on both back ends, and in any order of rows", (method) =>
  forMarkets(
    method,
    MARKETS,
    anyCase(method === "genetic" ? { ...CASES, ...TINY_WISH_CASES } : RULE_CASES),
    async ({ input, options }) => {
      const { result } = await attempt(input, { ...options, method });
      if (!result) return { isRefused: true };
      const random = Random.fromSeed(options.seed, "rows");
      const shuffled = Object.fromEntries(
        Object.entries(input).map(([table, rows]) => [
          table,
          Array.from(random.permutation(rows.length), (row) => rows[row]),
        ]),
      );
      const other = await allocate(shuffled, { ...options, method, backend: "ts" });
      expect(schoolsOf(other)).toEqual(schoolsOf(result));
      expect(other.summary.bound).toBe(result.summary.bound);
    },
  ),
);

test.each(METHODS)("the receipt of %s replays, with the defaults that it spells out", (method) =>
  forMarkets(
    `receipt of ${method}`,
    4 * MARKETS,
    anyCase(method === "genetic" ? CASES : RULE_CASES, TINY),
    async ({ input, options }) => {
      const { result } = await attempt(input, { ...options, method });
      if (!result) return { isRefused: true };
      expect((await verify(input, createReceipt(input, result))).verdict).toBe("matches");
    },
  ),
);

test("placing the rest moves nobody, and takes no seat that another student wants", () =>
  forMarkets("rest", MARKETS, anyCase(RULE_CASES), async ({ input, options }) => {
    const { result } = await attempt(input, options);
    if (!result) return { isRefused: true };
    const withRest = await allocate(input, { ...options, placeRest: true });
    const [before, after] = [placedOf(result), placedOf(withRest)];
    expect(after.map((school, one) => before[one] && school)).toEqual(before);
    const students = input.students.map((student, one) =>
      after[one] === before[one]
        ? student
        : {
            ...student,
            choices: [...student.choices, after[one]],
            ranks: student.ranks && [...student.ranks, 99],
          },
    );
    expect(breachIn({ ...input, students }, options)(after)).toBeUndefined();
  }));

describe.each(METHODS)("under %s", (method) => {
  const plain = (seed) => priorityMarket(seed, ["priorities", "ties"]);

  test("the price of priority is against the best allocation without it, which waiving gives", () =>
    forMarkets("price", 2 * MARKETS, plain, async ({ input, options }) => {
      const waived = { ...options, method, waivePriorities: true };
      const [unplaced, ranks] = ruledScore(input, solveByBruteForce(input, waived));
      const { summary } = await allocate(input, { ...options, method });
      expect((await allocate(input, waived)).summary).toMatchObject({ unplaced, cost: ranks });
      const placesLost = summary.unplaced - unplaced;
      expect(summary.priceOfPriority ?? { placesLost: 0, costAdded: 0 }).toMatchObject({
        placesLost,
        costAdded: placesLost === 0 ? summary.cost - ranks : null,
      });
    }));

  function strict(seed) {
    const { input, options } = priorityMarket(seed, [], SMALL);
    const random = Random.fromSeed(options.seed, "strict");
    const priorities = input.schools.flatMap(({ id: school }) =>
      Array.from(random.permutation(input.students.length), (one, place) => ({
        school,
        student: input.students[one].id,
        priority: place + 1,
      })),
    );
    return { input: { ...input, priorities }, options };
  }

  test("strict priorities and lists leave only the result of deferred acceptance", () =>
    forMarkets("strict", MARKETS, strict, async ({ input, options }) => {
      const result = await allocate(input, { ...options, method, prove: "never" });
      expect(placedOf(result)).toEqual(placedOf(await allocate(input, { method: "da-stb" })));
      expect(result.summary).toMatchObject({
        provenOptimal: true,
        priceOfPriority: { leavesNothing: true },
      });
    }));
});

describe.skipIf(!hasShared)("a town of 765 students", () => {
  test.each(METHODS)("%s reaches the optimum that HiGHS proved", async (method) => {
    const input = await loadFolder(`${SHARED}/priority/town`, { priorities: true });
    const { summary } = await allocate(input, { method, seed: 1, prove: "never" });
    expect(summary).toMatchObject({ unplaced: 0, cost: 1072, justifiedEnvy: 0 });
  });
});

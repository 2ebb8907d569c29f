import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import {
  allocate,
  audit,
  compare,
  createReceipt,
  generate,
  simulate,
  verify,
} from "../src/index.js";
import { listLength, positionOf } from "../src/model/market.js";
import { buildProblem } from "../src/model/problem.js";
import { buildObjective } from "../src/solve/exact/build.js";
import { Goal } from "../src/solve/exact/goal.js";
import { tightenBound } from "../src/solve/exact/lagrangian-bound.js";
import { HIGHS_HERE } from "../src/solve/exact/program/highs.js";
import { Model } from "../src/solve/exact/program/model.js";
import { costOf, isSolution } from "../src/solve/exact/program/program.js";
import { Shortlist } from "../src/solve/exact/program/shortlist.js";
import { useSolver } from "../src/solve/runner/runner.js";
import { hasShared, loadFolder, SHARED } from "./support/data.js";
import { howMany, inputOf, inputs, schoolsOf, seeds, withWishes } from "./support/markets.js";
import { bestRuled, ruledScore } from "./support/rule-truth.js";
import { ruledMarket, someRules } from "./support/ruled-markets.js";
import {
  allAllocations,
  bestScore,
  extraSchools,
  keepsSeatsOf,
  placedOf,
  scoreUnder,
  splitsTwins,
} from "./support/truth.js";

const MARKETS = howMany(75);
const hardCase = (name) =>
  loadFolder(new URL(`../../../tests/cases/hard/${name}`, import.meta.url).pathname);
/** Evolution is left next to nothing to work with, so that the result is the solver's. */
const SOLVER_ALONE = {
  generations: 0,
  population: 2,
  polish: false,
  start: "rsd",
  prove: "always",
};
const CLASSES = { balanceWeight: 20, balanceTolerance: 0 };

/** Counts the requests, and lets a test change their answers. */
function watchSolver(change = (answer) => answer) {
  const solve = vi.fn(async (request, watch) =>
    change(await HIGHS_HERE.solve(request, watch), request),
  );
  useSolver({ solve });
  return solve;
}
afterEach(() => useSolver(HIGHS_HERE));

test.each([
  ["twins-cost", {}, { unplaced: 11, cost: 237 }],
  ["twins-two-unplaced", { objective: "top:2" }, { unplaced: 5, rankSum: 566 }],
  ["class-forming", CLASSES, { unplaced: 0, cost: 332 }],
])("the known optimum of %s is found and proven without a flag", async (name, options, optimum) => {
  const input = await hardCase(name);
  const { allocation, summary } = await allocate(input, { seed: 1, ...options });
  expect(summary).toMatchObject({
    ...optimum,
    provenOptimal: true,
    warnings: expect.not.arrayContaining([expect.stringContaining("solver")]),
  });
  expect(audit(input, allocation, options)).toMatchObject({
    possible: true,
    cost: summary.cost,
    splitTwins: [],
  });
});

test.skipIf(!hasShared)(
  "the city with friends is proven at its known optimum, by way of a shortlist",
  async () => {
    const input = await loadFolder(`${SHARED}/city`, { students: "students-friends.csv" });
    const solve = watchSolver();
    const { summary } = await allocate(input, { seed: 1, generations: 30 });
    expect(summary).toMatchObject({
      cost: 12_101,
      provenOptimal: true,
      solver: { stopped: "proven" },
    });
    expect(Math.max(...solve.mock.calls.map(([{ program }]) => program.cost.length))).toBeLessThan(
      20_000,
    );
  },
);

describe("against brute force", () => {
  const costs = fc.record({
    objective: fc.constantFrom("rank", "squared", "top:1", "worst", "weights:0,0,1,5"),
    friendsWeight: fc.nat(3),
    balanceWeight: fc.nat(3),
    balanceTolerance: fc.constantFrom(0, 10, 25),
  });

  test("the solver finds and proves the optimum with twins, friends and balance", async () => {
    const solve = watchSolver();
    await fc.assert(
      fc.asyncProperty(withWishes(inputs()), costs, seeds, async (input, options, seed) => {
        const score = scoreUnder(options);
        const result = await allocate(input, { ...options, ...SOLVER_ALONE, seed });
        const best = bestScore(input, (_, placed) =>
          splitsTwins(input, placed) || !keepsSeatsOf(result, placed) ? null : score(input, placed),
        );
        expect(score(input, placedOf(result))).toEqual(best);
        expect(result.summary.provenOptimal).toBe(true);
      }),
      { numRuns: 2 * MARKETS },
    );
    expect(solve.mock.calls.length).toBeGreaterThan(MARKETS / 2);
  });

  test("so it does beside the admission rules", async () => {
    const rules = [
      "ties",
      "fixedSchool",
      "guaranteedSchool",
      "refusedBy",
      "institutionCapacity",
      "minimum",
      "twins",
    ];
    const solve = watchSolver();
    for (let seed = 0; seed < 2 * MARKETS; seed++) {
      const { input, options } = ruledMarket(seed, ["friends", ...someRules(seed, rules)], {
        seats: 4,
      });
      const result = await allocate(input, { ...options, ...SOLVER_ALONE }).catch(
        (error) => void expect(error.name).toBe("InputError"),
      );
      if (!result) continue;
      const score = (placed) => {
        const [unplaced, ranks] = ruledScore(input, placed);
        return splitsTwins(input, placed) || !keepsSeatsOf(result, placed)
          ? null
          : [unplaced, ranks + 2 * extraSchools(input, placed)];
      };
      expect(score(placedOf(result)), `seed ${seed}`).toEqual(bestRuled(input, options, score));
      expect(result.summary.provenOptimal, `seed ${seed}`).toBe(true);
    }
    expect(solve.mock.calls.length).toBeGreaterThan(MARKETS / 2);
  });

  test("each allocation is a solution of the program at its cost, and no shortlist loses one that weighs less than it says", () => {
    fc.assert(
      fc.property(
        withWishes(inputs({ students: 6 })),
        fc.nat(3),
        fc.nat(3),
        (input, friendsWeight, balanceWeight) => {
          const options = { friendsWeight, balanceWeight };
          const problem = buildProblem(input);
          const objective = buildObjective(problem, { ...options, keepTwins: true });
          const goal = new Goal(objective, tightenBound);
          goal.bound();
          const model = new Model(objective);
          const shortlist = new Shortlist(model, goal.prices, []);
          const shortlists = [0, 0.5, 1, 3].map((reach) => shortlist.within(reach));
          for (const placed of allAllocations(input)) {
            if (splitsTwins(input, placed)) continue;
            const positions = new Uint8Array(placed.length);
            placed.forEach((school, row) => {
              const student = problem.inputOrder[row];
              positions[student] =
                school === null
                  ? listLength(problem.market, student)
                  : positionOf(problem.market, student, problem.schoolNumber.get(school));
            });
            const values = model.encode(positions);
            const [unplaced, , cost] = scoreUnder(options)(input, placed);
            const isRight =
              isSolution(model.program, values) &&
              costOf(model.costs.unplaced, values) === unplaced &&
              costOf(model.costs.rest, values) === cost &&
              shortlists.every(
                ({ upper, beyond }) =>
                  values.every((value, column) => value <= upper[column]) ||
                  unplaced * objective.costs.unplaced + cost >= beyond,
              );
            if (!isRight) expect.fail(`${placed}`);
          }
        },
      ),
      { numRuns: MARKETS },
    );
  });
});

describe("the same seed gives the same result", () => {
  const tight = () => generate({ seed: 1, scale: 0.15, friends: 0.3, minimum: 0.7 });

  test("a request takes the same work whatever was solved or broken off before it", async () => {
    const solve = watchSolver();
    await allocate(await hardCase("twins-two-unplaced"), { seed: 1, ...SOLVER_ALONE });
    const request = solve.mock.calls.at(-1)[0];
    const watch = { onTick() {}, isCut: () => false };
    const whole = await HIGHS_HERE.solve(request, watch);
    const solveHalf = () => HIGHS_HERE.solve({ ...request, mostWork: whole.work >> 1 }, watch);
    const halves = [await solveHalf()];
    await allocate(await hardCase("class-forming"), { ...CLASSES, ...SOLVER_ALONE, seed: 1 });
    halves.push(await solveHalf());
    // If this changes, so does where a budget ends, and released receipts no longer replay.
    expect(whole.work).toBe(256);
    expect(halves[0]).toMatchObject({ ended: "out-of-work", work: (whole.work >> 1) + 1 });
    expect(halves[1]).toEqual(halves[0]);
    expect(await HIGHS_HERE.solve(request, watch)).toEqual(whole);
  });

  test("on either kernel and in any order of rows", async () => {
    const input = await hardCase("twins-cost");
    const options = { seed: 3, generations: 2 };
    const result = await allocate(input, options);
    const turned = { schools: input.schools.toReversed(), students: input.students.toReversed() };
    expect(result.summary.solver.after.cost).not.toBe(result.summary.solver.before.cost);
    expect(schoolsOf(await allocate(turned, { ...options, backend: "ts" }))).toEqual(
      schoolsOf(result),
    );
  });

  test("a run that is stopped at any report of the solver keeps its gains, and its receipt replays", async () => {
    const input = await hardCase("twins-two-unplaced");
    const options = { seed: 1, objective: "top:2", ...SOLVER_ALONE };
    const reports = [];
    await allocate(input, { ...options, onProof: (report) => reports.push(report) });
    expect(reports.length).toBeGreaterThan(4);
    for (let last = 0; last < reports.length; last += 2) {
      const signal = { aborted: false };
      let seen = 0;
      const onProof = () => {
        signal.aborted = seen++ >= last;
      };
      const result = await allocate(input, { ...options, signal, onProof });
      expect(result.summary.evolution.cutAtStep).toBeDefined();
      expect(result.summary.solver).toMatchObject({
        stopped: "cut-short",
        after: { unplaced: reports[last].unplaced },
      });
      expect((await verify(input, createReceipt(input, result))).verdict).toBe("matches");
    }
  });

  test("so does one that spends its budget", async () => {
    const input = tight();
    // A smaller budget, which takes less time.
    useSolver({
      solve: (request, watch) => HIGHS_HERE.solve({ ...request, mostWork: 150 }, watch),
    });
    const result = await allocate(input, { seed: 1, generations: 5 });
    const { solver, gap, bound } = result.summary;
    expect(solver.stopped).toBe("budget");
    expect(gap).toBeGreaterThan(0);
    expect(bound).toBe(solver.after.bound);
    expect((await verify(input, createReceipt(input, result))).verdict).toBe("matches");
  });
});

describe("the solver is not asked", () => {
  test("where the bound is met", async () => {
    const solve = watchSolver();
    const { summary } = await allocate(generate({ seed: 1, scale: 0.2, twins: 0 }), {
      seed: 1,
      prove: "always",
    });
    expect([summary.provenOptimal, summary.solver, solve.mock.calls]).toEqual([
      true,
      undefined,
      [],
    ]);
  });

  test("in comparisons and studies, which say so, unless they are told to", async () => {
    const input = await hardCase("twins-cost");
    const series = { methods: ["genetic"], seed: 1, generations: 0 };
    for (const run of [
      (more) => compare(input, { ...series, draws: 2, ...more }),
      (more) => simulate(input, { ...series, runs: 2, ...more }),
    ]) {
      const [usual, proven] = [await run({}), await run({ prove: "auto" })];
      expect(usual.warnings.join()).toContain("without its solver");
      expect(proven.warnings.join()).not.toContain("solver");
      expect(
        [usual, proven].map(
          ({ methods, results = methods }) => results[0].measures.unplaced.mean > 11,
        ),
      ).toEqual([true, false]);
    }
  });

  test("by optimal, whose warning points to it", async () => {
    const { summary } = await allocate(await hardCase("class-forming"), {
      ...CLASSES,
      method: "optimal",
      twinsRule: "may-part",
    });
    expect(summary.warnings.join()).toMatch(/use genetic.*"prove"/);
  });
});

describe("a solver that fails", () => {
  const options = { seed: 1, generations: 2 };

  test("to load leaves the evolved result, with a receipt that holds where it does load", async () => {
    const input = await hardCase("twins-cost");
    const [evolved, solved] = [
      await allocate(input, { ...options, prove: "never" }),
      await allocate(input, options),
    ];
    useSolver({ solve: () => Promise.reject(new Error("no memory")) });
    const result = await allocate(input, options);
    expect(result.allocation).toEqual(evolved.allocation);
    expect(result.summary.warnings.join()).toContain("The solver could not run (no memory)");
    expect((await verify(input, createReceipt(input, solved))).verdict).toBe("inconclusive");
    useSolver(HIGHS_HERE);
    expect((await verify(input, createReceipt(input, result))).verdict).toBe("matches");
  });

  test("our check is not believed", async () => {
    const input = await hardCase("twins-cost");
    watchSolver((answer) => ({ ...answer, values: answer.values.map(() => 0) }));
    const { allocation, summary } = await allocate(input, options);
    expect(summary).toMatchObject({ provenOptimal: false, solver: { stopped: "rejected" } });
    expect(summary.warnings.join()).toContain("did not pass our own check");
    expect(audit(input, allocation).possible).toBe(true);
  });
});

test("equal students have equal chances where the solver decides, twins among them", async () => {
  const pair = (label, wish, list) => ({
    [`${label}1`]: { list, [wish]: label },
    [`${label}2`]: { list, [wish]: label },
  });
  // At A, twins and four others want four seats. At C, three pairs of friends want three.
  const students = {
    ...pair("t", "twins", "A B"),
    ...Object.fromEntries([..."abcd"].map((id) => [id, "A B"])),
    ...pair("f", "friends", "C D"),
    ...pair("g", "friends", "C D"),
    ...pair("h", "friends", "C D"),
  };
  const input = inputOf({ A: 4, B: 4, C: 3, D: 6 }, students);
  const solve = watchSolver();
  const wins = Object.fromEntries(Object.keys(students).map((id) => [id, 0]));
  const runs = 500;
  for (let seed = 0; seed < runs; seed++) {
    const { allocation } = await allocate(input, { ...SOLVER_ALONE, seed });
    for (const { student, rank } of allocation) wins[student] += Number(rank === 1) / runs;
  }
  expect(solve.mock.calls.length).toBeGreaterThanOrEqual(runs);
  for (const [id, share] of Object.entries(wins))
    expect(Math.abs(share - (students[id].friends ? 1 / 3 : 2 / 3)), id).toBeLessThan(0.07);
});

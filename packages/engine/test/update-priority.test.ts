// Priority in updates by the optimising methods, against brute force. MARKETS=2000 tries many more.
import { describe, expect, test } from "vitest";
import { allocate, createReceipt, explain, update, verify } from "../src/index.js";
import { changedMarkets, MARKETS, orProblems } from "./support/changed-markets.js";
import { inputOf } from "./support/markets.js";
import { takesReservedSeat } from "./support/rule-truth.js";
import { someRules } from "./support/ruled-markets.js";
import { placedOf } from "./support/truth.js";
import {
  bestScore,
  byScore,
  OF_A_FLOW,
  passedOverInUpdate,
  possibleUpdates,
  scoreOf,
} from "./support/update-truth.js";

const SIZE = { students: 8, schools: 4, rarity: 12, late: 3 };
const some = (rules) => (seed) => someRules(seed, rules);
const withSome = (rule, rules) => (seed) => [rule, ...someRules(seed, rules)];

/** Every other market was published without regard to priority, as an old release could. */
async function* markets(rulesOf, options) {
  for await (const market of changedMarkets(
    (seed) => ["priorities", ...rulesOf(seed)],
    (seed) => ({ ...options, prove: "never", waivePriorities: seed % 2 === 1 }),
    SIZE,
  )) {
    const run = { ...market.run, prove: undefined, waivePriorities: undefined };
    const { today } = market;
    if (run.balanceWeight)
      today.students = today.students.map((one, row) => ({ group: "aab"[row % 3], ...one }));
    const updated = await orProblems(
      update(today, { ...run, allocation: market.result.allocation }),
    );
    if (!updated.summary?.update.leftAsPublished) yield { ...market, run, updated };
  }
}

test.each([
  ["optimal", "nothing else", () => [], {}],
  ["optimal", "the rules of a flow", some(OF_A_FLOW), {}],
  ["optimal", "twins who may part", () => ["twins", "lists"], { twinsRule: "may-part" }],
  ["optimal", "the objective top:1", some(OF_A_FLOW), { objective: "top:1" }],
  ["optimal", "the objective worst", some(OF_A_FLOW), { objective: "worst" }],
  ["optimal", "ranks of equal cost", some(OF_A_FLOW), { objective: "weights:0,0,5" }],
  ["genetic", "twins", withSome("twins", OF_A_FLOW), {}],
  ["genetic", "minimum sizes", withSome("minimum", OF_A_FLOW), {}],
  ["genetic", "friends", withSome("friends", [...OF_A_FLOW, "twins", "minimum"]), {}],
  ["genetic", "balance", some(["ties", "friends"]), { balanceWeight: 2 }],
])("%s gives the best update that passes nobody over, with %s", async (method, _, rulesOf, own) => {
  const counts = { checked: 0, proven: 0, bound: 0 };
  for await (const market of markets(rulesOf, { method, ...own })) {
    const { updated, seed } = market;
    const passedOver = passedOverInUpdate(market);
    const all = possibleUpdates(market);
    const fair = all.filter((placed) => passedOver(placed).length === 0);
    expect(Boolean(updated.problems), `market ${seed} is refused`).toBe(fair.length === 0);
    if (updated.problems) continue;
    const placed = placedOf(updated);
    expect(fair, `market ${seed}`).toContainEqual(placed);
    const [free] = all.map((one) => scoreOf(market, one)).sort(byScore);
    counts.bound += Number(
      all.some((one) => byScore(scoreOf(market, one), free) === 0 && passedOver(one).length > 0),
    );
    counts.checked++;
    if (!updated.summary.update.proven) continue;
    expect(scoreOf(market, placed), `market ${seed}`).toEqual(bestScore(market, fair, placed));
    counts.proven++;
  }
  expect(counts.proven).toBeGreaterThan(0.9 * counts.checked);
  expect(counts.bound).toBeGreaterThan(MARKETS / 30);
});

test.each([
  ["optimal", "first", []],
  ["optimal", "on-top", []],
  ["genetic", "first", ["twins", "minimum"]],
])("%s keeps priority beside reserved seats filled %s", async (method, reserves, more) => {
  let proven = 0;
  const rulesOf = withSome("reserved", [...OF_A_FLOW, ...more]);
  for await (const market of markets(rulesOf, { method, reserves })) {
    const { today, run, updated, seed } = market;
    const passedOver = passedOverInUpdate(market);
    const isSingle = (one) =>
      today.students.every((other) => other === one || !one.twins || other.twins !== one.twins);
    const takes = (placed) =>
      takesReservedSeat(today, run, placed, (one) => !one.keep && isSingle(one));
    const all = possibleUpdates(market);
    const fair = all.filter((placed) => !takes(placed) && passedOver(placed).length === 0);
    if (fair.length > 0) expect(updated.problems, `market ${seed}`).toBeUndefined();
    if (updated.problems) continue;
    const placed = placedOf(updated);
    expect(all, `market ${seed}`).toContainEqual(placed);
    expect(passedOver(placed), `market ${seed}`).toEqual([]);
    const warnings = (updated.summary.warningCodes ?? []).map(({ code }) => code);
    expect(warnings.includes("reserved-seat-owed"), `market ${seed}`).toBe(takes(placed));
    if (!updated.summary.update.proven || fair.length === 0) continue;
    const [best] = fair.map((one) => scoreOf(market, one)).sort(byScore);
    expect(byScore(scoreOf(market, placed), best), `market ${seed}`).toBeLessThanOrEqual(0);
    proven++;
  }
  expect(proven).toBeGreaterThan(MARKETS / 6);
});

test.each([
  ["optimal", { placeRest: true }, []],
  ["genetic", { placeRest: true }, ["twins", "friends"]],
  ["optimal", { protect: "complete", completeList: 3 }, ["lists"]],
  ["genetic", { protect: "complete", completeList: 3 }, ["twins", "lists"]],
])("%s passes nobody over under %j", async (method, own, more) => {
  let moved = 0;
  for await (const market of markets(some(["ties", "refusedBy", ...more]), { method, ...own })) {
    const { updated, was, seed } = market;
    if (updated.problems) continue;
    // A seat off the list is given after priority has had its turn.
    const placed = updated.allocation.map(({ student, school, rank }) =>
      rank || was.get(student) === school ? school : null,
    );
    expect(passedOverInUpdate(market)(placed), `market ${seed}`).toEqual([]);
    moved += Number(updated.changes.some(({ to }) => to));
  }
  expect(moved).toBeGreaterThan(MARKETS / 4);
});

describe.each(["optimal", "genetic"])("%s", (method) => {
  const optionsFor = (seats, seed = 1) => ({
    method,
    seed,
    allocation: Object.entries(seats).map(([student, school]) => ({ student, school })),
  });
  const SEEDS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
  const north = inputOf({ North: 1 }, { Bo: { list: "North", priority: "North" }, Cy: "North" });
  const winners = async (input, seats, own = {}) => {
    const results = await Promise.all(
      SEEDS.map((seed) => update(input, { ...optionsFor(seats, seed), ...own })),
    );
    const placed = results.map(({ allocation }) => allocation.find(({ school }) => school).student);
    return [...new Set(placed)].sort();
  };

  test("gives a free seat to the stronger class, also if that student came late", async () => {
    expect(await winners(north, { Ada: "North", Bo: null, Cy: null })).toEqual(["Bo"]);
    expect(await winners(north, { Ada: "North", Cy: null })).toEqual(["Bo"]);
  });

  test("leaves it to chance where priorities were waived, as its receipt remembers", async () => {
    const [seats, waived] = [{ Ada: "North", Bo: null, Cy: null }, { waivePriorities: true }];
    expect(await winners(north, seats, waived)).toEqual(["Bo", "Cy"]);
    const first = await update(north, { ...optionsFor(seats), ...waived });
    const receipt = createReceipt(north, first);
    const { summary } = await update(north, { receipt, allocation: first.allocation });
    expect(summary.options.waivePriorities).toBe(true);
    expect(summary.boundKeeps).not.toContain("priority");
  });

  test("takes no published seat for a stronger student, and says so", async () => {
    const result = await update(north, optionsFor({ Cy: "North" }));
    expect(placedOf(result)).toEqual([null, "North"]);
    expect(result.summary).toMatchObject({
      justifiedEnvy: 1,
      boundKeeps: expect.arrayContaining(["priority"]),
      warningCodes: [{ code: "priority-after-seats", params: { students: ["Bo"] } }],
    });
  });

  test("lets nobody jump the queue by dropping their own school", async () => {
    const today = { ...north, schools: [...north.schools, { id: "South", capacity: 1 }] };
    const seats = { Ada: "North", Bo: null, Cy: "South" };
    const { problems } = await orProblems(update(today, optionsFor(seats)));
    expect(problems).toMatchObject([
      {
        code: "priority-at-stake",
        params: { school: "North", students: ["Bo"], admitted: ["Cy"] },
      },
    ]);
  });

  test("refuses to go on without the priorities of its receipt, unless they were waived", async () => {
    const plain = inputOf({ North: 1 }, { Bo: "North", Cy: "North" });
    const first = { ...plain, priorities: [{ school: "North", student: "Bo", priority: 1 }] };
    const problemsAfter = async (waivePriorities) => {
      const result = await allocate(first, { method, seed: 1, waivePriorities });
      const options = { receipt: createReceipt(first, result), allocation: result.allocation };
      return (await orProblems(update(plain, options))).problems;
    };
    expect(await problemsAfter(false)).toMatchObject([{ code: "priorities-left-out" }]);
    expect(await problemsAfter(true)).toBeUndefined();
  });

  test("explains that the seat went by priority", async () => {
    const options = optionsFor({ Ada: "North", Bo: null, Cy: null });
    const receipt = createReceipt(north, await update(north, options));
    const { refusals } = await explain(north, "Cy", { receipt, start: options.allocation });
    expect(refusals[0].reason).toBe(
      "It is full. In this update it gave 1 seat to a student with a stronger priority.",
    );
  });

  test("counts a receipt of version 2 as superseded only with priorities", async () => {
    const options = optionsFor({ Ada: "North", Bo: null, Cy: null });
    const verdictFor = async (input) => {
      const receipt = createReceipt(input, await update(input, options));
      const old = {
        ...receipt,
        update: { ...receipt.update, version: 2 },
        result: { ...receipt.result, rankSum: 5 },
      };
      return (await verify(input, old, { start: options.allocation })).verdict;
    };
    expect(await verdictFor(north)).toBe("inconclusive");
    expect(await verdictFor(inputOf({ North: 1 }, { Bo: "North", Cy: "North" }))).toBe("differs");
  });
});

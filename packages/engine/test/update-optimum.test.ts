// Updates by the optimising methods, against brute force. MARKETS=2000 tries many more.
import { expect, test } from "vitest";
import { update } from "../src/index.js";
import { changedMarkets, MARKETS, openTo, orProblems } from "./support/changed-markets.js";
import { keepsLimits, takesReservedSeat, trueRank } from "./support/rule-truth.js";
import { someRules } from "./support/ruled-markets.js";
import { extraSchools, imbalanceOf, placedOf, splitsTwins, sum } from "./support/truth.js";

const OF_A_FLOW = [
  "ties",
  "fixedSchool",
  "guaranteedSchool",
  "refusedBy",
  "onlyRanked",
  "institutionCapacity",
  "priorities",
  "lists",
];

const RANK_COSTS = {
  rank: (ranks) => [sum(ranks)],
  squared: (ranks) => [sum(ranks.map((rank) => rank ** 2))],
  "top:1": (ranks) => [ranks.filter((rank) => rank > 1).length, sum(ranks)],
  worst: (ranks) => [Math.max(1, ...ranks), sum(ranks)],
  "weights:0,0,5": (ranks) => [5 * ranks.filter((rank) => rank > 2).length],
};

function scoreOf({ today, run, was }, placed) {
  const { method, objective = "rank", balanceWeight = 0 } = run;
  const ranks = today.students.map((student, index) => trueRank(student, placed[index]));
  const costs = RANK_COSTS[objective](ranks.filter(Number.isFinite));
  if (method === "genetic")
    costs[costs.length - 1] +=
      2 * extraSchools(today, placed) + balanceWeight * imbalanceOf(today, placed, 10);
  const moves = today.students.filter(({ id }, index) => placed[index] !== (was.get(id) ?? null));
  return [placed.filter((school) => school === null).length, ...costs, moves.length];
}

function possibleUpdates(market) {
  const { today, run } = market;
  return today.students
    .reduce(
      (starts, student) =>
        starts.flatMap((start) => openTo(market, student).map((school) => [...start, school])),
      [[]],
    )
    .filter(
      (placed) =>
        keepsLimits(today, placed) && !(run.method === "genetic" && splitsTwins(today, placed)),
    );
}

const byScore = (one, other) => one.map((value, index) => value - other[index]).find(Boolean) ?? 0;

/** Those who get a seat must be the same as in some best update without friends. Friends count only among those. */
function bestScore(market, possible, placed) {
  const leastOf = (of, some) => some.map((one) => scoreOf(of, one)).sort(byScore)[0];
  const students = market.today.students.map(({ friends: _, ...student }) => student);
  const blind = { ...market, today: { ...market.today, students } };
  const alike = possible.filter((one) => one.every((school, row) => !school === !placed[row]));
  expect(leastOf(blind, alike), `market ${market.seed}`).toEqual(leastOf(blind, possible));
  return leastOf(market, alike);
}

const updated = ({ today, run, result }) =>
  orProblems(update(today, { ...run, prove: undefined, allocation: result.allocation }));

async function expectBest(rulesOf, options) {
  const counts = { moved: 0, refused: 0 };
  for await (const market of changedMarkets(rulesOf, options)) {
    const possible = possibleUpdates(market);
    const result = await updated(market);
    if (possible.length === 0) {
      expect(result.problems?.[0].code, `market ${market.seed}`).toBeDefined();
      counts.refused++;
      continue;
    }
    expect(result.problems, `market ${market.seed}`).toBeUndefined();
    if (result.summary.update.leftAsPublished) continue;
    const best = bestScore(market, possible, placedOf(result));
    expect(possible, `market ${market.seed}`).toContainEqual(placedOf(result));
    expect(scoreOf(market, placedOf(result)), `market ${market.seed}`).toEqual(best);
    expect(result.summary.update.proven).toBe(true);
    if (best.at(-1) > 0) counts.moved++;
  }
  expect(counts.moved).toBeGreaterThan(MARKETS / 10);
  expect(counts.refused).toBeGreaterThan(0);
}

test.each(Object.keys(RANK_COSTS))(
  "optimal places the most, at the least cost by %s, with the fewest moves, and refuses only if there is no way",
  (objective) => expectBest((seed) => someRules(seed, OF_A_FLOW), { method: "optimal", objective }),
);

test.each(["rank", "worst"])(
  "so does genetic with twins, friends and minimum sizes, by %s",
  (objective) =>
    expectBest((seed) => ["twins", ...someRules(seed, [...OF_A_FLOW, "friends", "minimum"])], {
      method: "genetic",
      objective,
      prove: "never",
    }),
);

test("and with a weight for balance", async () => {
  let moved = 0;
  const options = { method: "genetic", balanceWeight: 2, prove: "never" };
  for await (const market of changedMarkets(() => ["friends", "ties"], options)) {
    const students = market.today.students.map((student, index) => ({
      ...student,
      group: "aab"[index % 3],
    }));
    const grouped = { ...market, today: { ...market.today, students } };
    const result = await updated(grouped);
    if (result.problems || result.summary.update.leftAsPublished) continue;
    const best = bestScore(grouped, possibleUpdates(grouped), placedOf(result));
    expect(scoreOf(grouped, placedOf(result)), `market ${market.seed}`).toEqual(best);
    moved += best.at(-1);
  }
  expect(moved).toBeGreaterThan(MARKETS / 4);
});

test.each(["optimal", "genetic"])(
  "%s keeps reserved seats, and does as well as any update that keeps them",
  async (method) => {
    let checked = 0;
    const more = method === "genetic" ? ["twins", "minimum"] : [];
    const rulesOf = (seed) => ["reserved", ...someRules(seed, [...OF_A_FLOW, ...more])];
    for await (const market of changedMarkets(
      rulesOf,
      { method, prove: "never" },
      { rarity: 12 },
    )) {
      const { today, run, was, seed } = market;
      const counts = (student) =>
        !student.keep &&
        !today.students.some(
          (other) => other !== student && other.twins && other.twins === student.twins,
        );
      const takes = (placed) => takesReservedSeat(today, run, placed, counts);
      const keeping = possibleUpdates(market).filter((placed) => !takes(placed));
      const result = await updated(market);
      if (keeping.length === 0 || result.summary?.update.leftAsPublished) continue;
      expect(result.problems, `market ${seed}`).toBeUndefined();
      const [best] = keeping.map((placed) => scoreOf(market, placed)).sort(byScore);
      if (result.summary.update.proven)
        expect(
          byScore(scoreOf(market, placedOf(result)), best),
          `market ${seed}`,
        ).toBeLessThanOrEqual(0);
      // Others may only go on sitting where they sat.
      if (takes(placedOf(result)))
        expect(
          result.summary.warningCodes.map(({ code }) => code),
          `market ${seed}`,
        ).toContain("reserved-seat-owed");
      const stood = today.students.map(({ id }) => was.get(id) ?? null);
      const isForced = today.students.some(
        (student, index) => !openTo(market, student).includes(stood[index]),
      );
      if (!isForced && !takes(stood) && !today.schools.some(({ institution }) => institution))
        expect(takes(placedOf(result)), `market ${seed}`).toBe(false);
      checked++;
    }
    expect(checked).toBeGreaterThan(MARKETS / 6);
  },
);

test("a student without a seat comes before one who holds a seat off their list", async () => {
  const input = {
    schools: [
      { id: "A", capacity: 1 },
      { id: "B", capacity: 0 },
      { id: "X", capacity: 1 },
    ],
    students: [
      { id: "rest", choices: ["A"] },
      { id: "none", choices: ["B", "A"], refusedBy: ["X"] },
    ],
  };
  const allocation = [
    { student: "gone", school: "A" },
    { student: "rest", school: "X" },
    { student: "none" },
  ];
  const result = await update(input, { method: "optimal", seed: 1, placeRest: true, allocation });
  expect(placedOf(result)).toEqual(["X", "A"]);
});

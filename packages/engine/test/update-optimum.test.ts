// Updates by the optimising methods, against brute force. MARKETS=2000 tries many more.
import { expect, test } from "vitest";
import { update } from "../src/index.js";
import { changedMarkets, MARKETS, openTo, orProblems } from "./support/changed-markets.js";
import { inputOf } from "./support/markets.js";
import { takesReservedSeat, trueRank } from "./support/rule-truth.js";
import { someRules } from "./support/ruled-markets.js";
import { placedOf } from "./support/truth.js";
import {
  bestScore,
  byScore,
  OF_A_FLOW,
  possibleUpdates,
  RANK_COSTS,
  scoreOf,
} from "./support/update-truth.js";

/** The first run does without the solver, to save time. */
const updated = ({ today, run, result }) =>
  orProblems(
    update(today, {
      ...run,
      prove: undefined,
      // `onlyRanked` brings priorities, which have a test of their own.
      waivePriorities: true,
      allocation: result.allocation,
    }),
  );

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

test.each([
  ["optimal", "rank"],
  ["optimal", "top:1"],
  ["genetic", "top:1"],
])(
  "%s by %s puts a seat before a seat on the list, and that before all costs",
  async (method, objective) => {
    const rulesOf = () => [
      "ties",
      "refusedBy",
      "institutionCapacity",
      ...(method === "genetic" ? ["twins"] : []),
    ];
    let left = 0;
    for await (const market of changedMarkets(rulesOf, { method, objective, placeRest: true })) {
      const { today, was, seed } = market;
      const own = today.students.map(({ id }) => was.get(id) ?? null);
      const isOffList = today.students.map(
        (student, row) => own[row] && trueRank(student, own[row]) === Infinity,
      );
      const result = await updated(market);
      if (!isOffList.some(Boolean) || result.problems || result.summary.update.leftAsPublished)
        continue;
      const placesOf = (student, row) => {
        if (!isOffList[row]) return openTo(market, student);
        return student.keep ? [own[row]] : [...openTo(market, student), own[row]];
      };
      const scoreWith = (placed) => {
        const onList = placed.map((school, row) =>
          trueRank(today.students[row], school) < Infinity ? school : null,
        );
        const seatless = onList.filter((school, row) => !school && !isOffList[row]).length;
        return [seatless, ...scoreOf(market, onList).slice(0, -1)];
      };
      const [best] = possibleUpdates(market, placesOf).map(scoreWith).sort(byScore);
      expect(scoreWith(placedOf(result)), `market ${seed}`).toEqual(best);
      left += result.changes.filter(
        ({ from, fromRank, toRank }) => from && !fromRank && toRank,
      ).length;
    }
    expect(left).toBeGreaterThan(0);
  },
);

test("at equal cost a seat goes to a student who was in time, unless that takes more moves", async () => {
  const winner = async (lists, seed) => {
    const allocation = [{ student: "tied", school: "A" }, { student: "early" }];
    const input = inputOf({ A: 1, B: 1 }, { tied: { list: "A B", ranks: [1, 1] }, ...lists });
    const { changes } = await update(input, { method: "optimal", seed, allocation });
    return changes.filter(({ to }) => to).map(({ student }) => student);
  };
  for (let seed = 0; seed < 10; seed++) {
    expect(await winner({ early: "B", late: "B" }, seed)).toEqual(["early"]);
    expect(await winner({ early: "A", late: "B" }, seed)).toEqual(["late"]);
  }
});

test.each([
  ["its school", { capacity: 1 }, { capacity: 1 }, "A"],
  [
    "its institution",
    { capacity: 1, institution: "I", institutionCapacity: 1 },
    { capacity: 1, institution: "I", institutionCapacity: 1 },
    "B",
  ],
])(
  "a free seat that a reserve needs at %s goes to the group, though another would gain more",
  async (_, atA, atB, wanted) => {
    const input = {
      schools: [
        { id: "A", ...atA, reserved: { low: 1 } },
        { id: "B", ...atB },
        { id: "C", capacity: 2 },
        { id: "X", capacity: 0 },
      ],
      students: [
        { id: "member", choices: ["A", "C"], group: "low" },
        { id: "other", choices: [wanted, "X", "C"], group: "high" },
      ],
    };
    const allocation = ["gone", "member", "other"].map((student, row) => ({
      student,
      school: "ACC"[row],
    }));
    expect(placedOf(await update(input, { method: "optimal", seed: 1, allocation }))).toEqual([
      "A",
      "C",
    ]);
  },
);

test("a student who keeps a low choice sets the worst rank", async () => {
  const input = inputOf(
    { A: 1, B: 1, C: 1, D: 1, E: 1, X: 0, Y: 0, Z: 1 },
    { kept: { list: "X Y Z", keep: true }, a: "A B", b: "B C", c: "C D", late: "A X E" },
  );
  const allocation = [
    { student: "kept", school: "Z" },
    ...["a", "b", "c"].map((student) => ({ student })),
  ];
  const result = await update(input, {
    method: "optimal",
    objective: "worst",
    seed: 1,
    allocation,
  });
  expect(placedOf(result)).toEqual(["Z", "A", "B", "C", "E"]);
});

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

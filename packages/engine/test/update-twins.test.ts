// Twins after the draw. MARKETS=2000 tries many more.
import { describe, expect, test } from "vitest";
import { decide, decideUpdate } from "../src/entries/private/decisions.js";
import { allocate, createReceipt, update, waitingLists } from "../src/index.js";
import { RULES_KEPT } from "../src/solve/runner/kept-rules.js";
import { changedMarkets, MARKETS, openTo, orProblems } from "./support/changed-markets.js";
import { letterTo } from "./support/documents.js";
import { inputOf, schoolsOf } from "./support/markets.js";
import { keepsLimits, trueRank } from "./support/rule-truth.js";
import { someRules } from "./support/ruled-markets.js";
import { placedOf, splitsTwins } from "./support/truth.js";

const KEEPING = ["rsd", "da-stb", "da-mtb", "boston", "amsterdam"] as const;
const SIZE = { students: 14, schools: 4, late: 2, rarity: 14 };

describe.each(KEEPING)("%s", (method) => {
  const options = {
    method,
    ...(method === "rsd" && { waivePriorities: true }),
    ...(method === "amsterdam" && { extraSeats: 0 }),
  };
  async function* updates(rules, more = {}) {
    const rulesOf = (seed) => ["twins", ...someRules(seed, rules)];
    for await (const market of changedMarkets(rulesOf, { ...options, ...more }, SIZE)) {
      const { first, today, run, result } = market;
      const lists = method === "da-mtb" ? await waitingLists(first, result) : undefined;
      const { allocation } = result;
      const decision = await orProblems(
        decideUpdate(today, { ...run, allocation, waitingLists: lists }),
      );
      if (!decision.problems) yield { ...market, decision, placed: placedOf(decision.result) };
    }
  }

  test.each(["together", "over-capacity"])(
    "parts no twins and moves nobody down, under %s",
    async (twinsRule) => {
      let moved = 0;
      for await (const market of updates([...RULES_KEPT[method], "priorities"], { twinsRule })) {
        const { today, placed, was, seed } = market;
        expect(splitsTwins(today, placed), `market ${seed}`).toBe(false);
        if (twinsRule === "together") expect(keepsLimits(today, placed)).toBe(true);
        today.students.forEach((student, row) => {
          expect(openTo(market, student), `market ${seed}`).toContain(placed[row]);
          if (student.twins && placed[row] !== (was.get(student.id) ?? null)) moved++;
        });
      }
      expect(moved).toBeGreaterThan(0);
    },
  );

  test("accepts every draw that put twins above a capacity, and moves nobody", async () => {
    let above = 0;
    const rulesOf = (seed) => ["twins", ...someRules(seed, [...RULES_KEPT[method], "priorities"])];
    const extra = method === "amsterdam" && { extraSeats: 40, completeList: 1 };
    const overfilling = { ...options, ...extra, twinsRule: "over-capacity" };
    for await (const { first, run, result, seed } of changedMarkets(rulesOf, overfilling, SIZE)) {
      const { changes, summary } = await update(first, { ...run, allocation: result.allocation });
      expect(changes, `market ${seed}`).toEqual([]);
      expect(summary.overCapacity).toEqual(result.summary.overCapacity);
      if (summary.overCapacity) above++;
    }
    expect(above).toBeGreaterThan(0);
  });

  test("has twins in line just where all can move, and leaves them there only for lack of seats", async () => {
    let waiting = 0;
    for await (const market of updates(["priorities", "refusedBy", "ties"])) {
      const { today, decision, placed, seed } = market;
      const schoolOf = (student) => placed[today.students.indexOf(student)];
      const { entries } = decision.waitingLists();
      for (const student of today.students.filter(({ twins }) => twins)) {
        const set = today.students.filter(({ twins }) => twins === student.twins);
        const { rows } = await letterTo(decision, student.id);
        for (const { id, capacity } of today.schools) {
          const follows = (twin) =>
            !twin.keep &&
            openTo(market, twin).includes(id) &&
            trueRank(twin, id) <= trueRank(twin, schoolOf(twin));
          const waits =
            trueRank(student, id) < trueRank(student, schoolOf(student)) && set.every(follows);
          const isListed = entries.some((one) => one.school === id && one.student === student.id);
          expect(isListed, `market ${seed}`).toBe(waits);
          if (!waits || decision.result.summary.update.leftAsPublished) continue;
          const free = capacity - placed.filter((school) => school === id).length;
          expect(free, `market ${seed}`).toBeLessThan(set.length);
          if (free > 0) expect(rows.find((row) => row[1] === id)[2]).toContain("too few places");
          waiting++;
        }
      }
    }
    expect(waiting).toBeGreaterThan(MARKETS / 6);
  });
});

describe("twins at the head of a line", () => {
  const run = { method: "da-stb", seed: 1 } as const;
  const STUDENTS = {
    a: { list: "A", lottery: 1 },
    b: { list: "B A", lottery: 3 },
    c: { list: "B", lottery: 2 },
    one: { list: "A C", twins: "T", lottery: 4 },
    two: { list: "A C", twins: "T", lottery: 4 },
    single: { list: "A C", lottery: 5 },
  };
  const without = (...gone: string[]) =>
    inputOf(
      { A: 2, B: 1, C: 3 },
      Object.fromEntries(Object.entries(STUDENTS).filter(([id]) => !gone.includes(id))),
    );
  const after = async (gone: string[], options = {}) => {
    const { allocation } = await allocate(without(), { ...run, ...options });
    return decideUpdate(without(...gone), { ...run, ...options, allocation });
  };

  test("keep their turn while a single seat passes them, and are told so", async () => {
    const decision = await after(["a"]);
    expect(schoolsOf(decision.result)).toMatchObject({ one: "C", two: "C", single: "A" });
    const line = decision.waitingLists().entries.filter(({ school }) => school === "A");
    expect(line.map(({ student }) => student).sort()).toEqual(["one", "two"]);
    const { text } = await letterTo(decision, "one");
    expect(text).toMatch(/too few places were left here.*the twins keep their turn/);
    expect((await decision.explain("single")).reason).toContain("for whom it had room");
  });

  test("are not passed while a second seat is still to come free", async () => {
    for (let seed = 0; seed < 8; seed++) {
      const { result } = await after(["a", "c"], { seed });
      expect(schoolsOf(result)).toEqual({ b: "B", one: "A", two: "A", single: "C" });
    }
  });

  test("both take a single seat under over-capacity, and the next update accepts that", async () => {
    const options = { twinsRule: "over-capacity" } as const;
    const { result } = await after(["a"], options);
    expect(schoolsOf(result)).toMatchObject({ b: "A", one: "A", two: "A", single: "C" });
    const next = await update(without("a"), { ...run, ...options, allocation: result.allocation });
    expect(next.changes).toEqual([]);
  });

  test("are parted, with a warning, only under may-part", async () => {
    const { result } = await after(["a"], { twinsRule: "may-part" });
    expect(splitsTwins(without("a"), placedOf(result))).toBe(true);
    expect(result.summary.warningCodes).toMatchObject([{ code: "update-splits-twins" }]);
  });
});

test("a late twin joins the other, and the update asks where that school is full", async () => {
  const twin = { list: "A B", twins: "T" };
  const run = { method: "da-stb", seed: 1 } as const;
  const { allocation } = await allocate(inputOf({ A: 1, B: 1 }, { one: twin }), run);
  const late = (seats: number, more = {}) =>
    update(inputOf({ A: seats, B: 1 }, { one: { ...twin, ...more }, two: { ...twin, ...more } }), {
      ...run,
      allocation,
    });
  await expect(late(1)).rejects.toMatchObject({ problems: [{ code: "twins-apart-in-line" }] });
  for (const more of [{}, { fixedSchool: "A" }])
    expect(schoolsOf(await late(2, more))).toEqual({ one: "A", two: "A" });
});

test("late twins after a draw that had none need a rule that the method can keep", async () => {
  const first = inputOf({ A: 2 }, { a: "A" });
  const result = await allocate(first, { method: "ttc", seed: 1 });
  const twin = { list: "A", twins: "T" };
  const today = inputOf({ A: 2 }, { a: "A", one: twin, two: twin });
  const from = { allocation: result.allocation, receipt: createReceipt(first, result) };
  await expect(update(today, from)).rejects.toMatchObject({
    problems: [{ code: "method-parts-twins" }],
  });
  const { summary } = await update(today, { ...from, twinsRule: "may-part" });
  expect(summary).toMatchObject({ options: { twinsRule: "may-part" }, update: { latePlaced: 1 } });
});

describe("in the draw, twins are told", () => {
  const twin = { list: "A B", twins: "T", lottery: 2 };
  const reasonOf = async (method, students) => {
    const input = inputOf({ A: 2, B: 3 }, { first: { list: "A", lottery: 1 }, ...students });
    return (await letterTo(await decide(input, { method, seed: 1 }), "one")).rows[0][2];
  };
  const TOO_FEW = "Twins go to the same school, and too few places were left here.";

  test.each(KEEPING.filter((method) => method !== "da-mtb"))(
    "that they did not fit under %s, whether the seat stays free or goes to a worse number",
    async (method) => {
      for (const list of ["B", "A", "B A"])
        expect(await reasonOf(method, { one: twin, two: twin, last: { list, lottery: 3 } })).toBe(
          TOO_FEW,
        );
    },
  );

  test("that one of them does not list the school", async () => {
    expect(await reasonOf("rsd", { one: twin, two: { ...twin, list: "B" } })).toBe(
      "Twins go to the same school, and here that was not possible.",
    );
  });
});

test("in an optimising update, a friends label does not win the one free seat", async () => {
  const friend = { list: "A", friends: "F" };
  const input = inputOf({ A: 2 }, { seated: friend, named: friend, other: "A" });
  const run = {
    method: "genetic",
    prove: "never",
    allocation: [{ student: "seated", school: "A" }],
  };
  let wins = 0;
  for (let seed = 0; seed < 100; seed++)
    if (schoolsOf(await update(input, { ...run, seed })).named) wins++;
  expect(Math.abs(wins - 50)).toBeLessThan(15);
});

test("an optimising method does not update what a lottery made", async () => {
  const input = inputOf({ A: 1 }, { a: "A", b: "A" });
  const { allocation } = await allocate(input, { method: "da-stb", seed: 1 });
  const run = { method: "optimal", seed: 1 } as const;
  await expect(update(input, { ...run, allocation })).rejects.toMatchObject({
    problems: [{ option: "method", code: "made-by-lottery" }],
  });
  const bare = allocation.map(({ student, school }) => ({ student, school }));
  expect((await update(input, { ...run, allocation: bare })).changes).toEqual([]);
});

// Updates by the lotteries, against a plain walk down the waiting lists. MARKETS=2000 tries many more.
import { describe, expect, test } from "vitest";
import { allocate, explain, update, waitingLists } from "../src/index.js";
import { LOTTERY_NAMES } from "../src/solve/contract/names.js";
import { RULES_KEPT } from "../src/solve/runner/kept-rules.js";
import { changedMarkets, MARKETS, openTo, orProblems } from "./support/changed-markets.js";
import { inputOf, randomMarket, schoolsOf } from "./support/markets.js";
import { allowedFor, keepsLimits, takesReservedSeat, trueRank } from "./support/rule-truth.js";
import { someRules } from "./support/ruled-markets.js";
import { classAt, placedOf } from "./support/truth.js";

const SIZE = { students: 12, schools: 4, late: 3, rarity: 10 };
const lineAt = ({ entries }, id) =>
  entries.filter(({ school }) => school === id).map(({ student }) => student);
const withSeats = (input, id, more) => ({
  ...input,
  schools: input.schools.map((school) =>
    school.id === id ? { ...school, capacity: school.capacity + more } : school,
  ),
});

async function updated({ first, today, run, result }) {
  const lists = run.method === "da-mtb" ? await waitingLists(first, result) : undefined;
  return orProblems(update(today, { ...run, allocation: result.allocation, waitingLists: lists }));
}

/** What puts a student in line at a school, by the definition of each method. */
function keyOf({ today, run: { method }, was }, student, school, number) {
  const isLate = Number(!was.has(student.id));
  const [rank, held] = [trueRank(student, school), classAt(today, student, school)];
  if (method === "amsterdam") return [rank, isLate, isLate ? number : -number];
  return [method === "boston" ? rank : 0, method === "rsd" ? 0 : held, isLate, number];
}

/** Gives any free seat to the first who wants it, until there is none. Null if someone would lose. */
function walkDown(market, numberAt) {
  const { today, was } = market;
  const at = new Map(
    today.students.map((student) => [student, student.fixedSchool ?? was.get(student.id) ?? null]),
  );
  const load = (id) => [...at.values()].filter((school) => school === id).length;
  const wants = (student, id) =>
    openTo(market, student).includes(id) &&
    trueRank(student, id) < trueRank(student, at.get(student));
  for (;;) {
    const free = today.schools.find(
      ({ id, capacity }) =>
        load(id) < capacity && today.students.some((student) => wants(student, id)),
    );
    if (!free)
      return today.schools.some(({ id, capacity }) => load(id) > capacity)
        ? null
        : [...at.values()];
    const [[next]] = today.students
      .filter((student) => wants(student, free.id))
      .map((student) => [student, keyOf(market, student, free.id, numberAt(student, free.id))])
      .sort(([, one], [, other]) =>
        one
          .map((value, index) => Number(value > other[index]) - Number(value < other[index]))
          .find(Boolean),
      );
    at.set(next, free.id);
  }
}

describe.each(LOTTERY_NAMES)("%s", (method) => {
  // Twins who stay together have tests of their own.
  const options = {
    method,
    twinsRule: "may-part",
    ...(method === "rsd" && { waivePriorities: true }),
    ...(method === "amsterdam" && { extraSeats: 0 }),
  } as const;
  const anyRules = (seed) =>
    someRules(seed, [...RULES_KEPT[method], "priorities", "twins", "lists"]);

  test("passes free seats down by the first draw's priorities and numbers, with a late student behind their equals", async () => {
    const counts = { moved: 0, refused: 0 };
    const rulesOf = (seed) => someRules(seed, ["priorities", "fixedSchool"]);
    for await (const market of changedMarkets(rulesOf, options, { ...SIZE, late: 1 })) {
      const { first, run, was, seed } = market;
      // From the first run's explanations, and not from its waiting lists.
      const numbers = new Map();
      for (const { id } of first.students) {
        const { lottery, refusals } = await explain(first, id, run);
        const lists = method === "da-mtb" ? await waitingLists(first, market.result) : undefined;
        for (const { school, standings } of refusals) {
          const listed = lists?.entries.find(
            (entry) => entry.student === id && entry.school === school,
          );
          numbers.set(`${id} ${school}`, lottery ?? standings?.own.lottery ?? listed?.lottery);
        }
      }
      const truth = walkDown(market, ({ id }, school) =>
        was.has(id) ? numbers.get(`${id} ${school}`) : 0,
      );
      const result = await updated(market);
      expect(result.problems ? null : placedOf(result), `market ${seed}`).toEqual(truth);
      counts.refused += Number(!truth);
      counts.moved += result.summary?.update.changes["moved-up"] ?? 0;
    }
    expect(counts.moved).toBeGreaterThan(MARKETS / 6);
    expect(counts.refused).toBeGreaterThan(0);
  });

  test.each([undefined, "on-top"])(
    "moves nobody down, keeps the rules and wastes no seat, with reserves %s",
    async (reserves) => {
      let checked = 0;
      for await (const market of changedMarkets(anyRules, { ...options, reserves }, SIZE)) {
        const { today, run, was, seed } = market;
        const result = await updated(market);
        if (result.problems?.[0].code === "method-cannot-keep") continue;
        const stood = today.students.map(({ id }) => was.get(id) ?? null);
        const canStay =
          today.students.every((one, index) => openTo(market, one).includes(stood[index])) &&
          keepsLimits(today, stood);
        if (canStay) expect(result.problems, `market ${seed}`).toBeUndefined();
        if (result.problems) {
          for (const { params } of result.problems)
            expect(params.students?.length ?? 1, `market ${seed}`).toBeGreaterThan(0);
          continue;
        }
        const placed = placedOf(result);
        expect(keepsLimits(today, placed), `market ${seed}`).toBe(true);
        const hasReserves = today.schools.some(({ reserved }) => reserved);
        const isShared = today.schools.some(({ institution }) => institution);
        today.students.forEach((student, index) => {
          expect(openTo(market, student), `market ${seed}`).toContain(placed[index]);
          const better = openTo(market, student).filter(
            (id) => trueRank(student, id) < trueRank(student, placed[index]),
          );
          const free = better.filter((id) => keepsLimits(today, placed.with(index, id)));
          if (!(isShared && (hasReserves || student.guaranteedSchool)))
            expect(free, `market ${seed}`).toEqual([]);
        });
        const takes = (some) => takesReservedSeat(today, run, some, ({ keep }) => !keep);
        if (canStay && !isShared && !takes(stood))
          expect(takes(placed), `market ${seed}`).toBe(false);
        checked++;
      }
      expect(checked).toBeGreaterThan(MARKETS / 5);
    },
  );

  test("has on a waiting list everyone who prefers the school, and gives added seats in that order", async () => {
    let given = 0;
    const rulesOf = (seed) =>
      anyRules(seed).filter((rule) => rule !== "reserved" && rule !== "institutionCapacity");
    for await (const market of changedMarkets(rulesOf, options, SIZE, MARKETS / 2)) {
      const second = await updated(market);
      const stages = [
        [market.first, market.result],
        ...(second.problems ? [] : [[market.today, second]]),
      ];
      for (const [input, result] of stages) {
        const lists = await waitingLists(input, result);
        const placed = placedOf(result);
        for (const { id } of input.schools) {
          const line = lineAt(lists, id);
          const wanting = input.students.filter(
            (student, index) =>
              !student.keep &&
              allowedFor(input, market.run, student).includes(id) &&
              trueRank(student, id) < trueRank(student, placed[index]),
          );
          expect(line.toSorted()).toEqual(wanting.map((student) => student.id).sort());
          for (const seats of [1, 2].filter((count) => count <= line.length)) {
            const { changes } = await update(withSeats(input, id, seats), {
              ...market.run,
              allocation: result.allocation,
              waitingLists: method === "da-mtb" || market.seed % 2 === 0 ? lists : undefined,
            });
            // One who took the seat may have moved on to a better one.
            const served = line
              .slice(0, seats)
              .filter((student) => changes.some((change) => change.student === student));
            expect(served, `market ${market.seed}`).toHaveLength(seats);
            const newcomers = changes
              .filter(({ to }) => to === id)
              .map(({ student }) => line.indexOf(student));
            const passed = line
              .slice(0, Math.max(0, ...newcomers))
              .filter((student) => !changes.some((change) => change.student === student));
            expect(passed, `market ${market.seed}`).toEqual([]);
            given++;
          }
        }
      }
    }
    expect(given).toBeGreaterThan(MARKETS);
  });

  test("puts the late students of a second update behind those of the first, and all behind the others", async () => {
    const inputWith = (ids) => inputOf({ A: 1 }, Object.fromEntries(ids.map((id) => [id, "A"])));
    let input = inputWith(["m", "n", "o"]);
    let result = await allocate(input, { ...options, seed: 1 });
    const expected = lineAt(await waitingLists(input, result), "A");
    for (const late of [["y", "z"], ["a", "b"], ["c"]]) {
      const lists = method === "da-mtb" ? await waitingLists(input, result) : undefined;
      input = inputWith([...input.students.map(({ id }) => id), ...late]);
      result = await update(input, {
        ...options,
        seed: 1,
        allocation: result.allocation,
        waitingLists: lists,
      });
      const line = lineAt(await waitingLists(input, result), "A");
      expect([line.slice(0, expected.length), line.slice(expected.length).sort()]).toEqual([
        expected,
        late,
      ]);
      expected.push(...line.slice(expected.length));
    }
  });

  test("names as last admitted the student against whom explain sets the others", async () => {
    const input = randomMarket({ students: 60, schools: 5, seats: 50, length: 3 });
    const run = { method, seed: 3 };
    const result = await allocate(input, run);
    const { entries, lastAdmitted } = await waitingLists(input, result);
    expect(entries.length).toBeGreaterThan(10);
    for (const { student, school, rank, priority, lottery } of entries) {
      const { standings } = (await explain(input, student, run)).refusals.find(
        (one) => one.school === school,
      );
      expect(standings.own).toEqual({ rank, priority, lottery });
      expect(lastAdmitted).toContainEqual({ school, ...standings.last });
    }
  });
});

test("under amsterdam an extra seat passes to the unplaced, and only an ordinary one to the reserve list", async () => {
  const students = { a: ["A", 1], b: ["A", 2], c: ["A B", 3], d: ["A", 4], e: ["A", 5] };
  const inputWithout = (...gone) =>
    inputOf(
      { A: 2, B: 2 },
      Object.fromEntries(
        Object.entries(students).flatMap(([id, [list, lottery]]) =>
          gone.includes(id) ? [] : [[id, { list, lottery }]],
        ),
      ),
    );
  const run = { method: "amsterdam", seed: 1, extraSeats: 50, completeList: 1 };
  const { allocation } = await allocate(inputWithout(), run);
  expect(schoolsOf({ allocation })).toEqual({ a: "A", b: "A", c: "B", d: "A", e: null });
  const one = await update(inputWithout("a"), { ...run, allocation });
  expect(schoolsOf(one)).toEqual({ b: "A", c: "B", d: "A", e: "A" });
  expect(one.changes[1].reasonCodes).toEqual([{ code: "got-extra-seat", params: { school: "A" } }]);
  expect(one.summary.guarantee).toEqual({
    unplacedBefore: 1,
    extraSeats: [{ school: "A", seats: 1 }],
    byHand: [],
  });
  expect(schoolsOf(await update(inputWithout("a", "b", "e"), { ...run, allocation }))).toEqual({
    c: "A",
    d: "A",
  });
});

test.each([undefined, "on-top"])(
  "a seat that a withdrawal frees goes to whom da-stb would have given it, with reserves %s",
  async (reserves) => {
    let freed = 0;
    for await (const { first, run, result } of changedMarkets(
      () => ["reserved", "priorities"],
      { method: "da-stb", reserves },
      { students: 10, schools: 1, seats: 6 },
    )) {
      const students = first.students.map((student, row) => ({
        ...student,
        lottery: result.allocation[row].lottery,
      }));
      for (const gone of students) {
        const today = { ...first, students: students.filter((student) => student !== gone) };
        const after = await update(today, { ...run, allocation: result.allocation });
        expect(schoolsOf(after)).toEqual(schoolsOf(await allocate(today, run)));
        freed += after.summary.update.changes.placed;
      }
    }
    expect(freed).toBeGreaterThan(MARKETS);
  },
);

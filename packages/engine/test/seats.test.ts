import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { schoolsCsv, seatsReport } from "../src/formats.js";
import { adviseSeats, allocate, createReceipt, methods, simulate } from "../src/index.js";
import { checkInput } from "../src/model/checks/check-input.js";
import { shareByExcess } from "../src/tasks/seats/simple-rule.js";
import { drop } from "./support/drafts.js";
import { file, messageOf, read, STUDENTS } from "./support/files.js";
import { inputOf } from "./support/markets.js";
import { RULES, ruledMarket } from "./support/ruled-markets.js";

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const seatsOf = ({ bySchool }, plan = "advised") =>
  Object.fromEntries(bySchool.filter((row) => row[plan]).map((row) => [row.school, row[plan]]));
const codesOf = ({ warningCodes = [] }) => warningCodes.map(({ code }) => code);

/** `lists` has, by list, how many students hand it in. */
const town = (seats, lists) => ({
  schools: Object.entries(seats).map(([id, capacity]) => ({ id, capacity })),
  students: Object.entries(lists).flatMap(([list, count]) =>
    Array.from({ length: count }, (_, index) => ({ id: `${list}${index}`, choices: [...list] })),
  ),
});

/** Those whom A turns away have B to go to. Those whom C turns away have nothing. */
const TOWN = town({ A: 20, B: 40, C: 20 }, { AB: 50, C: 24 });
const QUICK = { seed: 1, method: "rsd", draws: 4, runs: 5 };

test("seats go where they meet the goal, and the simple rule follows the first choices", async () => {
  const advice = await adviseSeats(TOWN, { ...QUICK, extra: 4 });
  expect([seatsOf(advice), seatsOf(advice, "simpleRule")]).toEqual([{ C: 4 }, { A: 4 }]);
  expect(advice).toMatchObject({
    without: { missed: { mean: 4 } },
    advised: { seats: 4, missed: { mean: 0 }, gain: { mean: 4 }, top1: { mean: 44 } },
    simpleRule: { gain: { mean: 0 } },
    lead: { mean: 4 },
    schools: [{ capacity: 20 }, { capacity: 40 }, { id: "C", capacity: 24 }],
  });
  expect(advice.curve.map(({ seats, advised }) => [seats, advised.mean])).toEqual(
    [1, 2, 3, 4].map((seats) => [seats, seats]),
  );
});

test.each([
  ["first", 34],
  ["top:1", 34],
  ["top:2", 4],
  ["unplaced", 4],
])("the goal %s is missed by %i", async (goal, missed) => {
  const { without } = await adviseSeats(TOWN, { ...QUICK, extra: 1, goal });
  expect(without.missed.mean).toBe(missed);
});

test("once the goal is met, seats go on to lower the ranks, as far as the limits allow", async () => {
  const advice = await adviseSeats(TOWN, { ...QUICK, extra: 12 });
  expect([seatsOf(advice), codesOf(advice)]).toEqual([{ A: 5, C: 4 }, ["seats-help-nobody"]]);
  const tight = await adviseSeats(town({ A: 20 }, { A: 50 }), { ...QUICK, extra: 9 });
  expect([seatsOf(tight), codesOf(tight)]).toEqual([{ A: 5 }, ["seats-above-limits"]]);
});

test.each(methods.map(({ name }) => name))(
  "%s gets no seat that would stay empty",
  async (method) => {
    const options = { ...QUICK, method, extra: 1000, maxGrowth: 1000, draws: 2, runs: 2 };
    const advice = await adviseSeats(TOWN, { ...options, extraSeats: 0 });
    expect(seatsOf(advice)).toEqual({ A: 30, C: 4 });
  },
);

test("a school that needs several seats at once gets them", async () => {
  const input = town({ A: 2 }, { A: 6 });
  input.schools[0].minimum = 2;
  const students = input.students.map((student, row) => ({ ...student, twins: `${row >> 1}` }));
  const options = { ...QUICK, method: "genetic", extra: 2, maxGrowth: 100, draws: 1, runs: 2 };
  expect(seatsOf(await adviseSeats({ ...input, students }, options))).toEqual({ A: 2 });
});

test("on small markets the advice has nearly all the gain of the best plan, by brute force", async () => {
  const orders = (items) =>
    items.length === 0
      ? [[]]
      : items.flatMap((item, at) => orders(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));
  let [advised, best] = [0, 0];
  for (let seed = 0; seed < 25; seed++) {
    const { input } = ruledMarket(seed, [], { students: 6, schools: 4, seats: 1 });
    const all = orders(input.students);
    const missed = (added) =>
      sum(
        all.map((order) => {
          const free = new Map(input.schools.map(({ id, capacity }) => [id, capacity]));
          for (const id of added) free.set(id, free.get(id) + 1);
          return order.filter(({ choices }) => {
            const rank = choices.findIndex((id) => free.get(id) > 0);
            if (rank >= 0) free.set(choices[rank], free.get(choices[rank]) - 1);
            return rank < 0 || rank > 1;
          }).length;
        }),
      );
    const ids = input.schools.map(({ id }) => id);
    const schools = input.schools.map((school) => ({ ...school, maxCapacity: 9 }));
    const options = { ...QUICK, extra: 2, goal: "top:2", draws: 200 };
    const { bySchool } = await adviseSeats({ ...input, schools }, options);
    const before = missed([]);
    advised += before - missed(bySchool.flatMap((row) => Array(row.advised).fill(row.school)));
    best += before - Math.min(...ids.flatMap((one) => ids.map((other) => missed([one, other]))));
  }
  expect(advised / best).toBeGreaterThan(0.98);
  expect(advised).toBeLessThanOrEqual(best);
});

describe("the figures are those of simulate with the same seats added", () => {
  async function expectAsSimulated(source, options) {
    const advice = await adviseSeats(source, { draws: 2, runs: 3, seed: 1, extra: 5, ...options });
    const { method, runs, seed } = advice;
    for (const plan of ["advised", "simpleRule"]) {
      const addSeats = seatsOf(advice, plan);
      const { onlyRanked } = options;
      const study = { methods: [method], runs, seed, addSeats, onlyRanked };
      const { results } = await simulate(source, study);
      for (const [index, outcome] of [advice.without, advice[plan]].entries()) {
        const { top1, top3, unplaced } = results[index].measures;
        expect(outcome.top1.mean).toBeCloseTo(top1.mean * advice.students, 9);
        expect(outcome.missed.mean).toBeCloseTo((1 - top3.mean) * advice.students, 9);
        expect(outcome.unplaced.mean).toBeCloseTo(unplaced.mean, 9);
      }
    }
    return advice.advised.seats;
  }

  test.each(["amsterdam", "rsd", "da-mtb", "boston", "ttc", "optimal"])(
    "on fresh cohorts, under %s",
    async (method) => {
      const cohorts = { preset: "paper", priorityShare: 0.1, listLength: 4 };
      expect(await expectAsSimulated(cohorts, { method })).toBeGreaterThan(0);
    },
  );

  test.each(RULES)("with the rule %s", async (rule) => {
    const onlyRanked = rule === "onlyRanked";
    let seats = 0;
    for (let seed = 0; seed < 6; seed++) {
      const { input } = ruledMarket(seed, [rule], { students: 12 });
      if (checkInput(input, { onlyRanked }).length > 0) continue;
      seats += await expectAsSimulated(input, { maxGrowth: 300, onlyRanked });
    }
    expect(seats).toBeGreaterThan(0);
  });
});

test("neither the order of the rows nor the kernel changes the advice", async () => {
  const { input } = ruledMarket(3, [], { students: 60, schools: 8, seats: 8 });
  const options = { ...QUICK, method: "amsterdam", extra: 7, maxGrowth: 100, completeList: 2 };
  const advice = await adviseSeats(input, options);
  const reversed = { schools: input.schools.toReversed(), students: input.students.toReversed() };
  const other = await adviseSeats(reversed, { ...options, backend: "ts" });
  expect(advice.advised.seats).toBe(7);
  expect({
    ...other,
    bySchool: other.bySchool.toReversed(),
    schools: other.schools.toReversed(),
  }).toEqual(advice);
});

test("the simple rule gives all that fits, and each school its share to within a seat", () => {
  const school = fc.record({ excess: fc.integer({ min: -5, max: 40 }), room: fc.nat(12) });
  fc.assert(
    fc.property(fc.array(school, { maxLength: 9 }), fc.nat(60), (schools, seats) => {
      const [excess, room] = ["excess", "room"].map((key) => schools.map((one) => one[key]));
      const added = shareByExcess(seats, excess, room);
      const limits = room.map((own, at) => (excess[at] > 0 ? own : 0));
      expect(sum(added)).toBe(Math.min(seats, sum(limits)));
      const sharesAt = (rate) =>
        limits.map((own, at) => Math.min(own, rate * Math.abs(excess[at])));
      let rate = 0;
      for (let step = 16; step > 1e-9; step /= 2)
        if (sum(sharesAt(rate + step)) <= seats) rate += step;
      for (const [at, share] of sharesAt(rate).entries()) {
        expect(added[at]).toBeLessThanOrEqual(limits[at]);
        expect(Math.abs(added[at] - share)).toBeLessThan(1);
      }
    }),
  );
});

test("progress never goes back, and a search that is stopped says so", async () => {
  const seen = [];
  await adviseSeats(TOWN, { ...QUICK, extra: 9, onProgress: (progress) => seen.push(progress) });
  const done = seen.map((progress) => progress.done);
  expect([done, done.at(-1)]).toEqual([done.toSorted((a, b) => a - b), seen[0].total]);
  const stopped = await adviseSeats(TOWN, { ...QUICK, extra: 9, signal: { aborted: true } });
  expect([stopped.runs, codesOf(stopped)]).toEqual([1, ["seat-search-cut-short"]]);
  expect(seatsReport(stopped)).not.toMatch(/NaN|undefined|null/);
});

describe("max_capacity", () => {
  const schoolsWith = (header, ...cells) =>
    `school,${header}\n${["Café Noord", "Zuid’s", "Oost"].map((id, row) => `${id},${cells[row]}`).join("\n")}`;
  const inputWith = async (...table) => (await read({ schools: schoolsWith(...table) })).input;

  test("goes before the growth in percent, where it is filled", async () => {
    const input = await inputWith("plaatsen,Maximale capaciteit", "28,29", "8,", "0,onbeperkt");
    const advice = await adviseSeats(input, { ...QUICK, extra: 1 });
    expect(advice.bySchool.map(({ room }) => room)).toEqual([1, 2, 1_000_000]);
    expect(schoolsCsv(advice)).toContain("school,capacity,max_capacity\nCafé Noord,28,29");
  });

  test("gives the seats themselves where it is the only number", async () => {
    const table = ["Max. capaciteit", 28, 2, 0];
    const { schools } = await inputWith(...table);
    expect(schools[0]).toMatchObject({ capacity: 28, maxCapacity: undefined });
    const { draft } = await drop([file("a.csv", schoolsWith(...table)), file("b.csv", STUDENTS)]);
    expect(draft.tables.schools.roles).toEqual({ school: [0], capacity: [1] });
  });

  test.each(["27", "28.5", "ca. 30"])("of %s stops only the advice", async (cell) => {
    const input = await inputWith("capacity,max_capacity", `28,${cell}`, "2,", "0,");
    expect(await messageOf(adviseSeats(input, { extra: 1 }))).toMatch(
      /row 2: School "Café Noord" has 28 seats.*whole number from 28/,
    );
    const result = await allocate(input, { seed: 1 });
    expect(result.summary.warnings.join()).toContain("only for advice");
    const without = await inputWith("capacity", 28, 2, 0);
    expect(createReceipt(input, result)).toEqual(createReceipt(without, result));
  });
});

test.each([
  [{}, /extra/],
  [{ extra: 0 }, /whole number from 1/],
  [{ extra: 1, goal: "top:0" }, /first, unplaced, or top:K/],
  [{ extra: 1, goal: "top:251" }, /from 1 to 250/],
  [{ extra: 1, maxGrowth: -1 }, /a number from 0/],
])("the options %j are refused", async (options, message) => {
  expect(await messageOf(adviseSeats(TOWN, options))).toMatch(message);
});

test("the report has the verdict in both languages, and a school's name as text", async () => {
  const rename = (id) => (id === "C" ? "<b>C</b>" : id);
  const input = {
    schools: TOWN.schools.map((school) => ({ ...school, id: rename(school.id) })),
    students: TOWN.students.map((one) => ({ ...one, choices: one.choices.map(rename) })),
  };
  const advice = await adviseSeats(input, { ...QUICK, extra: 4 });
  expect(seatsReport(advice)).toContain("outside their top 3 goes from 4.0 to 0.0");
  expect(seatsReport(advice, { language: "nl" })).toContain("buiten hun top 3 van 4,0 naar 0,0");
  expect(seatsReport(advice)).not.toContain("<b>C");
});

test("an optimiser takes fewer draws where it must search for cut-offs", async () => {
  const input = inputOf(
    { A: 1, B: 1 },
    { a: { list: "A", priority: "A" }, b: { list: "A", priority: "A" }, c: "A B" },
  );
  const options = { method: "optimal", seed: 1, extra: 1, maxGrowth: 100 };
  const kept = await adviseSeats(input, options);
  const waived = await adviseSeats(input, { ...options, waivePriorities: true });
  expect(kept.draws).toBeLessThan(waived.draws / 10);
  // Only a seat at A places both of those who hold priority there.
  expect(kept.bySchool.map(({ advised }) => advised)).toEqual([1, 0]);
  expect([kept.without.unplaced.mean, kept.advised.unplaced.mean]).toEqual([1, 0]);
});

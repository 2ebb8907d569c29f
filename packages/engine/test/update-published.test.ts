import { expect, test } from "vitest";
import { readWaitingLists, writeWaitingLists } from "../src/formats.js";
import { allocate, createReceipt, explain, update, verify, waitingLists } from "../src/index.js";
import { inputOf } from "./support/markets.js";

const IDS = Array.from({ length: 12 }, (_, index) => `${index + 1}`.padStart(3, "0"));
const townOf = (ids, more = {}) =>
  inputOf({ A: 2, B: 2 }, Object.fromEntries(ids.map((id) => [id, { list: "A B", ...more[id] }])));
const codesOf = (promise) =>
  promise.then(
    () => [],
    ({ problems }) => [...new Set(problems.map(({ code }) => code))],
  );
const warningsOf = ({ summary }) => (summary.warningCodes ?? []).map(({ code }) => code);

async function drawn(options = {}, more = {}) {
  const input = townOf(IDS, more);
  const first = await allocate(input, { method: "da-stb", seed: 5, ...options });
  const gone = first.allocation.find(({ school, student }) => school === "A" && !more[student]);
  const today = townOf([...IDS.filter((id) => id !== gone.student), "013"], more);
  const { allocation } = first;
  return { input, first, allocation, receipt: createReceipt(input, first), today, gone };
}

function withNumbers(allocation, change) {
  const unplaced = allocation.filter(({ school }) => !school);
  const numbers = change(unplaced.map(({ lottery }) => lottery));
  return allocation.map((row) => ({
    ...row,
    lottery: numbers[unplaced.indexOf(row)] ?? row.lottery,
  }));
}

test.each(["rsd", "da-stb", "boston", "ttc", "eadam", "amsterdam"])(
  "%s: lottery numbers that are not those of the draw are refused",
  async (method) => {
    const { allocation, receipt, today } = await drawn({ method });
    expect(await codesOf(update(today, { allocation, receipt }))).toEqual([]);
    const changes = [
      ([one, other]) => [other, one],
      ([one, other]) => [Math.min(one, other), Math.min(one, other)],
      () => [0.5],
    ];
    for (const change of changes) {
      const changed = withNumbers(allocation, change);
      expect(await codesOf(update(today, { allocation: changed, receipt }))).toEqual([
        "not-as-drawn",
      ]);
    }
  },
);

test("twins and friends may have one number, also after one of them withdrew", async () => {
  const [twin, friend] = [{ twins: "t" }, { friends: "f" }];
  const more = { "001": twin, "002": twin, "003": friend, "004": friend };
  const { allocation, receipt, today } = await drawn({ shareNumber: "friends" }, more);
  expect(new Set(allocation.map(({ lottery }) => lottery)).size).toBe(10);
  for (const input of [today, townOf(IDS.filter((id) => id !== "001" && id !== "003"))])
    expect(await codesOf(update(input, { allocation, receipt }))).toEqual([]);
});

test("an update's receipt binds the next update to its numbers and late rounds", async () => {
  const { allocation, receipt: earlier, today } = await drawn();
  const second = await update(today, { allocation, receipt: earlier });
  const receipt = createReceipt(today, second);
  const third = await update(today, { allocation: second.allocation, receipt });
  expect(createReceipt(today, third).input.numbers).toBe(receipt.result.numbers);
  for (const changed of [
    withNumbers(second.allocation, ([one, other]) => [other, one]),
    second.allocation.map(({ lateRound: _, ...row }) => row),
  ])
    expect(await codesOf(update(today, { allocation: changed, receipt }))).toEqual([
      "numbers-not-of-receipt",
    ]);
  const forged = { ...receipt, result: { ...receipt.result, numbers: "0".repeat(64) } };
  expect((await verify(today, forged, { start: allocation })).verdict).toBe("differs");
});

test("zeros that a spreadsheet dropped come back where the receipt proves them", async () => {
  const { input, first, allocation, receipt, today } = await drawn();
  const lists = await waitingLists(input, first);
  const saved = (rows) => rows.map((row) => ({ ...row, student: `${Number(row.student)}` }));
  const [start, savedLists] = [saved(allocation), { ...lists, entries: saved(lists.entries) }];
  const expected = await update(today, { allocation, receipt, waitingLists: lists });
  const result = await update(today, { allocation: start, receipt, waitingLists: savedLists });
  expect(result.changes).toEqual(expected.changes);
  expect(
    await verify(today, createReceipt(today, result), { start, waitingLists: savedLists }),
  ).toMatchObject({ verdict: "matches" });
  expect(await codesOf(update(today, { allocation: start, method: "da-stb", seed: 5 }))).toEqual([
    "id-respelt",
  ]);
});

test.each(["Wachtlijsten 2027\n\n", "sep=,\n"])("waiting lists are read below %j", async (top) => {
  const { input, first } = await drawn();
  const text = new TextDecoder().decode(await writeWaitingLists(input, first));
  const bytes = new TextEncoder().encode(top + text);
  expect((await readWaitingLists({ name: "lists.csv", bytes })).entries).toEqual(
    (await waitingLists(input, first)).entries,
  );
});

test("a file that has lost most of its rows, and lists that are left out, bring a warning", async () => {
  const { input, first, allocation, today } = await drawn();
  const run = { method: "da-stb", seed: 5 } as const;
  expect(warningsOf(await update(townOf(["001"]), { ...run, allocation }))).toEqual([
    "most-withdrew",
  ]);
  expect(warningsOf(await update(input, { ...run, allocation: [] }))).toEqual(["most-came-late"]);
  const lists = await waitingLists(input, first);
  const second = await update(today, { ...run, allocation, waitingLists: lists });
  expect(warningsOf(second)).toEqual([]);
  const receipt = createReceipt(today, second);
  expect(warningsOf(await update(today, { allocation: second.allocation, receipt }))).toEqual([
    "lists-left-out",
  ]);
});

test("explain says of a student who withdrew that they did", async () => {
  const { allocation: start, receipt: earlier, today, gone } = await drawn();
  const receipt = createReceipt(
    today,
    await update(today, { allocation: start, receipt: earlier }),
  );
  expect(await codesOf(explain(today, gone.student, { receipt, start }))).toEqual([
    "student-withdrew",
  ]);
});

test("where two schools are gone, a choice that slid up the list is not taken for a better one", async () => {
  const run = { method: "da-stb", seed: 1 } as const;
  const students = { a: { list: "A B C", lottery: 1 }, b: { list: "A B C", lottery: 2 } };
  const { allocation } = await allocate(inputOf({ A: 1, B: 1, C: 1 }, students), run);
  const today = inputOf({ C: 1 }, { b: { list: "C", lottery: 2 } });
  expect(await codesOf(update(today, { ...run, allocation }))).toEqual(["school-gone"]);
});

test("a student who dropped their school is not told that they could not stay", async () => {
  const run = { method: "da-stb", seed: 1 } as const;
  const { allocation } = await allocate(inputOf({ A: 1, B: 1 }, { a: "A" }), run);
  const { changes } = await update(inputOf({ A: 1, B: 1 }, { a: "B" }), { ...run, allocation });
  expect(changes[0].reason).toMatch(/^A is not on the student's list now\. B had room\./);
});

test("a school that gives more seats than were left says so", async () => {
  const students = ["a", "b", "c"].map((id, lottery) => ({
    id,
    choices: ["A"],
    lottery: lottery + 1,
  }));
  const run = { method: "da-stb", seed: 1 };
  const { allocation } = await allocate({ schools: [{ id: "A", capacity: 1 }], students }, run);
  const reasonsWith = async (capacity) => {
    const today = { schools: [{ id: "A", capacity }], students: students.slice(1) };
    return (await update(today, { ...run, allocation })).changes
      .slice(1)
      .map(({ reason }) => reason.includes("other seats"));
  };
  expect([await reasonsWith(1), await reasonsWith(3)]).toEqual([[false], [true, true]]);
});

import { expect, test } from "vitest";
import { decideUpdate } from "../src/entries/private/decisions.js";
import { printableLetters } from "../src/entries/private/documents.js";
import { allocate } from "../src/index.js";
import { letterTo, rowsOf, ruledDecisions, textOf } from "./support/documents.js";
import { inputOf } from "./support/markets.js";

const listed = (lottery, list, more = {}) => ({ list, lottery, ...more });
const SEATS = { A: 1, B: 1, C: 2 };
const STAYING = { up: listed(2, "A B"), placed: listed(3, "A B"), still: listed(4, "A C") };

async function updated(students) {
  const settings = { method: "da-stb", seed: 1 } as const;
  const { allocation } = await allocate(
    inputOf(SEATS, { gone: listed(1, "A"), ...STAYING }),
    settings,
  );
  return decideUpdate(inputOf(SEATS, students), { ...settings, allocation });
}

test("an update's letter says what changed and why, and only those with news need get one", async () => {
  const decision = await updated({ ...STAYING, late: listed(9, "A C") });
  const textTo = async (id) => (await letterTo(decision, id)).text;
  expect(await textTo("up")).toContain(
    "It replaces the earlier place at B. There was room, and it was your child's turn.",
  );
  expect(await textTo("placed")).toContain("In the earlier allocation your child had no place.");
  expect(await textTo("late")).toContain("was registered after the first allocation.");
  expect(await textTo("still")).toContain("This has not changed since the earlier allocation.");
  expect((await letterTo(decision, "late")).rows).toEqual([
    [
      "1",
      "A",
      "Full. This time it had 1 place to give, which went to another child ahead of yours.",
      "no. 3 of 3",
    ],
  ]);
  const { sheets } = await printableLetters(decision, { students: "changed" });
  expect(sheets.map((sheet) => textOf(sheet).match(/guardians of (\w+)/)[1])).toEqual([
    "late",
    "placed",
    "up",
  ]);
});

test("a family that asked to stay is not told of schools that it gave up", async () => {
  const decision = await updated({ ...STAYING, up: { ...STAYING.up, keep: true } });
  const { text, rows } = await letterTo(decision, "up");
  expect(text).toMatch(/has a place at B .* You asked to keep it that way\./);
  expect(rows).toEqual([]);
});

async function afterUpdate(seats, before, today, options = {}) {
  const settings = { method: "da-stb", seed: 1, ...options } as const;
  const schools = Array.isArray(seats) ? { schools: seats } : {};
  const { allocation } = await allocate({ ...inputOf(seats, before), ...schools }, settings);
  return decideUpdate({ ...inputOf(seats, today), ...schools }, { ...settings, allocation });
}

const FIRST_IN_LINE = { first: listed(5, "A") };
const RESERVING = [{ id: "A", capacity: 1, reserved: { local: 1 } }];
const LOCAL = { group: "local" };

test.each([
  [
    "One place had been promised to others beforehand.",
    { A: 1 },
    { gone: listed(1, "A") },
    { pinned: listed(9, "A", { fixedSchool: "A" }) },
  ],
  [
    "One place was set aside for a group that your child is not in.",
    RESERVING,
    { gone: listed(1, "A", LOCAL) },
    { local: listed(9, "A", LOCAL) },
  ],
  [
    "One was an extra place.",
    { A: 1, B: 0 },
    { stays: listed(1, "A") },
    { stays: listed(1, "A"), complete: listed(9, "A B") },
    { method: "amsterdam", completeList: 2, extraSeats: 100 },
  ],
])(
  "the first in line is not told that another was ahead, but: %s",
  async (told, seats, before, today, options = undefined) => {
    const decision = await afterUpdate(
      seats,
      { ...FIRST_IN_LINE, ...before },
      { ...FIRST_IN_LINE, ...today },
      options,
    );
    const [[, , reason, line]] = (await letterTo(decision, "first")).rows;
    expect(reason).toContain(`which went to another child. ${told}`);
    expect(line).toBe("no. 1 of 1");
  },
);

test("under an optimising method, a family is told that a free place went to a higher priority", async () => {
  const holder = { list: "A", priority: "A" };
  const decision = await afterUpdate(
    { A: 1 },
    { gone: holder, me: "A" },
    { late: holder, me: "A" },
    { method: "optimal" },
  );
  const reasonIn = async (language) => (await letterTo(decision, "me", { language })).rows[0][2];
  expect([await reasonIn("en"), await reasonIn("nl")]).toEqual([
    "Full. This time it had 1 place to give, which went to a child with a higher priority there than yours.",
    "Vol. Er was nu één plaats te vergeven. Die ging naar een kind met meer voorrang dan uw kind.",
  ]);
});

test("a family that asked to stay without a place is promised none, nor told that none was left", async () => {
  const decision = await afterUpdate(
    { A: 1 },
    { gone: listed(1, "A"), kept: listed(2, "A") },
    { kept: listed(2, "A", { keep: true }) },
    { method: "amsterdam", completeList: 1, extraSeats: 0 },
  );
  expect(decision.result.summary.guarantee.byHand).toEqual([]);
  expect((await letterTo(decision, "kept")).text).toMatch(
    /does not have a place\. This has not changed since the earlier allocation\. You asked/,
  );
});

test("under any method and rules, it names no other child, and calls only a full school full", async () => {
  const kinds = new Set();
  for await (const first of ruledDecisions(Number(process.env.MARKETS ?? 24))) {
    const { input, result } = first;
    const { method, seed, options } = result.summary;
    // One student withdraws, and another comes late with the same wishes.
    const [gone, ...others] = input.students;
    const late = { id: "Xlateq", choices: gone.choices };
    const decision = await decideUpdate(
      { ...input, students: [...others, late] },
      {
        method,
        seed,
        onlyRanked: options.onlyRanked,
        placeRest: options.placeRest,
        allocation: result.allocation,
        waitingLists: first.waitingLists(),
      },
    ).catch((error) => {
      if (!error.problems) throw error;
    });
    if (!decision) continue;
    for (const { kind } of decision.result.changes) kinds.add(kind);
    for (const language of ["en", "nl"] as const) {
      for (const { id, extra = {} } of decision.input.students) {
        const { markup } = await letterTo(decision, id, { language });
        const own = [id, extra.Voornaam, extra.Achternaam];
        expect(markup.match(/X[a-z]+q/g).filter((word) => !own.includes(word))).toEqual([]);
        expect(markup).not.toMatch(/undefined|null\b|NaN/);
        for (const [, school, reason] of rowsOf(markup)) {
          const placed = decision.result.allocation.filter((one) => one.school === school).length;
          const isFull = placed >= input.schools.find((one) => one.id === school).capacity;
          expect(reason).not.toMatch(/^(Full\.|Vol\.)?$/);
          if (/^Full\.|is not full/.test(reason)) expect(reason.startsWith("Full.")).toBe(isFull);
        }
      }
    }
  }
  expect([...kinds]).toEqual(expect.arrayContaining(["late", "placed", "moved-up"]));
});

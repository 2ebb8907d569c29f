import { describe, expect, test } from "vitest";
import { wordsIn } from "../src/documents/words.js";
import { decide, decideUpdate, decisionOf } from "../src/entries/private/decisions.js";
import { waitingListsFile } from "../src/entries/private/documents.js";
import { changesCsv, readAllocation, readWaitingLists, writeAllocation } from "../src/formats.js";
import {
  allocate,
  audit,
  createReceipt,
  explain,
  generate,
  update,
  verify,
  waitingLists,
} from "../src/index.js";
import { METHOD_NAMES } from "../src/solve/contract/names.js";
import { RULES_KEPT } from "../src/solve/runner/kept-rules.js";
import { changedMarkets, MARKETS, orProblems } from "./support/changed-markets.js";
import { inputOf, randomMarket, schoolsOf } from "./support/markets.js";
import { someRules } from "./support/ruled-markets.js";

const SIZE = { students: 10, schools: 4, rarity: 10 };
const codesOf = ({ summary }) => summary.warningCodes?.map(({ code }) => code) ?? [];
const sent = (value) => JSON.parse(JSON.stringify(value));
const without = (input, ...ids) => ({
  ...input,
  students: input.students.filter(({ id }) => !ids.includes(id)),
});
const published = (schools, method = "da-stb") =>
  Object.entries(schools).map(([student, school], row) => ({
    student,
    school,
    ...(!["optimal", "genetic"].includes(method) && { lottery: row + 1 }),
  }));

describe.each(METHOD_NAMES)("%s", (method) => {
  const rulesOf = (seed) =>
    someRules(seed, [...RULES_KEPT[method], "priorities", "twins", "friends", "lists"]);
  const options = {
    method,
    ...(method === "amsterdam" && { completeList: 2, extraSeats: 40 }),
    ...(method.startsWith("genetic") && { generations: 2 }),
    ...(method === "genetic" && { polish: false }),
  };
  const variants = method === "genetic-2016" ? [{}] : [{}, { placeRest: true }];

  test.each(variants)(
    "with nothing changed nothing moves, also after an update, under %j",
    async (variant) => {
      let again = 0;
      for await (const { first, today, run, result, seed } of changedMarkets(
        rulesOf,
        { ...options, ...variant },
        SIZE,
      )) {
        const { allocation } = result;
        for (const given of [run, { receipt: createReceipt(first, result) }]) {
          const same = await update(first, { ...given, allocation });
          expect([same.changes, same.allocation], `market ${seed}`).toEqual([[], allocation]);
          // No proof that nothing has changed is needed, unless the first run may have missed an improvement.
          if (!method.startsWith("genetic"))
            expect(same.summary.update.leftAsPublished, `market ${seed}`).toBeUndefined();
        }
        const second = await orProblems(update(today, { ...run, allocation }));
        if (second.problems) continue;
        const third = await update(today, { ...run, allocation: second.allocation });
        expect([third.changes, third.allocation], `market ${seed}`).toEqual([
          [],
          second.allocation,
        ]);
        again++;
      }
      expect(again).toBeGreaterThan(MARKETS / 6);
    },
  );

  test.each(variants)(
    "lists just the changes, and replays from its receipt and in any order of rows, under %j",
    async (variant) => {
      let changed = 0;
      for await (const market of changedMarkets(
        rulesOf,
        { ...options, ...variant },
        SIZE,
        MARKETS / 2,
      )) {
        const { first, today, run, was, seed } = market;
        const start = market.result.allocation;
        const lists = method === "da-mtb" ? await waitingLists(first, market.result) : undefined;
        const decision = await orProblems(
          decideUpdate(today, { ...run, allocation: start, waitingLists: lists }),
        );
        if (decision.problems) {
          for (const problem of decision.problems)
            expect(wordsIn("nl").problem(problem).cause).not.toBe(problem.cause);
          continue;
        }
        const { result } = decision;
        const now = schoolsOf(result);
        const differing = [...new Set([...was.keys(), ...Object.keys(now)])].filter(
          (id) => was.get(id) !== now[id],
        );
        expect(result.changes.map(({ student }) => student).sort(), `market ${seed}`).toEqual(
          differing.sort(),
        );
        for (const { student, from, to, reason, reasonCodes } of result.changes) {
          expect([from, to]).toEqual([was.get(student) ?? null, now[student] ?? null]);
          expect(JSON.stringify([reason, reasonCodes])).not.toMatch(/\bp\d/);
          expect(wordsIn("en").reason(sent(reasonCodes))).toBe(reason);
          expect(wordsIn("nl").reason(sent(reasonCodes), reason)).not.toBe(reason);
          changed++;
        }
        const { placeRest, onlyRanked, extraSeats } = run;
        const { violations = [] } = await audit(today, result.allocation, {
          placeRest,
          onlyRanked,
          extraSeats,
        });
        const isOwed =
          codesOf(result).includes("reserved-seat-owed") || today.students.some(({ keep }) => keep);
        expect(
          violations.filter(({ kind }) => !(isOwed && kind === "reserved-seat-taken")),
          `market ${seed}`,
        ).toEqual([]);

        const receipt = sent(createReceipt(today, result));
        const turned = {
          ...today,
          schools: today.schools.toReversed(),
          students: today.students.toReversed(),
        };
        const beside = { start: start.toReversed(), waitingLists: lists };
        expect(await verify(turned, receipt, { ...beside, allocation: result.allocation })).toEqual(
          { verdict: "matches", findings: [] },
        );
        const replayed = await decisionOf(today, sent(result));
        expect(replayed.waitingLists()).toEqual(decision.waitingLists());
        for (const { id } of today.students.slice(-3)) {
          const { refusals, reason, school } = await explain(today, id, { receipt, ...beside });
          expect(await decision.explain(id)).toMatchObject({ refusals, reason, school });
          expect(JSON.stringify(refusals)).not.toMatch(/\bp\d/);
        }
      }
      expect(changed).toBeGreaterThan(MARKETS / 3);
    },
  );

  test("a decision explains as explain does, also when it is made from a result", async () => {
    const input = randomMarket({ students: 30, schools: 4, seats: 26, length: 3 });
    const run = { ...options, seed: 5 };
    const decision = await decide(input, run);
    const replayed = await decisionOf(input, sent(decision.result));
    expect(decision.result.allocation).toEqual((await allocate(input, run)).allocation);
    for (const { id } of input.students) {
      const explanation = await explain(input, id, run);
      expect([await decision.explain(id), await replayed.explain(id)]).toEqual([
        explanation,
        explanation,
      ]);
    }
  });
});

test("a run that was cut short stays as published, and its decision replays to the cut", async () => {
  const input = randomMarket({ students: 200, schools: 10, seats: 220, length: 5 });
  const result = await allocate(input, {
    method: "genetic-2016",
    seed: 1,
    start: "da-mtb",
    signal: { aborted: true },
  });
  expect(result.summary.evolution.cutAtStep).toBe(0);
  const { allocation } = result;
  expect(await (await decisionOf(input, result)).explain("p1")).toMatchObject(allocation[1]);

  const asking = {
    ...input,
    students: input.students.map((one, row) => ({ ...one, keep: row === 0 })),
  };
  const still = await update(asking, { allocation, receipt: createReceipt(input, result) });
  expect([still.changes, codesOf(still)]).toEqual([[], ["left-as-published"]]);
  expect(still.summary.gap).not.toBe(0);
  expect((await verify(asking, createReceipt(asking, still), { start: allocation })).verdict).toBe(
    "matches",
  );
  // Without the receipt nothing can tell this from a change of seats, and the update says so.
  expect(codesOf(await update(input, { allocation, method: "genetic-2016", seed: 1 }))).toContain(
    "moved-without-cause",
  );
});

test.each(["optimal", "genetic", "rsd", "da-mtb", "amsterdam"])(
  "under %s, late students alike have the same chances",
  async (method) => {
    const input = inputOf({ A: 2 }, { a: "A", x: "A", y: "A", z: "A" });
    const wins = { x: 0, y: 0, z: 0 };
    for (let seed = 0; seed < 300; seed++) {
      const { changes } = await update(input, {
        method,
        seed,
        allocation: published({ a: "A" }, method),
        completeList: 9,
      });
      wins[changes.find(({ to }) => to).student]++;
    }
    for (const count of Object.values(wins)) expect(Math.abs(count - 100)).toBeLessThan(30);
  },
);

describe.each(["da-stb", "optimal"])("a refusal under %s", (method) => {
  const allocation = published({ a: "A", b: "A", c: "B" }, method).map((row) => ({
    ...row,
    rank: 1,
  }));
  const lists = { a: "A B", b: "A B", c: "B" };
  const problemsOf = async (schools, students, more?) =>
    (
      await orProblems(
        update(inputOf(schools, { ...lists, ...students }), {
          method,
          seed: 1,
          allocation,
          ...more,
        }),
      )
    ).problems;

  test.each([
    ["too-few-seats", { A: 2, B: 0 }, {}, { school: "B", seats: 0, students: ["c"] }],
    [
      "too-few-seats",
      { A: 3, B: 1 },
      { z: { list: "", fixedSchool: "B" } },
      { students: ["c"], claimants: ["z"] },
    ],
    ["school-gone", { B: 9 }, { a: "B", b: "B" }, { school: "A", students: ["a", "b"] }],
    ["school-gone", { A: 2, Bb: 1 }, { a: "A", b: "A", c: "Bb" }, { school: "B", students: ["c"] }],
    ["seat-refused", { A: 2, B: 9 }, { a: { list: "A B", refusedBy: ["A"] } }, { students: ["a"] }],
    ["seat-off-list", { A: 2, B: 1 }, { c: "A" }, { school: "B", students: ["c"] }],
    [
      "keep-against-rule",
      { A: 2, B: 9 },
      { a: { list: "A", keep: true, fixedSchool: "B" } },
      { student: "a" },
    ],
    ["id-respelt", { A: 2, B: 1 }, {}, { published: "007", today: "7" }],
  ])("%s names the students", async (code, schools, students, params) => {
    const problems =
      code === "id-respelt"
        ? await problemsOf(
            schools,
            { 7: "A" },
            { allocation: [...allocation, ...published({ "007": null }, method)] },
          )
        : await problemsOf(schools, students);
    expect(problems).toMatchObject([{ code, params }]);
  });

  test("is not needed where those who must leave can move up", async () => {
    const input = inputOf({ A: 2, C: 1 }, { a: "A", b: "A", c: "C" });
    const rows = allocation.map((row) => ({ ...row, rank: row.student === "c" ? 2 : 1 }));
    const { changes } = await update(input, { method, seed: 1, allocation: rows });
    expect(changes).toMatchObject([
      { student: "c", kind: "moved-up", from: "B", fromRank: 2, to: "C" },
    ]);
  });

  test("is not needed for a new pin, which is warned of if it is lower", async () => {
    const input = inputOf({ A: 2, B: 2 }, { ...lists, a: { list: "A B", fixedSchool: "B" } });
    const result = await update(input, { method, seed: 1, allocation });
    expect([result.changes.map(({ kind }) => kind), codesOf(result)]).toMatchObject([
      ["pinned"],
      expect.arrayContaining(["pinned-lower"]),
    ]);
  });

  test.each([
    ["update-needs", { seed: undefined }],
    ["update-needs", { allocation: undefined }],
    ["published-twice", { allocation: [...allocation, allocation[0]] }],
    ["published-cell", { allocation: [{ ...allocation[0], rank: "first" }] }],
    ["nobody-in-common", { allocation: published({ x: "A" }, method) }],
    ["unknown-option", { fitness: () => 1 }],
    ["bad-option", { waitingLists: [] }],
  ])("%s is for bad options", async (code, more) => {
    expect(await problemsOf({ A: 2, B: 1 }, {}, more)).toMatchObject([{ code }]);
  });
});

test("genetic names the twins whom it cannot join, and the students of a school below its minimum", async () => {
  const run = { method: "genetic", seed: 1 };
  const twins = inputOf({ A: 1 }, { a: { list: "A", twins: "t" }, b: { list: "A", twins: "t" } });
  await expect(
    update(twins, { ...run, allocation: published({ a: "A" }, "genetic") }),
  ).rejects.toMatchObject({
    problems: [{ code: "twins-stay-apart", params: { students: ["a", "b"], proven: true } }],
  });
  const short = { ...inputOf({}, { a: "A" }), schools: [{ id: "A", capacity: 3, minimum: 2 }] };
  await expect(
    update(short, { ...run, allocation: published({ a: "A", b: "A" }, "genetic") }),
  ).rejects.toMatchObject({
    problems: [{ code: "minimum-out-of-reach", params: { school: "A", students: ["a"] } }],
  });
});

test("a lottery never goes by other numbers than the first draw's", async () => {
  const input = inputOf({ A: 1 }, { a: "A", b: "A", c: "A" });
  const run = { method: "da-stb", seed: 1, allocation: published({ a: "A", b: null }) };
  const supplied = (numbers) => ({
    ...input,
    students: input.students.map((one, row) => ({ ...one, lottery: numbers[row] })),
  });
  const codeOf = async (promise) => (await orProblems(promise)).problems?.[0].code;
  expect(await codeOf(update(input, { ...run, allocation: [{ student: "a", school: "A" }] }))).toBe(
    "numbers-missing",
  );
  expect(await codeOf(update(supplied([1, 5, 6]), run))).toBe("number-changed");
  expect(await codeOf(update(supplied([1, 2, 1.5]), run))).toBe("late-number-too-low");
  expect((await update(supplied([1, 2, 40]), run)).allocation[2]).toMatchObject({
    lottery: 40,
    lateRound: 1,
  });

  const mtb = { method: "da-mtb", seed: 1 };
  const result = await allocate(input, mtb);
  const { allocation } = result;
  const today = without(input, allocation.find(({ school }) => school).student);
  expect(await codeOf(update(today, { ...mtb, allocation }))).toBe("draw-unknown");
  const lists = await waitingLists(input, result);
  const after = await update(today, { ...mtb, allocation, waitingLists: lists });
  expect(after.changes[1]).toMatchObject({ student: lists.entries[0].student, kind: "placed" });
  expect(
    await codeOf(update(today, { ...mtb, allocation: after.allocation, waitingLists: lists })),
  ).toBe("lists-of-other-draw");
  expect(await codeOf(waitingLists(input, await update(input, { ...mtb, allocation })))).toBe(
    "lists-not-known",
  );
});

test("with the published lists, a later priority or a new choice passes nobody", async () => {
  const first = inputOf(
    { A: 1, B: 9 },
    {
      a: { list: "B", lottery: 1 },
      b: { list: "A", lottery: 2 },
      c: { list: "A B", lottery: 3 },
      d: { list: "A B", lottery: 4 },
    },
  );
  const run = { method: "da-stb", seed: 1 };
  const result = await allocate(first, run);
  const [a, , c, d] = first.students;
  const today = { ...first, students: [{ ...a, choices: ["A", "B"] }, c, { ...d, priority: "A" }] };
  const after = await update(today, {
    ...run,
    allocation: result.allocation,
    waitingLists: await waitingLists(first, result),
  });
  expect([schoolsOf(after), codesOf(after)]).toEqual([
    { a: "B", c: "A", d: "B" },
    ["new-on-waiting-lists"],
  ]);
  expect((await waitingLists(today, after)).entries.map(({ student }) => student)).toEqual([
    "d",
    "a",
  ]);
  expect(codesOf(await update(today, { ...run, allocation: result.allocation }))).toEqual([
    "lists-changed",
  ]);
});

test("a receipt names the allocation that the update started from, and is of a format that 0.1.0 refuses", async () => {
  const input = randomMarket({ students: 30, schools: 4, seats: 26, length: 3 });
  const first = await allocate(input, { method: "rsd", seed: 1 });
  const [start, earlier] = [first.allocation, createReceipt(input, first)];
  const today = without(input, "p0", "p1");
  const receipt = createReceipt(
    today,
    await update(today, { allocation: start, receipt: earlier, method: "rsd" }),
  );
  expect(receipt).toMatchObject({
    version: 2,
    method: "rsd",
    input: { start: earlier.result.sha256 },
  });
  expect(JSON.stringify(receipt)).not.toMatch(/"p\d/);
  const found = async (rows) =>
    (await verify(today, receipt, { start: rows })).findingCodes?.map(({ code }) => code);
  expect(await found(start.slice(1))).toEqual(["other-previous"]);
  expect(await found(start.with(5, { ...start[5], lottery: 99 }))).toEqual([
    "other-previous-numbers",
  ]);
  await expect(verify(today, receipt)).rejects.toMatchObject({
    problems: [{ code: "start-needed" }],
  });
  await expect(
    update(today, { allocation: start.slice(1), receipt: earlier }),
  ).rejects.toMatchObject({ problems: [{ code: "allocation-not-of-receipt" }] });
  await expect(
    update(today, { allocation: start, receipt: earlier, seed: 2 }),
  ).rejects.toMatchObject({ problems: [{ code: "option-beside-receipt" }] });
});

test.each([
  ["csv", "en", ","],
  ["csv", "nl", ";"],
  ["xlsx", "nl", ","],
])(
  "an update's allocation and waiting lists are read back from %s in %s",
  async (format, language, csvSeparator) => {
    const all = inputOf(
      { "=A": 1, B: 1 },
      {
        "007": "=A B",
        b: { list: "=A B", priority: "=A" },
        c: { list: "=A", priority: "=A" },
        "-d": "B =A",
        e: "=A",
      },
    );
    all.priorities = [{ school: "=A", student: "007", priority: 1.5 }];
    const run = { method: "boston", seed: 1 };
    const decision = await decideUpdate(all, {
      ...run,
      allocation: (await allocate(without(all, "e"), run)).allocation,
    });
    const file = async (bytes) => ({ name: `file.${format}`, bytes: await bytes });
    const { allocation } = await readAllocation(
      await file(writeAllocation(all, decision.result, format, { csvSeparator })),
      all,
    );
    expect(allocation).toMatchObject(decision.result.allocation);
    const lists = await readWaitingLists(
      await file(waitingListsFile(decision, format, { language, csvSeparator })),
    );
    expect(lists).toEqual(decision.waitingLists());
  },
);

test("the changes are written in either language, and stay text", async () => {
  const input = inputOf({ A: 1 }, { "=b": { list: "A", extra: { Naam: "Eva de Wit" } } });
  const result = await update(input, {
    method: "rsd",
    seed: 1,
    allocation: published({ a: "A", "=b": null }),
  });
  expect(changesCsv(input, result).split("\n").slice(0, 2)).toEqual([
    "student,name,change,from,from_rank,to,to_rank,reason",
    "a,,withdrew,A,,,,The student has withdrawn.",
  ]);
  expect(changesCsv(input, result, { language: "nl", csvSeparator: ";" })).toContain(
    "'=b;Eva de Wit;alsnog geplaatst;;;A;1;Op A is 1 leerling afgemeld. Deze leerling was op de wachtlijst aan de beurt.",
  );
});

test("in a town too large to search in full, genetic seats late twins, and a second update finds nothing more", async () => {
  const all = generate({ seed: 1, scale: 0.08, twins: 0.05, friends: 0.2 });
  const run = { method: "genetic", seed: 1, prove: "never", generations: 20 };
  const label = all.students.find(({ twins }) => twins).twins;
  const late = all.students.filter(({ twins }) => twins === label).map(({ id }) => id);
  const { allocation } = await allocate(without(all, ...late), run);
  const today = without(
    all,
    ...all.students.filter(({ twins }, row) => !twins && row % 20 === 0).map(({ id }) => id),
  );
  const result = await update(today, { ...run, allocation });
  expect(result.summary).toMatchObject({ splitTwins: [], update: { latePlaced: 2 } });
  expect(result.summary.update.changes["moved-up"]).toBeGreaterThan(0);
  expect((await update(today, { ...run, allocation: result.allocation })).changes).toEqual([]);
});

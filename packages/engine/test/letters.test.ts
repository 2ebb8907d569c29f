import { describe, expect, test } from "vitest";
import { decide } from "../src/entries/private/decisions.js";
import { letters, printableBody, printableLetters } from "../src/entries/private/documents.js";
import { writeLetters } from "../src/formats.js";
import { allocate, createReceipt, explain, methods } from "../src/index.js";
import { letterTo, ruledDecisions, textOf } from "./support/documents.js";
import { messageOf } from "./support/files.js";
import { inputOf } from "./support/markets.js";

const SEEDS = Number(process.env.MARKETS ?? 48);
const drawn = (input, options = {}) => decide(input, { method: "da-stb", seed: 1, ...options });
const numbered = (students) =>
  Object.fromEntries(
    Object.entries(students).map(([id, given], index) => [
      id,
      { ...(typeof given === "string" ? { list: given } : (given as object)), lottery: index + 1 },
    ]),
  );

test("a letter names no other child, under any method and rules, in either language", async () => {
  const tried = new Set();
  for await (const decision of ruledDecisions(SEEDS)) {
    tried.add(decision.result.summary.method);
    for (const language of ["en", "nl"] as const) {
      const { sheets } = await printableLetters(decision, { language });
      const named = sheets.map((sheet) => [...new Set(sheet.match(/X[a-z]+q/g))].sort().join());
      const own = decision.input.students.map(({ id, extra }) =>
        [id, extra.Voornaam, extra.Achternaam].sort().join(),
      );
      expect(named.sort()).toEqual(own.sort());
      expect(sheets.join()).not.toMatch(/undefined|null\b|NaN|Infinity|\[object/);
    }
  }
  expect(tried.size).toBe(methods.length);
});

test("a letter has the place, a reason for each higher choice, and the place in line", async () => {
  for await (const decision of ruledDecisions(SEEDS)) {
    const entries = decision.waitingLists()?.entries ?? [];
    for (const { id, fixedSchool } of decision.input.students) {
      const { school, refusals } = await decision.explain(id);
      const { text, rows } = await letterTo(decision, id);
      expect(text).toContain(
        school === null ? "does not have a place" : `has a place at ${school}`,
      );
      const expected = fixedSchool ? [] : refusals.map((one) => [String(one.rank), one.school]);
      expect(rows.map((row) => row.slice(0, 2))).toEqual(expected);
      for (const [, refused, reason, inLine = "–"] of rows) {
        const line = entries.filter((entry) => entry.school === refused);
        const place = line.find(({ student }) => student === id)?.place;
        expect(inLine).toBe(place ? `no. ${place} of ${line.length}` : "–");
        expect(reason.replace("Full.", "")).not.toBe("");
        const placed = decision.result.allocation.filter((one) => one.school === refused).length;
        const { capacity } = decision.input.schools.find((one) => one.id === refused);
        if (reason.startsWith("Full.")) expect(placed).toBeGreaterThanOrEqual(capacity);
      }
    }
  }
});

test("under an optimising method, each figure is as counted and each rule as explain finds it", async () => {
  const seen = new Set();
  for await (const decision of ruledDecisions(3 * SEEDS, ["optimal", "genetic"])) {
    const { input, result } = decision;
    for (const { id } of input.students) {
      const { refusals } = await decision.explain(id);
      for (const [rank, school, reason] of (await letterTo(decision, id)).rows) {
        const codes = refusals
          .find((one) => one.school === school)
          .reasonCodes.map(({ code }) => code);
        const { capacity } = input.schools.find((one) => one.id === school);
        const admitted = result.allocation.filter((one) => one.school === school);
        const rankOf = ({ choices, ranks }: (typeof input.students)[number]) =>
          ranks?.[choices.indexOf(school)] ?? (choices.indexOf(school) + 1 || Infinity);
        const keen = input.students.filter((student) => rankOf(student) <= Number(rank)).length;
        const has = (pattern) => codes.some((code) => pattern.test(code));
        const truths = {
          "Full.": admitted.length === capacity,
          "is not full": admitted.length < capacity,
          "higher on their list": admitted.every((one) => one.rank && one.rank < Number(rank)),
          "It has":
            reason.includes(`It has ${capacity} place`) && reason.includes(`and ${keen} children`),
          "cannot admit": has(/refuses-student/),
          "it selected": has(/^not-ranked/),
          "not opening": has(/school-closed|twin-has-better/),
          "here that was not possible": has(/^twin-|refuses-twin/),
          "between them": has(/institution-full|twin-has-better/),
          "too few children to open": has(/needed-for-minimum|twin-has-better/),
        };
        for (const [words, isTrue] of Object.entries(truths)) {
          if (!reason.includes(words)) continue;
          seen.add(words);
          expect(isTrue, `${result.summary.seed} ${id} ${reason} ${codes}`).toBe(true);
        }
      }
    }
  }
  expect(seen.size).toBeGreaterThanOrEqual(9);
});

test("what a decision shares between students changes no explanation", async () => {
  for await (const decision of ruledDecisions(12, ["optimal", "genetic"])) {
    const { input, result } = decision;
    const receipt = createReceipt(input, result);
    for (const { student } of result.allocation.filter(({ rank }) => rank !== 1)) {
      const alone = await explain(input, student, { receipt });
      expect((await decision.explain(student)).refusals).toEqual(alone.refusals);
    }
  }
});

describe("a school with room that was refused", () => {
  const reasonOf = async (input) =>
    (await letterTo(await decide(input, { seed: 1 }), "me")).rows[0][2];

  test("may be for another school's minimum", async () => {
    const { students } = inputOf({}, { me: "A B", one: "B", two: "B" });
    const schools = [
      { id: "A", capacity: 1 },
      { id: "B", capacity: 3, minimum: 3 },
    ];
    expect(await reasonOf({ schools, students })).toBe(
      "This school is not full. Without your child, B would have too few children to open.",
    );
  });

  test("may be for a friend", async () => {
    const students = { me: { list: "A B", friends: "F" }, one: { list: "B", friends: "F" } };
    expect(await reasonOf(inputOf({ A: 1, B: 2 }, students))).toMatch(/keep friends together\.$/);
  });
});

describe("a lottery's reason", () => {
  test("does not give another child's supplied number", async () => {
    const decision = await drawn(inputOf({ A: 2, B: 2 }, numbered({ a: "A", b: "A", c: "A B" })));
    const { text, rows } = await letterTo(decision, "c");
    expect(rows).toEqual([
      ["1", "A", "Full. In the draw, the last place went to a lower lottery number.", "no. 1 of 1"],
    ]);
    expect(text).toContain("This is choice 2 on the list. Your child's lottery number is 3.");
    expect(text).toContain("drawn outside the program");
    expect((await letterTo(decision, "c", { language: "nl" })).rows).toEqual([
      [
        "1",
        "A",
        "Vol. Bij de loting ging de laatste plaats naar een lager lotnummer.",
        "nr. 1 van 1",
      ],
    ]);
  });

  test("gives no number where priority decided", async () => {
    const students = numbered({ a: "A", b: { list: "A", priority: "A" } });
    const { rows } = await letterTo(await drawn(inputOf({ A: 1 }, students)), "a");
    expect(rows[0][2]).toBe(
      "Full. In the draw, the last place went to a child with priority at this school.",
    );
  });

  test("tells of the extra draw between twins", async () => {
    const twin = { list: "A", twins: "T" };
    const { sheets } = await printableLetters(
      await drawn(inputOf({ A: 1 }, { a: twin, b: twin }), { twinsRule: "may-part" }),
    );
    expect(sheets.filter((sheet) => sheet.includes("An extra draw decided"))).toHaveLength(1);
  });

  test("has the child's number at each school where each drew its own", async () => {
    const decision = await drawn(inputOf({ A: 2 }, { a: "A", b: "A", c: "A" }), {
      method: "da-mtb",
    });
    const { student } = decision.result.allocation.find(({ school }) => school === null);
    const [{ standings }] = (await decision.explain(student)).refusals;
    expect((await letterTo(decision, student)).rows[0][2]).toContain(
      `number ${standings.last.lottery}. Your child's number here was ${standings.own.lottery}.`,
    );
  });
});

describe("the outcome", () => {
  const input = inputOf(
    { A: 1, B: 5, C: 5 },
    numbered({
      first: "A",
      pinned: { list: "A", fixedSchool: "B" },
      sure: { list: "A", guaranteedSchool: "B" },
      tied: { list: "B C", ranks: [1, 1] },
      left: "A",
      empty: "",
    }),
  );

  test.each([
    ["first", {}, "This is the first choice on the list."],
    ["pinned", {}, "has a place at B This place was fixed beforehand"],
    ["sure", {}, "has a place at B Your child was guaranteed a place at this school."],
    ["tied", {}, "one of the schools that you gave as first choice"],
    ["left", {}, "we could not give your child a place at any school on the list"],
    ["empty", {}, "We have no list of schools for your child, so we could not"],
    ["left", { placeRest: true }, "This school is not on the list."],
    ["empty", { placeRest: true }, "no list of schools for your child, so a free place was drawn"],
  ])("of %s with %j", async (id, options, words) => {
    expect((await letterTo(await drawn(input, options), id)).text).toContain(words);
  });

  test("promises a place by hand only to a complete list", async () => {
    const city = inputOf({ A: 1, B: 0 }, numbered({ a: "A", whole: "A B", short: "A" }));
    const decision = await drawn(city, { method: "amsterdam", completeList: 2 });
    expect((await letterTo(decision, "whole")).text).toMatch(/a place yet\..*placement guarantee/);
    const { text } = await letterTo(decision, "short");
    expect(text).toContain("this list does not count as complete");
    expect(text).not.toContain("placement guarantee");
  });

  test("calls an allocation the best only where that is proven", async () => {
    const students = input.students.map(({ lottery: _, ...student }) => student);
    const says = async (options) =>
      (await letterTo(await decide({ ...input, students }, { seed: 1, ...options }), "left")).text;
    expect(await says({ method: "optimal" })).toContain("no other allocation is better");
    expect(await says({ method: "da-stb" })).not.toContain("no other allocation is better");
  });
});

describe("the document", () => {
  const input = inputOf({ A: 1, B: 2 }, { "Bo Zwart": "A B", "Cas Aal": "A B", "Al Mol": "B" });

  test("keeps all that users wrote as text, and its body has no style or script", async () => {
    const odd = '<img src=x onerror="a()">\u202e';
    const school = "<script>A</script>";
    const decision = await drawn({
      schools: [{ id: school, capacity: 1 }],
      students: ["<b>", "<i>"].map((id) => ({ id, choices: [school], extra: { Name: odd } })),
    });
    const body = printableBody(
      await printableLetters(decision, { sender: odd, date: odd, closing: `${odd}\n\n${odd}` }),
    );
    expect(body).not.toMatch(/<(?:img|script|i|style|link)\b|<[^>]* style=|\u202e/);
    expect(textOf(body)).toContain(`has a place at ${school}`);
  });

  test("has the office's sender, date and closing", async () => {
    const decision = await drawn(input);
    const office = { sender: "Schools Office\nHigh Street 1", date: "3 April 2027" };
    const { markup, text } = await letterTo(decision, "Al Mol", office);
    expect(markup).toContain("Schools Office<br>High Street 1");
    expect(text).toMatch(/3 April 2027 .* Yours faithfully, Schools Office$/);
    const closed = await letterTo(decision, "Al Mol", { ...office, closing: "Enrol by May." });
    expect(closed.text).toMatch(/the same result\. Enrol by May\.$/);
  });

  test("is by surname, and a chosen letter is the same as in the whole", async () => {
    const decision = await drawn(input);
    const { sheets } = await printableLetters(decision);
    const some = await printableLetters(decision, { students: ["Bo Zwart", "Cas Aal", "Cas Aal"] });
    expect(some.sheets).toEqual([sheets[0], sheets[2]]);
    expect(sheets[0]).toContain("Cas Aal");
    expect((await printableLetters(decision, { students: [] })).sheets).toEqual([]);
  });

  test("is the same from the library's input and result, in any order of rows", async () => {
    const turned = { ...input, students: input.students.toReversed() };
    const result = await allocate(turned, { method: "da-stb", seed: 1 });
    expect(await writeLetters(turned, result)).toEqual(await letters(await drawn(input)));
  });

  test("reports progress, and gives nothing once it is cancelled", async () => {
    const students = Array.from({ length: 250 }, (_, id) => ({ id: `${id}`, choices: ["A"] }));
    const decision = await drawn({ schools: input.schools, students });
    const told = [];
    await letters(decision, { onProgress: ({ done, total }) => told.push(`${done}/${total}`) });
    expect(told).toEqual(["100/250", "200/250", "250/250"]);
    const control = new AbortController();
    const cancelled = letters(decision, {
      signal: control.signal,
      onProgress: () => control.abort(),
    });
    await expect(cancelled).rejects.toMatchObject({ name: "AbortError" });
  });

  test.each([
    [{ students: ["Al Moll"] }, 'Did you mean "Al Mol"?'],
    [{ students: "Al Mol" }, "Give a list of ids"],
    [{ language: "de" }, "en or nl"],
    [{ sendr: "x" }, 'Did you mean "sender"?'],
  ])("refuses %j", async (options, words) => {
    expect(await messageOf(letters(await drawn(input), options as never))).toContain(words);
  });
});

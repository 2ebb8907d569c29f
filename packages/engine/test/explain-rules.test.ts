import { describe, expect, test } from "vitest";
import { allocate, explain } from "../src/index.js";
import { inputOf } from "./support/markets.js";
import { keepsRules, ruledAllocations, ruledScore } from "./support/rule-truth.js";
import { ruledMarket, someRules } from "./support/ruled-markets.js";
import { leastScore, placedOf } from "./support/truth.js";

function ruled(schools, students, priorities?) {
  return {
    ...inputOf({}, students, priorities),
    schools: Object.entries(schools).map(([id, value]) =>
      typeof value === "number" ? { id, capacity: value } : { id, ...value },
    ),
  };
}

const firstReason = async (input, options = {}) =>
  (await explain(input, "me", { seed: 1, ...options })).refusals[0].reason;

/** The unplaced and the rank sum of the best allocation that seats a student at a school. */
const bestWith = (input, possible, index, school) =>
  leastScore(possible, (placed) => placed[index] === school && ruledScore(input, placed));

describe("a school that is not open to the twin", () => {
  const me = { list: "A B", twins: "T" };
  test.each([
    [{ list: "A B", fixedSchool: "B" }, "the fixed school of this student's twin is B."],
    [{ list: "A B", refusedBy: ["A"] }, "this one does not take this student's twin."],
    [
      { list: "B A", guaranteedSchool: "B" },
      "this student's twin is guaranteed B, which the twin ranks higher.",
    ],
    [{ list: "B", guaranteedSchool: "B" }, "this student's twin does not list it."],
  ])("is explained by the twin's %j", async (twin, reason) => {
    const input = ruled({ A: 2, B: 2 }, { me, twin: { ...twin, twins: "T" } });
    expect(await firstReason(input)).toBe(`Twins go to one school, and ${reason}`);
  });

  test("is explained by the school's ranking", async () => {
    const input = ruled({ A: 2, B: 2 }, { me, twin: me }, [
      { school: "A", student: "me", priority: 1 },
    ]);
    expect(await firstReason(input, { onlyRanked: true })).toMatch(/twin is not among them\.$/);
  });
});

describe("the cheapest way", () => {
  test("may exchange a placed student for an unplaced one", async () => {
    const input = inputOf(
      { A: 1, B: 1, C: 2 },
      { s0: "B", me: "B C", s2: "A B C", s3: "A B", s4: "B A", s5: "A B", s6: "B A C" },
    );
    const allocation = Object.entries({
      s0: null,
      me: "C",
      s2: "A",
      s3: null,
      s4: "B",
      s5: null,
      s6: "C",
    }).map(([student, school]) => ({ student, school }));
    expect(await firstReason(input, { allocation, seed: undefined })).toMatch(
      /The cheapest way.* As many students would be placed, and the total would rise by 1 rank\.$/,
    );
  });

  test.each([[[]], [["ties", "refusedBy", "institutionCapacity"]]])(
    "is the best by brute force, with some of the rules %j",
    async (rules) => {
      let withUnplaced = 0;
      for (let seed = 0; seed < 150; seed++) {
        const size = { students: 7, schools: 3 + (seed % 3), seats: 2 };
        const { input } = ruledMarket(seed, someRules(seed, rules), size);
        const possible = ruledAllocations(input, {});
        const options = { method: "optimal", seed };
        const placed = placedOf(await allocate(input, options));
        for (const [index, { id }] of input.students.entries()) {
          for (const { school, chain, reason } of (await explain(input, id, options)).refusals) {
            if (!chain) continue;
            const moved = new Map(chain.moves.map(({ student, to }) => [student, to]));
            moved.set(id, school);
            const after = input.students.map((one, at) =>
              moved.has(one.id) ? moved.get(one.id) : placed[at],
            );
            expect(
              [chain.cheapest, keepsRules(input, {}, after), ruledScore(input, after)],
              `seed ${seed}`,
            ).toEqual([true, true, bestWith(input, possible, index, school)]);
            expect(reason).not.toMatch(/not counted|can be improved/);
            if (placed.includes(null)) withUnplaced++;
          }
        }
      }
      expect(withUnplaced).toBeGreaterThan(250);
    },
  );
});

describe("sentences about rules", () => {
  test("say that the school is full before they name another", async () => {
    const input = ruled({ A: 1, B: { capacity: 2, minimum: 2 } }, { a: "A B", b: "B", me: "A B" });
    const allocation = Object.entries({ a: "A", b: "B", me: "B" }).map(([student, school]) => ({
      student,
      school,
    }));
    expect(await firstReason(input, { allocation, seed: undefined })).toMatch(
      /^It is full\. Without this student, B would fall below its minimum of 2\. One way to allow/,
    );
  });

  test.each(["da-stb", "genetic"])("under %s know a school's only seat", async (method) => {
    const input = ruled(
      { A: { capacity: 1, reserved: { t: 1 } } },
      { a: { list: "A", group: "t" }, me: "A" },
    );
    expect(await firstReason(input, { method })).toMatch(
      /^(It is full\. )?Its only seat is reserved for the group "t"\./,
    );
  });

  test("leave out a pin where a tie decided", async () => {
    const input = ruled(
      { A: 2, B: 1 },
      { pin: { list: "A", fixedSchool: "A" }, a: "A B", b: "A B" },
    );
    const refusals = [];
    for (const id of ["a", "b"]) refusals.push(...(await explain(input, id, { seed: 1 })).refusals);
    expect(refusals.map(({ reasonCodes }) => reasonCodes.map(({ code }) => code))).toEqual([
      ["chain", "trade", "equally-good"],
    ]);
  });
});

describe("a closed school that enough students list", () => {
  const school = { capacity: 5, minimum: 3 };

  test("is explained by what opening it would take", async () => {
    const input = ruled(
      { A: school, B: school },
      { me: "A B", b: "A B", c: "B A", d: "B A", e: "B" },
    );
    expect(await firstReason(input)).toBe(
      "The school stays closed, though 4 students could come and its minimum is 3. The best way found to open it for this student brings 3 other students there, and closes B. That would leave one more student unplaced.",
    );
  });

  test("may have no way to open", async () => {
    const input = ruled(
      { A: school, B: school },
      { me: "A B", b: "A B", c: "B A", e: { list: "B", fixedSchool: "B" } },
    );
    expect(await firstReason(input)).toMatch(/minimum is 3\. No way was found to bring that many/);
  });

  test("has the price that brute force finds", async () => {
    let priced = 0;
    for (let seed = 0; seed < 250; seed++) {
      const rules = [
        "minimum",
        ...someRules(seed, ["ties", "institutionCapacity", "guaranteedSchool"]),
      ];
      const { input } = ruledMarket(seed, rules, { seats: 5 });
      const possible = ruledAllocations(input, {});
      if (possible.length === 0) continue;
      const result = await allocate(input, { seed }).catch(() => undefined);
      if (!result) continue;
      const [unplaced, cost] = ruledScore(input, placedOf(result));
      for (const [index, { id }] of input.students.entries()) {
        const { refusals } = await explain(input, id, { allocation: result.allocation });
        for (const { school, reasonCodes } of refusals) {
          const said = Object.fromEntries(reasonCodes.map(({ code, params }) => [code, params]));
          if (!said["school-closed"]) continue;
          const best = bestWith(input, possible, index, school);
          expect("way-to-open" in said, `seed ${seed}`).toBe(best !== null);
          if (!best) continue;
          expect(said["fewer-placed"]?.students ?? 0).toBe(best[0] - unplaced);
          if (best[0] === unplaced)
            expect(said["as-many-placed"]?.change ?? said.trade.cost - said.trade.gain).toBe(
              best[1] - cost,
            );
          priced++;
        }
      }
    }
    expect(priced).toBeGreaterThan(20);
  });
});

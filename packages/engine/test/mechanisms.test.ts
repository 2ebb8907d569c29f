import { readdirSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { allocate, audit } from "../src/index.js";
import { hasShared, loadFolder, records, SHARED } from "./support/data.js";
import {
  inputOf,
  inputs,
  schoolsOf,
  seeds,
  withLottery,
  withPriorities,
} from "./support/markets.js";
import {
  allAllocations,
  isStable,
  kestenEadam,
  placedOf,
  plainTtc,
  ranksOf,
} from "./support/truth.js";

const ANSWER_FILES = {
  "da-stb": "da",
  "da-mtb": "da",
  boston: "boston",
  ttc: "ttc",
  eadam: "eadam",
};

test.skipIf(!hasShared).each(Object.entries(ANSWER_FILES))(
  "%s gives the peers' answers",
  async (method, answers) => {
    const cases = readdirSync(`${SHARED}/peer-cases`);
    expect(cases.length).toBeGreaterThan(0);
    for (const name of cases) {
      const folder = `${SHARED}/peer-cases/${name}`;
      const expected = records(`${folder}/expected-${answers}.csv`).map(({ student, school }) => [
        student,
        school || null,
      ]);
      const result = await allocate(await loadFolder(folder, { priorities: true }), {
        method,
        seed: name,
      });
      expect(schoolsOf(result), name).toEqual(Object.fromEntries(expected));
    }
  },
);

test("da-stb gives the stable allocation that every student likes best", () =>
  fc.assert(
    fc.asyncProperty(withLottery(withPriorities(inputs({ students: 6 }))), async (input) => {
      const placed = placedOf(await allocate(input, { method: "da-stb" }));
      expect(isStable(input, placed)).toBe(true);
      const ranks = ranksOf(input, placed);
      for (const other of allAllocations(input)) {
        if (isStable(input, other))
          expect(ranksOf(input, other).some((rank, index) => rank < ranks[index])).toBe(false);
      }
    }),
  ));

test.each([
  ["eadam", kestenEadam],
  ["ttc", plainTtc],
])("%s follows its published definition", (method, definition) =>
  fc.assert(
    fc.asyncProperty(
      withLottery(withPriorities(inputs({ students: 18, schools: 8 }), 9)),
      async (input) => {
        expect(placedOf(await allocate(input, { method }))).toEqual(definition(input));
      },
    ),
    { numRuns: 400 },
  ),
);

test("da-mtb respects priority classes and wastes no seat", () =>
  fc.assert(
    fc.asyncProperty(
      withPriorities(inputs({ students: 30, schools: 6 })),
      seeds,
      async (input, seed) => {
        const { allocation } = await allocate(input, { method: "da-mtb", seed });
        expect(audit(input, allocation)).toMatchObject({ justifiedEnvy: 0, wastedSeats: 0 });
      },
    ),
  ));

test("without priorities, one seed gives rsd, da-stb, ttc and eadam the same allocation", () =>
  fc.assert(
    fc.asyncProperty(inputs({ students: 30, schools: 6 }), seeds, async (input, seed) => {
      const { allocation } = await allocate(input, { method: "rsd", seed });
      for (const method of ["da-stb", "ttc", "eadam"]) {
        expect((await allocate(input, { method, seed })).allocation).toEqual(allocation);
      }
    }),
  ));

test("boston spends a round on a school that is already full", async () => {
  const lists = { a: "A", b: "B", c: "A B C", d: "A C" };
  const students = Object.fromEntries(
    Object.entries(lists).map(([id, list], lottery) => [id, { list, lottery }]),
  );
  const result = await allocate(inputOf({ A: 1, B: 1, C: 1 }, students), { method: "boston" });
  expect(schoolsOf(result)).toEqual({ a: "A", b: "B", c: null, d: "C" });
});

test("the priority column beats every class, and a row for a non-applicant is harmless", async () => {
  const input = inputOf({ A: 1 }, { a: "A", b: { list: "A", priority: "A" }, c: "" }, [
    { school: "A", student: "a", priority: -5 },
    { school: "A", student: "c", priority: -9 },
  ]);
  expect(schoolsOf(await allocate(input, { method: "da-stb" }))).toEqual({
    a: null,
    b: "A",
    c: null,
  });
});

describe("warnings", () => {
  test("a lottery says that it ignores friends and groups", async () => {
    const input = inputOf({ A: 1 }, { a: { list: "A", friends: "x", group: "g" } });
    expect((await allocate(input, { method: "boston" })).summary.warnings).toEqual([
      "boston ignores the friends column and the group column.",
    ]);
  });

  test("an option that the method does not read is named", async () => {
    const { summary } = await allocate(inputOf({ A: 1 }, { a: "A" }), {
      method: "ttc",
      mutationOperator: "chain",
    });
    expect(summary.warnings).toEqual(['The option "mutation operator" has no effect on ttc.']);
  });
});

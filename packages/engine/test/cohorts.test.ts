import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { readDemand, studentsCsv } from "../src/formats.js";
import { generate, simulate } from "../src/index.js";
import { fileAt, hasShared, records, SHARED } from "./support/data.js";
import { setsOf, sum } from "./support/truth.js";

async function expectFiguresOf2025(cohort) {
  const [result] = (await simulate(cohort, { methods: ["amsterdam"], runs: 12, seed: 1 })).results;
  for (const [name, published] of Object.entries({ top1: 74.7, top3: 91.3, top5: 96.3 })) {
    expect(Math.abs(100 * result.measures[name].mean - published), name).toBeLessThan(1.5);
  }
  expect(Math.abs(result.measures.unplacedByLottery.mean - 176)).toBeLessThan(40);
  return result;
}

test("the Amsterdam preset has the totals of 2025", () => {
  const { schools, students } = generate({ seed: 1 });
  const firstChoices = (id) => students.filter(({ choices }) => choices[0] === id).length;
  const distinct = (items) => new Set(items).size;
  expect([students.length, schools.length, sum(schools.map(({ capacity }) => capacity))]).toEqual([
    7650, 154, 9887,
  ]);
  expect([
    distinct(schools.map(({ institution }) => institution)),
    distinct(students.map(({ level }) => level)),
  ]).toEqual([64, 9]);
  expect(
    Math.abs(schools.filter(({ id, capacity }) => firstChoices(id) > capacity).length - 34),
  ).toBeLessThan(6);
  expect(students.filter(({ priority }) => priority).length / 7650).toBeCloseTo(0.027, 2);
  const institutionOf = Object.fromEntries(schools.map(({ id, institution }) => [id, institution]));
  expect(
    new Set(students.map(({ choices }) => distinct(choices.map((id) => institutionOf[id])))),
  ).toEqual(new Set([4, 6, 9]));
});

test("the preset meets the city-wide outcomes of 2025", () =>
  expectFiguresOf2025({ preset: "amsterdam" }));

// If this fails, raise COHORT_VERSION, so that stored runs are not continued with other cohorts.
test("a seed gives the cohort that it gave", () => {
  const cohort = generate({
    seed: 1,
    scale: 0.1,
    twins: 0.1,
    friends: 0.1,
    groups: { a: 1, b: 2 },
  });
  const students = cohort.students.map(({ completeListLength: _, ...drawn }) => drawn);
  expect(
    createHash("sha256").update(studentsCsv({ students })).digest("hex").slice(0, 16),
  ).toMatchInlineSnapshot(`"0860168a1a02439c"`);
});

test("scale, twins, friends and groups come out as asked", () => {
  const cohort = generate({ seed: 1, scale: 2, twins: 0.02, friends: 0.3, groups: { a: 1, b: 3 } });
  const share = (label) => setsOf(cohort, label).flat().length / 15_300;
  expect([cohort.students.length, sum(cohort.schools.map(({ capacity }) => capacity))]).toEqual([
    15_300, 19_774,
  ]);
  expect([share("twins"), share("friends")]).toEqual([
    expect.closeTo(0.02, 2),
    expect.closeTo(0.3, 2),
  ]);
  expect(cohort.students.filter(({ group }) => group === "a").length / 15_300).toBeCloseTo(0.25, 1);
});

test("longer lists go on from the shorter ones", () => {
  const [short, long] = [3, 12].map(
    (listLength) => generate({ seed: 1, scale: 0.05, listLength }).students,
  );
  expect(long.map(({ choices }, index) => choices.slice(0, short[index].choices.length))).toEqual(
    short.map(({ choices }) => choices),
  );
});

test("a cohort past the limit is refused before it is drawn", () => {
  expect(() => generate({ scale: 200 })).toThrow("scale: It gives 1,530,000 students.");
});

describe.skipIf(!hasShared)("fitted to the published demand", () => {
  const folder = `${SHARED}/amsterdam-2025`;
  const published = async () =>
    (
      await readDemand({
        demand: fileAt(`${folder}/demand.csv`),
        levels: fileAt(`${folder}/levels.csv`),
      })
    ).demand;

  test("each school gets its first, second and third choices", async () => {
    const demand = await published();
    const { students } = generate({ demand, scale: 10, seed: 1 });
    ["firstChoices", "secondChoices", "thirdChoices"].forEach((column, position) => {
      const drawn = new Map();
      for (const { choices } of students)
        drawn.set(choices[position], (drawn.get(choices[position]) ?? 0) + 0.1);
      const misplaced =
        sum(
          demand.schools.map((school) => Math.abs((drawn.get(school.id) ?? 0) - school[column])),
        ) / 2;
      expect(misplaced / 7650, column).toBeLessThan(0.025);
    });
  });

  test("amsterdam gives the published outcomes, also by level", async () => {
    const { byLevel } = await expectFiguresOf2025({ demand: await published() });
    const outcomes = records(`${folder}/outcomes-by-advice-2025.csv`);
    expect(byLevel).toHaveLength(9);
    for (const { level, measures } of byLevel) {
      expect(
        Math.abs(
          100 * measures.top1.mean - outcomes.find(({ advice }) => advice === level).rank1_pct,
        ),
        level,
      ).toBeLessThan(5);
    }
  });
});

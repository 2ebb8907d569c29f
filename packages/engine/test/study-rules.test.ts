import { describe, expect, test } from "vitest";
import { chances, compare, simulate } from "../src/index.js";
import { inputOf } from "./support/markets.js";

const withSchools = (input, details) => ({
  ...input,
  schools: input.schools.map((school) => ({ ...school, ...details[school.id] })),
});
const plain = inputOf({ A: 1, B: 4 }, { a: "A B", b: "A B", c: "A B" });
const reserving = withSchools(plain, { A: { reserved: { low_income: 1 } } });
const withMinimum = withSchools(plain, { B: { minimum: 2 } });
const oddsOf = ({ schools }) => schools.map(({ chance }) => chance.mean);
const asked = { list: ["A", "B"], seed: 1, runs: 400 };

describe("a child's group", () => {
  test("gives them the reserved seat, however it is spelt", async () => {
    const result = await chances(reserving, { ...asked, method: "da-stb", group: "Low income" });
    expect([oddsOf(result), result.warnings]).toEqual([[1, 0], []]);
  });

  test("is asked for where a listed school reserves seats", async () => {
    const codesFor = async (list) =>
      (await chances(reserving, { ...asked, list, method: "da-stb" })).warningCodes.map(
        ({ code }) => code,
      );
    expect(await codesFor(["A"])).toContain("child-without-group");
    expect(await codesFor(["B"])).not.toContain("child-without-group");
  });

  test("must be one of the input's, and has no effect where there are none", async () => {
    await expect(chances(reserving, { ...asked, group: "local" })).rejects.toThrow("low_income");
    const { warnings } = await chances(plain, { ...asked, method: "rsd", group: "local" });
    expect(warnings).toEqual([expect.stringContaining('"group" has no effect')]);
  });
});

describe("a bar in a child's list", () => {
  const roomy = inputOf({ A: 2, B: 2, C: 2, "A|C": 2 }, { a: "C" });
  const options = { ...asked, method: "rsd" };

  test("is a tie", async () => {
    const result = await chances(roomy, { ...options, list: ["a | B", "C"] });
    const [a, b, c] = oddsOf(result);
    expect([result.ranks, a + b, c]).toEqual([[1, 1, 2], 1, 0]);
    expect(Math.abs(a - b)).toBeLessThan(0.2);
  });

  test("is none in a school's own name, unless it is doubled", async () => {
    expect(await chances(roomy, { ...options, list: ["A|C"] })).not.toHaveProperty("ranks");
    expect((await chances(roomy, { ...options, list: ["A||C"] })).ranks).toEqual([1, 1]);
  });

  test("is refused by a method that cannot keep ties", () =>
    expect(chances(roomy, { list: ["A|B"], method: "genetic-2016" })).rejects.toThrow(
      "cannot keep ties",
    ));
});

describe("where amsterdam cannot keep the rules and no method is named", () => {
  const replaced = "amsterdam cannot keep reserved seats, so the lottery da-stb takes its place.";

  test("chances and simulate take a lottery that can", async () => {
    const { method, warnings } = await chances(reserving, asked);
    expect([method, warnings[0]]).toEqual(["da-stb", replaced]);
    const study = await simulate(reserving, { runs: 2 });
    expect([study.results.map(({ method }) => method), study.warnings[0]]).toEqual([
      ["da-stb", "genetic"],
      replaced,
    ]);
  });

  test("shared seats beside priorities fall to rsd", async () => {
    const shared = { institution: "I", institutionCapacity: 3 };
    const input = withSchools(
      { ...plain, priorities: [{ school: "A", student: "a", priority: 1 }] },
      { A: shared, B: shared },
    );
    expect((await chances(input, asked)).method).toBe("rsd");
  });

  test("minimum sizes fall to genetic", async () => {
    const { method, warnings } = await chances(withMinimum, { ...asked, runs: 4 });
    expect([method, warnings[0]]).toEqual([
      "genetic",
      expect.stringContaining("only genetic runs"),
    ]);
  });
});

test("compare has one warning for each reason to leave methods out", async () => {
  const students = withMinimum.students.with(0, { id: "a", choices: ["A", "B"], refusedBy: ["A"] });
  const methods = ["genetic", "rsd", "genetic-2016", "boston", "ttc"];
  expect((await compare({ ...withMinimum, students }, { methods, draws: 1 })).warnings).toEqual([
    "rsd, boston and ttc cannot keep minimum sizes, and are left out.",
    "genetic-2016 cannot keep refusals and minimum sizes, and is left out.",
    expect.stringContaining("no lottery to count"),
    expect.stringContaining("without its solver"),
  ]);
});

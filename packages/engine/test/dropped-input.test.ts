import { describe, expect, test } from "vitest";
import { allocate, compare } from "../src/index.js";
import { inputOf, schoolsOf } from "./support/markets.js";

const refusal = (input, options) => allocate(input, options).catch((error) => error.problems[0]);
const numbered = inputOf(
  { A: 1 },
  { ada: { list: "A", lottery: 1 }, bo: { list: "A", lottery: 2 } },
);
const withPriority = inputOf({ A: 1 }, { ada: "A", bo: { list: "A", priority: "A" } });

test.each(["genetic", "optimal", "genetic-2016", "da-mtb"])(
  "%s refuses supplied lottery numbers, and each method that it names uses them",
  async (method) => {
    const { code, params } = await refusal(numbered, { method });
    expect(code).toBe("numbers-unused");
    expect(params.able).toContain("da-stb");
    for (const able of params.able)
      expect(schoolsOf(await allocate(numbered, { method: able }))).toEqual({ ada: "A", bo: null });
  },
);

test("supplied numbers count under a promise to do no worse than their lottery", async () => {
  for (const seed of [1, 2, 3, 4])
    expect(schoolsOf(await allocate(numbered, { noWorseThan: "rsd", seed })).ada).toBe("A");
});

test.each(["rsd", "genetic-2016"])("%s refuses to ignore priority unasked", async (method) => {
  expect((await refusal(withPriority, { method })).code).toBe("priorities-unused");
});

test.each(["rsd", "genetic-2016", "genetic", "optimal"])(
  "%s ignores priority where it is waived, and counts who was passed over",
  async (method) => {
    const passedOver = new Set();
    for (let seed = 0; seed < 12; seed++) {
      const result = await allocate(withPriority, { method, seed, waivePriorities: true });
      expect(result.summary.justifiedEnvy).toBe(Number(schoolsOf(result).bo === null));
      expect(result.summary.warnings).toEqual([]);
      passedOver.add(result.summary.justifiedEnvy);
    }
    expect(passedOver).toEqual(new Set([0, 1]));
  },
);

test("a comparison still runs such methods, and says what they ignore", async () => {
  const { warnings } = await compare(withPriority, { methods: ["rsd"], draws: 1 });
  expect(warnings).toEqual(["rsd ignores priorities."]);
});

test("a level without a known complete list stops the run only where a seat may hang on it", async () => {
  const level = (students) => ({
    schools: [{ id: "A", capacity: 25 }],
    students: Array.from({ length: students }, (_, id) => ({
      id: `p${id}`,
      level: "mavo",
      choices: ["A"],
    })),
  });
  const unplaced = async (input, options) => (await allocate(input, options)).summary.unplaced;
  const method = "amsterdam";
  expect(await unplaced(level(25), { method })).toBe(0);
  for (const options of [{ method }, { protect: "complete" }])
    expect(await refusal(level(26), options)).toMatchObject({
      code: "length-unknown",
      params: { levels: ["mavo"] },
    });
  expect(await unplaced(level(26), { method, completeList: { mavo: 1 } })).toBe(0);
});

describe("where a minimum needs a holder of priority elsewhere", () => {
  function town(others = {}) {
    const input = inputOf(
      { Art: 2, Band: 2, North: 1 },
      {
        ada: { list: "Art", fixedSchool: "Art" },
        bo: { list: "Band Art", priority: "Band" },
        cy: { list: "North", priority: "North" },
        di: "North",
        eve: "Band",
        ...others,
      },
    );
    input.schools[0].minimum = 2;
    return input;
  }

  test("no weaker student gets that school, and priority at other schools stands", async () => {
    expect(schoolsOf(await allocate(town(), { seed: 1 }))).toEqual({
      ada: "Art",
      bo: "Art",
      cy: "North",
      di: null,
      eve: null,
    });
  });

  test("the run stops if that school needs a weaker student", async () => {
    const input = town({ fay: { list: "Band", fixedSchool: "Band" } });
    input.schools[1].minimum = 2;
    expect(await refusal(input, { seed: 1 })).toMatchObject({
      code: "rules-cannot-hold",
      params: { priority: true, proven: true },
    });
    const waived = await allocate(input, { waivePriorities: true });
    expect(schoolsOf(waived)).toMatchObject({ bo: "Art", eve: "Band" });
  });
});

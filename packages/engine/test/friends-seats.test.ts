import { expect, test } from "vitest";
import { allocate, createReceipt, InputError, verify } from "../src/index.js";
import { howMany, inputOf, randomMarket, schoolsOf } from "./support/markets.js";
import { RULES, ruledMarket, someRules } from "./support/ruled-markets.js";

const MARKETS = howMany(45);
const seatedIn = ({ allocation }) =>
  allocation.filter(({ school }) => school !== null).map(({ student }) => student);
const unlabelled = (input) => ({
  ...input,
  students: input.students.map(({ friends: _, ...student }) => student),
});
const friend = (list) => ({ list, friends: "F" });

test.each([{}, { protect: "complete", completeList: 1 }])(
  "each of four students has the same chance of two seats, label or not, with %j",
  async (options) => {
    const input = inputOf(
      { North: 2 },
      { ada: friend("North"), bo: friend("North"), cy: "North", di: "North" },
    );
    const wins = { ada: 0, bo: 0, cy: 0, di: 0 };
    for (let seed = 0; seed < 200; seed++)
      for (const student of seatedIn(await allocate(input, { ...options, seed }))) wins[student]++;
    for (const count of Object.values(wins)) expect(Math.abs(count - 100)).toBeLessThan(25);
  },
);

test("the same students get a seat with and without friends labels, beside any rules", async () => {
  let short = 0;
  for (let seed = 0; seed < MARKETS; seed++) {
    const rules = someRules(seed, [...RULES, "priorities", "twins"]);
    const { input, options } = ruledMarket(seed, ["friends", ...rules], {
      students: 10,
      rarity: 20,
    });
    const without = await allocate(unlabelled(input), options).catch((error) => {
      if (!(error instanceof InputError)) throw error;
    });
    if (!without) continue;
    const result = await allocate(input, options);
    expect(seatedIn(result), `market ${seed}`).toEqual(seatedIn(without));
    short += result.summary.unplaced > 0;
  }
  expect(short).toBeGreaterThan(MARKETS / 3);
});

test("where seats are short, friends still decide where the seated go", async () => {
  const input = inputOf(
    { A: 2, B: 2, C: 1 },
    { ada: friend("A B"), bo: friend("B A"), cy: "B A", di: "A B", ed: "C", flo: "C" },
  );
  const result = await allocate(input, { seed: 1, friendsWeight: 3 });
  const { ada, bo } = schoolsOf(result);
  expect(ada).toBe(bo);
  expect(result.summary).toMatchObject({ unplaced: 1, provenOptimal: true, boundKeeps: ["seats"] });
  expect(result.summary.floors).toBeUndefined();
});

test("a label wins no seat that an unprotected list would go without", async () => {
  // Seating bo would cost ada three ranks, and save him one.
  const input = inputOf(
    { A: 2, B: 0, C: 0, D: 1 },
    { ada: "A B C D", bo: friend("A"), cy: { ...friend("A"), fixedSchool: "A" } },
  );
  const options = { seed: 1, protect: "complete", completeList: 4, friendsWeight: 10 };
  expect(schoolsOf(await allocate(input, options)).bo).toBeNull();
});

test("the result names the friends who were split", async () => {
  const input = inputOf({ A: 1, B: 1 }, { ada: friend("A"), bo: friend("B") });
  for (const method of ["genetic", "da-stb"])
    expect((await allocate(input, { method })).summary.splitFriends).toEqual([
      { label: "F", students: ["ada", "bo"] },
    ]);
});

test("a run with short seats replays from its receipt, also if it was cut short", async () => {
  const market = randomMarket({ students: 200, schools: 10, seats: 150, length: 4 });
  const students = market.students.map((student, number) =>
    number < 80 ? { ...student, friends: `f${number >> 1}` } : student,
  );
  const input = { ...market, students };
  for (const options of [{}, { population: 6, polish: false }, { signal: { aborted: true } }]) {
    const result = await allocate(input, { seed: 3, ...options });
    expect((await verify(input, createReceipt(input, result))).verdict).toBe("matches");
  }
});

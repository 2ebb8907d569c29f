import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../src/base/random.js";
import { allocate, methods } from "../src/index.js";
import { familyMarket, withoutNumbers } from "./support/families.js";
import { howMany, inputOf, inputs, schoolsOf, seeds, withPriorities } from "./support/markets.js";
import { placedOf, rankOf } from "./support/truth.js";

/** Every list that can be made of these schools, the empty one included. */
const allLists = (schools) => [
  [],
  ...schools.flatMap((first) =>
    allLists(schools.filter((other) => other !== first)).map((rest) => [first, ...rest]),
  ),
];

/** A false list by which some student gets a school that they truly prefer, if there is one. */
async function findLie(input, options) {
  const honest = placedOf(await allocate(input, options));
  for (const [index, student] of input.students.entries()) {
    if (rankOf(student, honest[index]) === 1) continue;
    for (const choices of allLists(input.schools.map(({ id }) => id))) {
      const students = input.students.with(index, { ...student, choices });
      const shares = (other) => other.choices.some((school) => choices.includes(school));
      // Twins without a common choice are refused.
      if (student.twins && !students.every((one) => one.twins !== student.twins || shares(one)))
        continue;
      const school = placedOf(await allocate({ ...input, students }, options))[index];
      const isWanted = student.choices.includes(school);
      if (isWanted && rankOf(student, school) < rankOf(student, honest[index]))
        return { student, choices };
    }
  }
}

/** A strict order of all students at each school: what any classes and lotteries per school come down to. */
const withStrictOrders = (arbitrary) =>
  fc.tuple(arbitrary, seeds).map(([input, seed]) => {
    const random = Random.fromSeed(seed, "test");
    const priorities = input.schools.flatMap(({ id: school }) =>
      [...random.permutation(input.students.length)].map((priority, index) => ({
        school,
        student: input.students[index].id,
        priority,
      })),
    );
    return { ...input, priorities };
  });

const withNamedPriority = (arbitrary) =>
  fc.tuple(arbitrary, seeds).map(([input, seed]) => {
    const random = Random.fromSeed(seed, "named");
    const students = input.students.map((student) => ({
      ...student,
      priority: input.schools[random.below(2 * input.schools.length)]?.id,
    }));
    return { ...input, students };
  });

const small = inputs({ students: 6, schools: 3, seats: 2 }).filter(
  ({ students, schools }) => students.length > 2 && schools.length > 1,
);

function checkAllLies(method) {
  // Under da-mtb another list means another draw, so there the schools' orders are fixed instead of the seed.
  const markets =
    method === "da-mtb"
      ? [withStrictOrders(small)]
      : [withStrictOrders(small), withPriorities(small), withNamedPriority(small)];
  return fc.assert(
    fc.asyncProperty(fc.oneof(...markets), seeds, async (input, seed) => {
      expect(
        await findLie(input, { method, seed, waivePriorities: method === "rsd" }),
      ).toBeUndefined();
    }),
    { numRuns: howMany(200), endOnFailure: true },
  );
}

test.each(methods.filter(({ strategyProof }) => strategyProof))(
  "under $name no student gains by any false list",
  ({ name }) => checkAllLies(name),
);

test.each(["boston", "optimal", "amsterdam"])(
  "the same search finds a lie that pays under %s",
  (method) => expect(checkAllLies(method)).rejects.toThrow("Property failed"),
);

test("under ttc, priority at a school counts the same whether or not it is listed", async () => {
  const priorities = Object.entries({ X: "bca", Y: "abc" }).flatMap(([school, order]) =>
    [...order].map((student, priority) => ({ school, student, priority })),
  );
  for (const list of ["X", "X Y"]) {
    const input = inputOf({ X: 1, Y: 1 }, { a: list, b: "Y X", c: "X" }, priorities);
    expect(schoolsOf(await allocate(input, { method: "ttc" }))).toEqual({
      a: "X",
      b: "Y",
      c: null,
    });
  }
});

/** The same for families: each false list is handed in for all of one. */
async function findFamilyLie({ input, parties }, options) {
  const honest = schoolsOf(await allocate(input, options));
  for (const { members, choices: truth } of parties) {
    const better = truth.slice(0, rankOf({ choices: truth }, honest[members[0]]) - 1);
    for (const choices of better.length > 0 ? allLists(input.schools.map(({ id }) => id)) : []) {
      const students = input.students.map((one) =>
        members.includes(one.id) ? { ...one, choices } : one,
      );
      const told = schoolsOf(await allocate({ ...input, students }, options));
      if (better.includes(told[members[0]])) return { members, choices };
    }
  }
}

/** Under da-mtb another list means another draw, so strict classes take the place of its numbers. */
function familiesFor(method, seed, classes) {
  if (method !== "da-mtb") return familyMarket(seed, { classes });
  const market = familyMarket(seed, { classes: 1_000_000 });
  return { ...market, input: withoutNumbers(market.input) };
}

test.each([
  ["rsd", "together"],
  ["rsd", "over-capacity"],
  ["da-stb", "together"],
  ["da-stb", "over-capacity"],
])(
  "under %s with twins %s and no priorities, no family gains by a false list",
  async (method, twinsRule) => {
    for (let seed = 0; seed < 100; seed++) {
      const [market, options] = [familiesFor(method, seed, 0), { method, twinsRule, seed }];
      expect((await allocate(market.input, options)).summary.strategyProof).toBe(true);
      expect(await findFamilyLie(market, options), `market ${seed}`).toBeUndefined();
    }
  },
);

test.each(["rsd", "da-stb", "ttc"])(
  "under %s no twin who may be parted gains by a false list",
  async (method) => {
    for (let seed = 0; seed < 60; seed++) {
      const { input } = familiesFor(method, seed, method === "rsd" ? 0 : 3);
      const options = { method, twinsRule: "may-part", seed };
      expect((await allocate(input, options)).summary.strategyProof).toBe(true);
      expect(await findLie(input, options), `market ${seed}`).toBeUndefined();
    }
  },
);

test.each([
  ["da-stb", "together"],
  ["da-stb", "over-capacity"],
  ["da-mtb", "together"],
  ["da-mtb", "over-capacity"],
])(
  "under %s with twins %s and priorities a lie can pay, and the label is gone",
  async (method, twinsRule) => {
    for (let seed = 0; seed < 3000; seed++) {
      const [market, options] = [familiesFor(method, seed, 4), { method, twinsRule, seed }];
      if (!(await findFamilyLie(market, options))) continue;
      return expect((await allocate(market.input, options)).summary.strategyProof).toBe(false);
    }
    expect.unreachable("no lie was found");
  },
);

test("a twin whose list differs can steer the other, so the label is gone there too", async () => {
  const twins = { a: { list: "X Y Z", twins: "T" }, b: { list: "Y Z X", twins: "T" } };
  const input = inputOf({ X: 2, Y: 2, Z: 2 }, twins);
  const options = { method: "rsd", seed: 1 };
  const students = input.students.with(0, { ...input.students[0], choices: ["X"] });
  const honest = await allocate(input, options);
  expect([schoolsOf(honest).a, honest.summary.strategyProof]).toEqual(["Y", false]);
  expect(schoolsOf(await allocate({ ...input, students }, options)).a).toBe("X");
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../src/base/random.js";
import { allocate, methods } from "../src/index.js";
import { inputOf, inputs, schoolsOf, seeds, withPriorities } from "./support/markets.js";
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
      expect(await findLie(input, { method, seed })).toBeUndefined();
    }),
    { numRuns: 600, endOnFailure: true },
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

import fc from "fast-check";
import { expect, test } from "vitest";
import { allocate, InputError } from "../src/index.js";
import { inputOf } from "./support/markets.js";

const problemsOf = (input, options?) =>
  allocate(input, options).then(
    () => [],
    (error) => error.problems,
  );

test("all problems come at once, each with its place, cause and remedy", async () => {
  const input = {
    schools: [
      { id: "North", capacity: 1, levels: ["vwo"] },
      { id: "North", capacity: 1 },
      { id: "South", capacity: 1.5 },
    ],
    students: [
      { id: "a", choices: ["Nroth", "South", "South"] },
      { id: "a", choices: ["North"], level: "havo", priority: "West" },
    ],
    priorities: [{ school: "South", student: "a", priority: "high" }],
  };
  const problems = await problemsOf(input, { population: 1, metod: "rsd" });
  expect(
    problems.map(({ option, path, cause, remedy }) => `${option ?? path}: ${cause} ${remedy}`),
  ).toEqual([
    "population: It is 1. Use a whole number from 2 to 10,000.",
    'metod: There is no such option. Did you mean "method"?',
    'schools[1]: The school "North" is already in schools[0]. Remove one of the two, or give each school an id of their own.',
    'schools[2]: The capacity of school "South" is 1.5. Give the number of seats as a whole number, 0 or more.',
    'students[0]: Choice 1 of student "a" is "Nroth", which is not a known school. Did you mean "North"?',
    'students[0]: Choice 3 of student "a" is "South", which is also choice 2. List each school once.',
    'students[1]: The student "a" is already in students[0]. Remove one of the two, or give each student an id of their own.',
    'students[1]: Choice 1 of student "a" is "North", which does not admit level "havo": it admits "vwo". Remove the choice, or correct the level.',
    'students[1]: The priority of student "a" is at "West", which is not a known school. Correct the name, or add the school to the schools.',
    'priorities[0]: The priority is "high". Give a number; a lower one is stronger.',
  ]);
});

test("lottery numbers must be complete and distinct, but for twins", async () => {
  const numbered = (...details) =>
    inputOf(
      { A: 1 },
      Object.fromEntries(details.map((extra, id) => [id, { list: "A", ...extra }])),
    );
  expect(await problemsOf(numbered({ lottery: 1 }, {}))).toMatchObject([{ path: "students[1]" }]);
  expect(await problemsOf(numbered({ lottery: 1 }, { lottery: 1 }))).toMatchObject([
    { path: "students[1]" },
  ]);
  expect(
    await problemsOf(numbered({ lottery: 1, twins: "t" }, { lottery: 1, twins: "t" }), {
      method: "rsd",
    }),
  ).toEqual([]);
});

test("a list of 250 works, and a longer one is refused", async () => {
  const listing = (length) => {
    const ids = Array.from({ length }, (_, school) => `s${school}`);
    return inputOf(Object.fromEntries(ids.map((id, school) => [id, Number(school === 249)])), {
      a: ids.join(" "),
      b: ids.join(" "),
    });
  };
  expect((await allocate(listing(250))).summary).toMatchObject({ rankSum: 250, unplaced: 1 });
  expect(await problemsOf(listing(251))).toHaveLength(2);
});

test("ids that look like numbers or properties stay apart", async () => {
  const ids = ["007", "7", "__proto__", "constructor"];
  const input = {
    schools: ids.map((id) => ({ id, capacity: 1 })),
    students: ids.map((id) => ({ id, choices: [id] })),
  };
  expect((await allocate(input)).allocation).toEqual(
    ids.map((id) => ({ student: id, school: id, rank: 1 })),
  );
});

test("values of any type give a result or an InputError", () => {
  const orJunk = (...good) =>
    fc.oneof(
      { weight: 4, arbitrary: fc.constantFrom(...good) },
      { weight: 1, arbitrary: fc.anything() },
    );
  const tableOf = (fields) =>
    fc.oneof(
      { weight: 9, arbitrary: fc.array(fc.record(fields), { maxLength: 2 }) },
      { weight: 1, arbitrary: fc.anything() },
    );
  const input = fc.record({
    schools: tableOf({
      id: orJunk("A", "B"),
      capacity: orJunk(1),
      levels: orJunk(undefined, ["x"]),
    }),
    students: tableOf({
      id: orJunk("a", "b"),
      choices: orJunk([], ["A"]),
      level: orJunk("x"),
      twins: orJunk("t"),
      priority: orJunk(undefined),
    }),
    priorities: tableOf({ school: orJunk("A"), student: orJunk("a"), priority: orJunk(1) }),
  });
  return fc.assert(
    fc.asyncProperty(
      input,
      fc.record({ seed: orJunk(1), completeList: orJunk(undefined) }),
      async (junk, options) => {
        const outcome = await allocate(junk, options).catch((error) => error);
        if (!(outcome instanceof InputError)) expect(outcome).toHaveProperty("allocation");
      },
    ),
    { numRuns: 1000 },
  );
});

test("a population that would not fit in memory is refused", async () => {
  const students = Array.from({ length: 120_000 }, (_, id) => ({ id: String(id), choices: [] }));
  expect(await problemsOf({ schools: [], students }, { population: 10_000 })).toMatchObject([
    { option: "population", remedy: "Use at most 8,947." },
  ]);
});

import { expect, test } from "vitest";
import { generate, testStrategies } from "../src/index.js";
import { buildProblem } from "../src/model/problem.js";
import { findJustifiedEnvy } from "../src/solve/audit/envy.js";
import { Runner } from "../src/solve/runner/runner.js";
import { settingsOf } from "../src/tasks/simulation/source.js";
import { Tactician } from "../src/tasks/simulation/tactics.js";
import { withPloys } from "../src/tasks/simulation/told-problem.js";
import { inputOf } from "./support/markets.js";

const COHORT = { preset: "paper", siblings: 0.15, zones: 0.4, listLength: 4 };

test.each([0, 0.3])(
  "with ties at %d, a false list keeps the student's class at every school, and the run passes nobody over",
  (ties) => {
    const { schools, students } = generate({ ...COHORT, ties, seed: 1 });
    const priorities = schools.flatMap(({ id }, column) =>
      students.map((one, row) => ({
        school: id,
        student: one.id,
        priority: (row * 7 + column) % 3,
      })),
    );
    const input = { schools, students, priorities };
    const study = { source: { input }, options: {} };
    const problem = buildProblem(input);
    const ploys = new Tactician(problem).ploys("pad");
    const told = withPloys(problem, ploys, study);
    const handedIn = new Map(told.students.map((student) => [student.id, student]));
    const fromFiles = buildProblem({
      ...input,
      students: students.map(({ id }) => handedIn.get(id)),
    });
    const isNew = ([student, { list }]) =>
      list.some(
        (school) => !problem.students[student].choices.includes(problem.schools[school].id),
      );
    expect([...ploys].filter(isNew).length).toBeGreaterThan(10);
    expect(told.priority).toEqual(fromFiles.priority);
    for (const method of ["genetic", "optimal"]) {
      const { positions } = new Runner(told).solveNow(settingsOf(study, method, "1"));
      expect(findJustifiedEnvy(fromFiles, positions, {})).toEqual([]);
    }
  },
);

test("a short list wins a seat from a student of the same class, and never from a stronger one", async () => {
  const gainBeside = async (rival) => {
    const priorities = [
      { school: "A", student: "me", priority: 2 },
      { school: "A", student: "rival", priority: rival },
    ];
    const input = inputOf({ A: 1, B: 1, C: 0, D: 1 }, { me: "A B", rival: "A C D" }, priorities);
    const options = {
      methods: ["optimal", "genetic"],
      tactics: ["shorten"],
      samples: 12,
      draws: 0,
      seed: 1,
    };
    const { methods } = await testStrategies(input, options);
    return methods.map(({ tactics }) => tactics[0].better > 0);
  };
  expect([await gainBeside(2), await gainBeside(1)]).toEqual([
    [true, true],
    [false, false],
  ]);
});

test.each([
  [{}, {}],
  [{ ties: 0.3 }, { objective: "squared" }],
  [{ friends: 0.4 }, {}],
  [{ twins: 0.2 }, {}],
  [{ groups: { a: 1, b: 1 } }, { balanceWeight: 3, balanceTolerance: 0 }],
])("genetic gets the same figures beside optimal as alone, with %j and %j", async (cohort, own) => {
  const input = generate({ ...COHORT, ...cohort, seed: 1 });
  const options = { ...own, tactics: ["pad"], samples: 2, draws: 1, seed: 1 };
  const figuresAmong = async (methods) =>
    (await testStrategies(input, { ...options, methods })).methods.at(-1);
  expect(await figuresAmong(["optimal", "genetic"])).toEqual(await figuresAmong(["genetic"]));
});

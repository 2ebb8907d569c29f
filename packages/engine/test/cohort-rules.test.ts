import { expect, test } from "vitest";
import { prioritiesCsv, readDemand, schoolsCsv, studentsCsv } from "../src/formats.js";
import { allocate, generate, simulate } from "../src/index.js";
import { inputsFrom } from "../src/tasks/simulation/source.js";
import { file, plain, read } from "./support/files.js";

const CITY = { scale: 0.1, twins: 0.1, groups: { a: 1, b: 1 }, seed: "1" };
const RULES = { ties: 0.3, minimum: 0.6 };

test("ties and minimums leave the rest of a cohort as it was", () => {
  const { schools, students } = generate({ ...CITY, ...RULES });
  expect({
    schools: schools.map(({ minimum, ...school }) => school),
    students: students.map(({ ranks, ...student }) => student),
    seed: "1",
  }).toEqual(generate(CITY));
  expect(schools.map(({ minimum = 0 }) => minimum)).toEqual(
    schools.map(({ capacity }) => Math.round(0.6 * capacity)),
  );
  expect(generate({ ...CITY, ties: 0, minimum: 0 })).toEqual(generate(CITY));
});

test("choices tie as often as asked, and twins have the same ties", () => {
  const { students } = generate({ ...CITY, ...RULES });
  const sum = (count) => students.reduce((total, student) => total + count(student), 0);
  const tied = sum(({ choices, ranks }) => (ranks ? choices.length - ranks.at(-1) : 0));
  expect(tied / sum(({ choices }) => choices.length - 1)).toBeCloseTo(0.3, 1);
  const twins = students.filter((student) => student.twins);
  const ranksOf = (parity) =>
    twins.filter((_, row) => row % 2 === parity).map(({ ranks }) => ranks);
  expect(ranksOf(0).some(Boolean)).toBe(true);
  expect(ranksOf(0)).toEqual(ranksOf(1));
});

test.each([0.3, 1])("a cohort with ties at %d comes back from its files", async (ties) => {
  const { seed, ...cohort } = generate({ ...CITY, ...RULES, ties });
  const { input } = await read({ schools: schoolsCsv(cohort), students: studentsCsv(cohort) });
  expect(plain(input)).toEqual(plain(cohort));
});

test("a study draws the rules that generate draws", () => {
  const { seed, ...cohort } = { ...CITY, ...RULES };
  expect(generate({ ...cohort, seed })).toMatchObject(inputsFrom({ cohort })(seed));
});

test("the rules in a demand table grow with the city, and the option replaces its minimums", async () => {
  const { demand } = await readDemand({
    demand: file(
      "demand.csv",
      `school,capacity,institution,minimum,institution_capacity,reserved_a,first_choices,second_choices,third_choices
A,10,I,4,15,3,12,8,0\nB,10,I,,15,,8,12,0`,
    ),
    levels: file("levels.csv", "level,students,list_length\nvwo,20,1"),
  });
  const schoolsOf = (options) => plain(generate({ ...CITY, demand, scale: 2, ...options })).schools;
  const shared = { capacity: 20, institution: "I", institutionCapacity: 30 };
  expect(schoolsOf({})).toEqual([
    { id: "A", ...shared, minimum: 8, reserved: { a: 6 } },
    { id: "B", ...shared },
  ]);
  expect(schoolsOf({ minimum: 0.5 })).toMatchObject([{ minimum: 10 }, { minimum: 10 }]);
});

const CLASSES = { siblings: 0.15, zones: 0.4 };

test("classes leave the students and their lists as they were, and take the place of the priority column", () => {
  const { priorities, ...cohort } = generate({ ...CITY, ...CLASSES });
  expect(cohort).toEqual(generate({ ...CITY, priorityShare: 0 }));
  expect(generate({ ...CITY, siblings: 0, zones: 0 })).toEqual(generate(CITY));
  expect(generate({ ...CITY, ...CLASSES, priorityShare: 0.1 })).toEqual({
    ...generate({ ...CITY, priorityShare: 0.1 }),
    priorities,
  });
});

test("classes are as common as asked, and twins hold the same ones", () => {
  const { students, priorities } = generate({ ...CITY, ...CLASSES, scale: 0.5 });
  const held = new Map(priorities.map((row) => [`${row.student} ${row.school}`, row.priority]));
  const classesOf = ({ id, choices }) => choices.map((school) => held.get(`${id} ${school}`));
  const shareAt = (position, priority) =>
    students.filter((student) => classesOf(student)[position] === priority).length /
    students.length;
  expect(shareAt(0, 1) + shareAt(1, 1)).toBeCloseTo(0.15, 1.5);
  expect(shareAt(2, 1)).toBe(0);
  expect(shareAt(2, 2)).toBeCloseTo(0.4, 1.3);
  expect(shareAt(3, 2)).toBeCloseTo(0.2, 1.3);
  const twins = students.filter((student) => student.twins).map(classesOf);
  expect(twins.filter((_, row) => row % 2)).toEqual(twins.filter((_, row) => row % 2 === 0));
});

test("shorter lists keep their classes", () => {
  const rowsOf = (listLength) => generate({ ...CITY, ...CLASSES, listLength }).priorities;
  const longer = new Set(rowsOf(5).map((row) => JSON.stringify(row)));
  expect(rowsOf(2).map((row) => longer.has(JSON.stringify(row)))).toEqual(
    rowsOf(2).map(() => true),
  );
});

test("a cohort with classes comes back from its files", async () => {
  const { seed, ...cohort } = generate({ ...CITY, ...CLASSES });
  const { input } = await read({
    schools: schoolsCsv(cohort),
    students: studentsCsv(cohort),
    priorities: prioritiesCsv(cohort),
  });
  expect(plain(input)).toEqual(plain(cohort));
});

test("every run of a study has the classes that generate draws", async () => {
  const cohort = { scale: 0.1, ...CLASSES };
  const study = await simulate(cohort, { methods: ["da-stb"], runs: 3, seed: "1" });
  let sum = 0;
  for (const seed of ["1/1", "1/2", "1/3"]) {
    const { summary } = await allocate(generate({ ...cohort, seed }), { method: "da-stb", seed });
    sum += summary.meanRank;
  }
  expect(study.results[0].measures.meanRank.mean).toBeCloseTo(sum / 3, 9);
});

test.each(["ties", "minimum", "siblings", "zones"])("%s above 1 is refused", (name) => {
  expect(() => generate({ [name]: 2 })).toThrow(name);
});

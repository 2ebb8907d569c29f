import { expect, test } from "vitest";
import { readDemand, schoolsCsv, studentsCsv } from "../src/formats.js";
import { generate } from "../src/index.js";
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

test.each(["ties", "minimum"])("%s above 1 is refused", (name) => {
  expect(() => generate({ [name]: 2 })).toThrow(name);
});

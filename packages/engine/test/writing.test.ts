import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import {
  allocationReport,
  comparisonReport,
  readAllocation,
  schoolsCsv,
  simulationReport,
  studentsCsv,
  writeAllocation,
} from "../src/formats.js";
import { allocate, compare, generate, simulate } from "../src/index.js";
import { file, read } from "./support/files.js";
import { inputOf } from "./support/markets.js";
import { sheetsOf } from "./support/workbooks.js";

const AWKWARD = [
  "=1+1",
  "+31",
  "-",
  "@x",
  "'=kept",
  "'plain",
  '="007"',
  "007",
  "NA",
  'a "b", c',
  "a;=b",
  "two\nlines",
  "é€",
  "_x0041_",
  "<b>&",
  "x;=1+1;y",
  'x;"=1',
  "x;'=1",
  "a,-b\t@c",
  "line\n=2+2",
  "c\vd",
  "Ren\uFFFD",
  "a\x7F\x90\uFFFEb",
  "_x0041\x01",
  "1,5",
];
const awkward = {
  schools: AWKWARD.map((id) => ({ id, capacity: 1 })),
  students: [...AWKWARD.map((id) => ({ id, choices: [id] })), { id: "unplaced", choices: [] }],
};
const text = (bytes) => new TextDecoder().decode(bytes);

test.each(["csv", "json", "xlsx"])(
  "an allocation written as %s reads back unchanged",
  async (format) => {
    const result = await allocate(awkward, { seed: 1 });
    const { allocation } = await readAllocation(
      file("out", await writeAllocation(awkward, result, format)),
      awkward,
    );
    expect(allocation).toMatchObject(result.allocation);
  },
);

test.each([
  ["awkward names", awkward],
  [
    "a generated cohort",
    generate({ seed: 1, scale: 0.02, twins: 0.2, friends: 0.2, groups: { a: 1, b: 1 } }),
  ],
])("input files with %s read back unchanged", async (_, { schools, students }) => {
  const { input } = await read({
    schools: schoolsCsv({ schools }),
    students: studentsCsv({ students }),
  });
  expect(input).toMatchObject({ schools, students });
});

test("nothing in a CSV or a workbook can run as a formula", async () => {
  const result = await allocate(awkward, { seed: "=seed" });
  const csv = text(await writeAllocation(awkward, result));
  expect(csv).toContain("'=1+1,'=1+1,1");
  expect(csv).not.toMatch(/(^|,)"?[=+\-@]/m);
  const sheets = Object.entries(unzipSync(await writeAllocation(awkward, result, "xlsx"))).filter(
    ([path]) => /sheet\d\.xml$/.test(path),
  );
  expect(sheets.map(([, xml]) => /<f[ >]/.test(strFromU8(xml)))).toEqual([false, false, false]);
});

test.each([",", ";", "tab"])(
  "a CSV file split by %j reads back, and holds no formula wherever a spreadsheet splits it",
  async (csvSeparator) => {
    const students = awkward.students.map((student, index) => ({
      ...student,
      lottery: index / 16,
    }));
    const written = studentsCsv({ students }, { csvSeparator });
    const schools = schoolsCsv(awkward, { csvSeparator });
    expect((await read({ schools, students: written })).input).toMatchObject({
      ...awkward,
      students,
    });
    expect(written).not.toMatch(/[,;\t\n]"*[=+\-@]/);
  },
);

test("semicolons come with decimal commas, and no other separator is taken", () => {
  const students = [{ id: "1.5", lottery: 0.125, choices: ["a, b"] }];
  expect(studentsCsv({ students }, { csvSeparator: ";" })).toBe(
    'student;lottery;choice1\n1.5;0,125;"a, b"\n',
  );
  expect(() => studentsCsv({ students }, { csvSeparator: ":" })).toThrow("csvSeparator");
});

test("extra columns are carried along only when asked for", async () => {
  const students = "student,Name,rank,choice1\na,=x,9,Zuid’s\n";
  const written = async (carry) => {
    const { input } = await read({ students }, { carry });
    return text(await writeAllocation(input, await allocate(input)));
  };
  expect(await written(false)).toBe("student,school,rank\na,Zuid’s,1\n");
  expect(await written(["name", "rank"])).toBe(
    "student,school,rank,Name,rank (input)\na,Zuid’s,1,'=x,9\n",
  );
  expect(await written(true)).toBe(await written(["name", "rank"]));
});

test("a workbook has sheets for the students, the schools and the summary", async () => {
  const input = inputOf({ A: 1, B: 3 }, { a: "A", b: "A B" });
  const sheets = sheetsOf(await writeAllocation(input, await allocate(input), "xlsx"));
  expect(sheets.map(({ sheet }) => sheet)).toEqual(["Students", "Schools", "Summary"]);
  expect(sheets[1].data.slice(1)).toEqual([
    ["A", 1, 1, 0, 2, 1],
    ["B", 3, 1, 2, 0, 0],
  ]);
  expect(sheets[2].data).toContainEqual(["rank sum", 3]);
});

test("reports keep users' text as text, load nothing, and hold no broken figure", async () => {
  const tag = '<img src="x">';
  const hostile = {
    schools: [{ id: tag, capacity: 1 }],
    students: ["a", "b"].map((id) => ({ id, level: tag, choices: [tag] })),
  };
  for (const input of [hostile, inputOf({ A: 0 }, { a: "" })]) {
    const reports = [
      allocationReport(input, await allocate(input, { seed: tag })),
      comparisonReport(input, await compare(input, { seed: tag, draws: 2 })),
      simulationReport(await simulate(input, { seed: tag, runs: 2 })),
    ];
    for (const report of reports) {
      expect(report).toContain("&#60;img src=&#34;x&#34;&#62;");
      expect(report).not.toMatch(/<img|<script|<link|https?:|NaN|undefined|Infinity/);
    }
  }
});

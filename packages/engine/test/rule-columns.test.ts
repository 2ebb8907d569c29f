import { describe, expect, test } from "vitest";
import { writeTemplate } from "../src/files/write/template.js";
import { toXlsx } from "../src/files/write/xlsx.js";
import {
  readAllocation,
  readInput,
  schoolsCsv,
  studentsCsv,
  writeAllocation,
} from "../src/formats.js";
import { allocate } from "../src/index.js";
import { inputDigests } from "../src/tasks/receipt/digests.js";
import { file, messageOf, plain, read } from "./support/files.js";
import { odsOf, xlsxOf } from "./support/workbooks.js";

const SCHOOLS = "school,capacity\nArt,4\nBand,4\nChess,4\n";
const STUDENTS = "student,group,choice1,choice2\na,t,Art,Band\nb,Low SES,Band,Art\n";

const withColumn = (header, ...cells) =>
  `school,capacity,institution,${header}\n${["Art", "Band"].map((id, row) => `${id},4,I,${cells[row] ?? ""}`).join("\n")}`;
const schoolsOf = async (schools, options?) =>
  plain((await read({ schools, students: STUDENTS }, options)).input).schools;
const studentsOf = async (students, options?, schools = SCHOOLS) =>
  plain((await read({ schools, students }, options)).input).students;

describe("the rules of schools", () => {
  test.each([
    ["minimum", { minimum: 2 }],
    ["Minimum aantal", { minimum: 2 }],
    ["Min. deelnemers", { minimum: 2 }],
    ["MINIMAAL", { minimum: 2 }],
    ["Minimum number of students", { minimum: 2 }],
    ["institution_capacity", { institutionCapacity: 2 }],
    ["Capaciteit instelling", { institutionCapacity: 2 }],
    ["Instellingscapaciteit", { institutionCapacity: 2 }],
    ["reserved_t", { reserved: { t: 2 } }],
    ["Gereserveerd_Low SES", { reserved: { "Low SES": 2 } }],
    ["Reserved seats for Low SES", { reserved: { "Low SES": 2 } }],
    ["Gereserveerd voor T", { reserved: { T: 2 } }],
    ["Reserved (t)", { reserved: { t: 2 } }],
  ])("are read under %s", async (header, rule) => {
    const [first] = await schoolsOf(withColumn(header, 2, 2));
    expect(first).toEqual({ id: "Art", capacity: 4, institution: "I", ...rule });
  });

  test("are absent for an empty cell, a minimum or reserve of 0, and no limit", async () => {
    const schools = withColumn("minimum,reserved_t,institution_capacity", "0,0,onbeperkt", ",-,");
    expect((await schoolsOf(schools)).map(Object.keys)).toEqual(
      Array(2).fill(["id", "capacity", "institution"]),
    );
  });

  test("are never taken for the seats or the name", async () => {
    const schools =
      "Reserved t,Kurs,Min.,Capaciteit instelling,Anzahl,instelling\n1,Art,2,7,4,I\n2,Band,3,7,5,I";
    expect(await schoolsOf(schools)).toMatchObject([
      { id: "Art", capacity: 4, minimum: 2, institutionCapacity: 7, reserved: { t: 1 } },
      { id: "Band", capacity: 5 },
    ]);
    expect(await messageOf(schoolsOf("school,institution_capacity\nArt,4\nBand,4"))).toContain(
      'needs a column "capacity"',
    );
  });

  test("give one digest in any order of their columns", async () => {
    const [one, other] = await Promise.all(
      [
        withColumn("reserved_t,reserved_Low SES", "1,2"),
        withColumn("reserved_Low SES,reserved_t", "2,1"),
      ].map(async (schools) => inputDigests((await read({ schools, students: STUDENTS })).input)),
    );
    expect(one).toEqual(other);
  });

  test.each([
    [withColumn("minimun", 2), 'row 1: The column D ("minimun") looks like the rule minimum'],
    [withColumn("institution_capcity", 2), "looks like the rule institution_capacity"],
    [withColumn("reserved", 2), "with the group's name for GROUP"],
    [withColumn("Reserved seats", 2), "looks like the rule reserved_GROUP"],
    [withColumn("reseved_t", 2), "looks like the rule reserved_GROUP"],
    [withColumn("reserved_t,Reserved T", "1,1"), 'could each be "reserved_t"'],
    [withColumn("minimum", "1.200"), 'row 2: The minimum "1.200" could mean 1200 or 1.2'],
  ])("are refused in %j", async (schools, message) => {
    expect(await messageOf(schoolsOf(schools))).toContain(message);
  });

  test("in other words are asked about, and a minimum age is not", async () => {
    const schools = withColumn("Mindestteilnehmer,Minimum age,Maximum", "2,12,4");
    await expect(read({ schools, students: STUDENTS })).rejects.toMatchObject({
      problems: [
        { code: "column-may-count", params: { resembles: "minimum", column: { letters: "D" } } },
      ],
    });
  });

  test("can be named and ignored, and the reading shows them", async () => {
    const schools = withColumn("Quorum,Samen,Doelgroep,minimun,reserved_x", "2,6,1,9,9", "2,6");
    const { input, understood } = await read(
      { schools, students: STUDENTS },
      {
        columns: { minimum: "Quorum", institution_capacity: "Samen", reserved_T: "Doelgroep" },
        ignore: ["minimun", "reserved_x"],
      },
    );
    expect(input.schools[0]).toMatchObject({ minimum: 2, institutionCapacity: 6 });
    expect(input.schools[0].reserved).toEqual({ T: 1 });
    expect(understood.sentences[0]).toContain(
      '"Quorum" as minimum, "Samen" as institution_capacity, "Doelgroep" as reserved_T',
    );
  });

  test("count for each row of a merged cell", async () => {
    const rows = [
      ["school", "capacity", "institution", "institution_capacity"],
      ["Art", "4", "I", "6"],
      ["Band", "4", "I"],
    ];
    const xlsx = await xlsxOf(
      rows
        .map(
          (row, index) =>
            `<row r="${index + 1}">${row.map((text, column) => `<c r="${"ABCD"[column]}${index + 1}" t="inlineStr"><is><t>${text}</t></is></c>`).join("")}</row>`,
        )
        .join(""),
      { after: '<mergeCells><mergeCell ref="D2:D3"/></mergeCells>' },
    );
    const ods = odsOf(
      rows
        .map(
          (row) =>
            `<t:table-row>${row.map((text) => `<t:table-cell${text === "6" ? ' t:number-rows-spanned="2"' : ""} o:value-type="string"><x:p>${text}</x:p></t:table-cell>`).join("")}</t:table-row>`,
        )
        .join(""),
    );
    for (const schools of [xlsx, ods]) {
      const { input } = await readInput({ schools, students: file("students.csv", STUDENTS) });
      expect(input.schools.map((school) => school.institutionCapacity)).toEqual([6, 6]);
    }
  });
});

describe("the rules of students", () => {
  const RULES = "fixed_school,guaranteed_school,refused_by";
  const DUTCH = "Vaste school,Garantieschool,Geweigerd door";
  const [A, B, C] = ["chess,,", ",CHESS,", ",,Art|Chess"];

  test.each(
    Object.entries({
      columns: `student,${RULES},choice1,choice2\na,${A},Art,Band\nb,${B},Art,Band\nc,${C},Art,Band`,
      "unnumbered columns": `${DUTCH},Wie,Liefst,Anders\n${A},a,Art,Band\n${B},b,Art,Band\n${C},c,Art,Band`,
      "a grid": `Naam,${DUTCH},Art,Band\na,${A},1,2\nb,${B},1,2\nc,${C},1,2`,
      "one cell": `Naam,${DUTCH},Lijst\na,${A},Art;Band\nb,${B},Art;Band\nc,${C},Art;Band`,
      "a long table": `student,school,rank,${RULES}\na,Art,1,${A}\na,Band,2,,,\nb,Art,1,,,\nb,Band,2,${B}\nc,Art,1,${C}\nc,Band,2,,,Chess|Art`,
    }),
  )("are read beside %s", async (_, students) => {
    const choices = ["Art", "Band"];
    expect(await studentsOf(students)).toEqual([
      { id: "a", choices, fixedSchool: "Chess" },
      { id: "b", choices, guaranteedSchool: "Chess" },
      { id: "c", choices, refusedBy: ["Art", "Chess"] },
    ]);
  });

  test.each([
    ["Art; band", ["Art", "Band"]],
    ["Art, Band|Art", ["Art", "Band"]],
    ["Noord, havo", ["Noord, havo"]],
    ["Noord, havo, Art", ["Noord, havo", "Art"]],
    ["X|Y|Art", ["X|Y", "Art"]],
    ["Kunst", ["Art"]],
    ["geen", undefined],
  ])("refused_by %j is %j", async (cell, refusedBy) => {
    const [student] = await studentsOf(
      `student,choice1,refused_by\na,Chess,"${cell}"`,
      { aliases: { Kunst: "Art" } },
      `${SCHOOLS}"Noord, havo",1\nX|Y,1`,
    );
    expect(student.refusedBy).toEqual(refusedBy);
  });

  // Whether the checks then refuse the input is not the reader's affair.
  test.each([
    ["fixed_school", "Drama"],
    ["fixed_school", "x"],
    ["guaranteed_school", "yes"],
    ["refused_by", "Drama"],
    ["refused_by", "Art, Band, Chess"],
  ])("a lenient reading does not lose %s %j", async (header, cell) => {
    const outcome = await studentsOf(
      `student,choice1,${header}\na,Art,"${cell}"`,
      { lenient: true },
      `${SCHOOLS}"Art, Band",1`,
    ).then(JSON.stringify, ({ message }) => message);
    expect(outcome).toContain(`"${cell}"`);
  });

  test.each([
    ["student,choice1,fixed_shcool\na,Art,Band", "looks like the rule fixed_school"],
    ["Wie,Liefst,Gegarandeerde shool\na,Art,Band", "looks like the rule guaranteed_school"],
    ["Wie,Lijst,refuse_by\na,Art;Band,Art;Chess", "looks like the rule refused_by"],
    ["student,fixed_school\na,Art", 'needs a column "choice1"'],
    [
      "student,school,rank,refused_by\na,Art,1,Art\na,Band,2,Band",
      'row 3: The refused_by of student "a" is "Band" here, but "Art"',
    ],
  ])("are refused in %j", async (students, message) => {
    expect(await messageOf(studentsOf(students, { carry: true }))).toContain(message);
  });

  test("are not carried along, and one in other words is asked about though it is", async () => {
    const students =
      "student,choice1,choice2,Last school,Garantie,fixed_school\na,Art,Band,P,ja,Art";
    const files = { schools: SCHOOLS, students };
    expect(await messageOf(read(files, { carry: true }))).toContain("about a guaranteed school");
    const { input } = await read(files, {
      carry: ["Last school", "Garantie"],
      ignore: ["Garantie"],
    });
    expect(input.students[0].extra).toEqual({ "Last school": "P", Garantie: "ja" });
  });

  test.each(["fixed_school", "fixedSchool"])("can be named as %s, and ignored", async (name) => {
    const options = { columns: { [name]: "Moet naar" }, ignore: ["refused_by"] };
    expect(await studentsOf("Wie,Liefst,Moet naar,refused_by\na,Art,Band,Chess", options)).toEqual([
      { id: "a", choices: ["Art"], fixedSchool: "Band" },
    ]);
  });
});

describe("an input with every rule", () => {
  const INPUT = {
    schools: [
      { id: "A", capacity: 4, institution: "I", minimum: 2, institutionCapacity: 6 },
      { id: "B", capacity: 4, institution: "I", institutionCapacity: 6, reserved: { t: 1 } },
      { id: "A|B", capacity: 4, reserved: { "Low SES": 2, t: 1 } },
      { id: "C, D", capacity: 4 },
    ],
    students: [
      { id: "a", choices: ["A", "B", "A|B"], ranks: [1, 1, 2], group: "t" },
      { id: "b", choices: ["A|B", "C, D"], ranks: [1, 1], group: "Low SES", refusedBy: ["A", "B"] },
      { id: "c", choices: [], fixedSchool: "C, D" },
      { id: "d", choices: ["B", "A"], guaranteedSchool: "A|B", refusedBy: ["C, D"] },
    ],
  };
  const fromJson = (content) => readInput({ input: file("in.json", JSON.stringify(content)) });

  test.each(
    Object.entries({
      CSV: () => read({ schools: schoolsCsv(INPUT), students: studentsCsv(INPUT) }),
      "CSV with semicolons": () =>
        read({
          schools: schoolsCsv(INPUT, { csvSeparator: ";" }),
          students: studentsCsv(INPUT, { csvSeparator: ";" }),
        }),
      xlsx: async () => readInput({ input: file("in.xlsx", await writeTemplate(INPUT)) }),
      JSON: () => fromJson(INPUT),
    }),
  )("comes back from %s", async (_, roundTrip) => {
    const { input, warnings } = await roundTrip();
    expect([plain(input), warnings]).toEqual([INPUT, []]);
  });

  test("JSON may spell the fields as the columns do", async () => {
    const { input } = await fromJson({
      schools: ["A", "B"].map((id) => ({
        id,
        capacity: 4,
        institution: "I",
        institution_capacity: 6,
        reserved_t: 1,
        reserved: null,
      })),
      students: [
        { id: "a", choices: ["A"], ranks: null, group: "t", fixed_school: "A" },
        { id: "b", choices: ["A"], guaranteed_school: "A", refused_by: ["B"] },
      ],
    });
    expect(input).toMatchObject({
      schools: Array(2).fill({ institutionCapacity: 6, reserved: { t: 1 } }),
      students: [{ fixedSchool: "A" }, { guaranteedSchool: "A", refusedBy: ["B"] }],
    });
  });

  test.each([[[1]], [[2, 1]], [[0, 1]], [[1, "1"]], ["1|1"]])(
    "JSON with the ranks %j for two choices is refused",
    async (ranks) => {
      const students = [{ id: "a", choices: ["A", "B"], ranks }];
      expect(await messageOf(fromJson({ ...INPUT, students }))).toMatch(
        /"students", \w+ 1: The ranks .* do not fit the choices/,
      );
    },
  );
});

test.each(["csv", "json", "xlsx"])(
  "a school without a rank is written to %s and read back",
  async (format) => {
    const { input } = await read({ schools: SCHOOLS, students: STUDENTS });
    const { summary } = await allocate(input, { method: "rsd", seed: "1" });
    const allocation = [
      { student: "a", school: "Chess", rank: null },
      { student: "b", school: "Band", rank: 1 },
    ];
    const bytes = await writeAllocation(input, { allocation, summary }, format);
    const back = await readAllocation(file(`out.${format}`, bytes), input);
    expect(back.allocation).toMatchObject(allocation);
  },
);

describe("the digest of files without rules", () => {
  const RULED = {
    "a minimum": { schools: "school,capacity,minimum\nArt,4,2\nBand,4,\nChess,4," },
    "reserved seats": { schools: "school,capacity,reserved_t\nArt,4,2\nBand,4,\nChess,4," },
    "a fixed school": {
      students: STUDENTS.replace("choice2", "choice2,fixed_school").replace("Band", "Band,Band"),
    },
    "a tie that was dropped": {
      students: STUDENTS.replace("choice2", "choice2,choice3").replace(
        ",Art,Band",
        ",Art,Band,Chess|Drama",
      ),
    },
    "ranks in JSON": {
      students: JSON.stringify([
        { id: "a", group: "t", choices: ["Art", "Band"], ranks: [1, 1] },
        { id: "b", group: "Low SES", choices: ["Band", "Art"] },
      ]),
    },
  };

  test.each(Object.entries(RULED))("changes with %s", async (_, ruled) => {
    const digests = inputDigests((await read({ schools: SCHOOLS, students: STUDENTS })).input);
    const { schools = SCHOOLS, students = STUDENTS } = ruled;
    const files = { schools: file("schools", schools), students: file("students", students) };
    expect(inputDigests((await readInput(files, { lenient: true })).input)).not.toEqual(digests);
  });
});

test("a fault of a missing header is reported in row 1", async () => {
  const students = file(
    "s.xlsx",
    await toXlsx({
      Sheet: [
        ["a", "Art", "Band"],
        ["b", "Band", "Art"],
      ],
    }),
  );
  const files = { schools: file("schools.csv", SCHOOLS), students };
  expect(await messageOf(readInput(files, { scores: true }))).toContain("row 1: The lists name");
});

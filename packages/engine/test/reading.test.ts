import { describe, expect, test } from "vitest";
import { readDemand, readInput } from "../src/formats.js";
import { CONTENT, contentOf, file, messageOf, read, SCHOOLS, STUDENTS } from "./support/files.js";

const eachLine = (change) => (text) => text.trimEnd().split("\n").map(change).join("\n");

test.each(
  Object.entries({
    "a byte-order mark": (text) => `\uFEFF${text}`,
    "UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
    "UTF-16 big-endian": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
    "UTF-16 without a mark": (text) => Buffer.from(text, "utf16le"),
    "Windows-1252": (text) => Buffer.from(text.replaceAll("’", "\x92"), "latin1"),
    semicolons: (text) => text.replaceAll(",", ";"),
    tabs: (text) => text.replaceAll(",", "\t"),
    "a sep line": (text) => `sep=;\r\n${text.replaceAll(",", ";")}`,
    "Windows line ends": (text) => text.replaceAll("\n", "\r\n"),
    "old Mac line ends": (text) => text.replaceAll("\n", "\r"),
    "mixed line ends": (text) => text.replace("\n", "\r\n"),
    "title rows with commas above semicolons": (text) =>
      `Export, 2027, final\n\nSchool;\n${text.replaceAll(",", ";")}`,
    "empty rows": (text) => text.replaceAll("\n", "\n,,\n\n"),
    "trailing empty columns": eachLine((line) => `${line},,,`),
    "extra columns": eachLine((line, row) =>
      row === 0 ? `Note,${line},Mail` : `"a, b",${line},x`,
    ),
    "columns in reverse": eachLine((line) => line.split(",").reverse().join()),
    "quoted cells": eachLine((line) => `"${line.replaceAll(",", '","')}"`),
    "spaces around cells": (text) => text.replaceAll(",", " , "),
    "decomposed accents": (text) => text.normalize("NFD"),
    "no-break spaces": (text) => text.replaceAll(" ", "\u00A0"),
    "a code fence": (text) => `\`\`\`csv\n${text}\`\`\`\n`,
    "ids kept as formulas": (text) => text.replace("007", '"=""007"""'),
  }),
)("files with %s read as clean ones", async (_, save) => {
  expect(contentOf(await read({ schools: save(SCHOOLS), students: save(STUDENTS) }))).toEqual(
    CONTENT,
  );
});

test.each([
  ["Leerling,Keuze 1,KEUZE_2,keuze3", "School,Capaciteit"],
  ["Leerlingnummer,1e keuze,2e keuze,3de keuze", "SCHOOL , plaatsen"],
  ["Student ID,Voorkeur 1,Voorkeur 2,Voorkeur 3", "Naam,Aantal plaatsen"],
  ["student,1st choice,2nd Choice,Third choice", "school,Seats"],
])("the headers %s are understood", async (studentHeader, schoolHeader) => {
  const files = {
    schools: SCHOOLS.replace(/.*/, schoolHeader),
    students: STUDENTS.replace(/.*/, studentHeader),
  };
  expect(contentOf(await read(files))).toEqual(CONTENT);
});

test.each(
  Object.entries({
    "other spellings of schools":
      "student,choice1,choice2,choice3\n007,CAFÉ  NOORD,zuid’s,oost\n7,Zuid’s\nb,Oost,cafénoord",
    "gaps and words for no choice":
      "student,choice1,choice2,choice3,choice4\n007,Café Noord,-,Zuid’s,Oost\n7,,NA,Zuid’s,n.v.t.\nb,Oost,,,Café Noord",
    "choice 10 before choice 9":
      "student,choice1,choice10,choice9\n007,Café Noord,Oost,Zuid’s\n7,Zuid’s\nb,Oost,Café Noord",
    "a row for each choice":
      "student;school;rank\n007;Oost;10\n7;Zuid’s;1\n007;Café Noord;1,0\nb;Café Noord;2\n007;Zuid’s;9\nb;Oost;1",
    "a column for each school":
      "student,Oost,Café Noord,Zuid’s,age\n007,3,1,2,12\n7,,-,1,11\nb,1,2,,12",
    "a form's grid":
      "Timestamp,student,Rank [Oost],Rank [Café Noord],Rank [Zuid’s]\nx,007,3rd choice,1e keuze,2\nx,7,,,1\nx,b,1,2,",
  }),
)("lists with %s read as wide ones", async (_, students) => {
  expect(contentOf(await read({ students }))).toEqual(CONTENT);
});

test("Dutch details, a name beside the number, and decimal capacities are read", async () => {
  const { input, warnings } = await read({
    schools: "school;capaciteit;advies\nA;28,0;havo|vwo\nNA;28.0;",
    students:
      "leerling;leerlingnummer;advies;voorrang;lotnummer;keuze 1;keuze 2\nSome name;01;VWO;a;0,5;A;NA",
    priorities: "school;leerling;voorrang\nna;01;2",
  });
  expect(input).toMatchObject({
    schools: [{ capacity: 28, levels: ["havo", "vwo"] }, { capacity: 28 }],
    students: [{ id: "01", level: "VWO", priority: "A", lottery: 0.5, choices: ["A", "NA"] }],
    priorities: [{ school: "NA", student: "01", priority: 2 }],
  });
  expect(warnings).toEqual(['students.csv: not used: "leerling".']);
});

test("JSON holds one table or all of them", async () => {
  const schools = CONTENT.schools.map(([id, capacity]) => ({ id, capacity }));
  const students = CONTENT.students.map(([id, ...choices]) => ({
    id: id === "7" ? 7 : id,
    choices,
  }));
  expect(
    contentOf(
      await readInput({
        input: file("all.json", JSON.stringify({ version: 1, schools, students })),
      }),
    ),
  ).toEqual(CONTENT);
  expect(
    contentOf(await read({ schools: JSON.stringify(schools), students: JSON.stringify(students) })),
  ).toEqual(CONTENT);
});

test("unusual headers can be named", async () => {
  const files = { students: STUDENTS.replace(/.*/, "Code,Wish A,Wish B,Wish C") };
  const columns = { student: "code", choice1: "Wish A", choice2: "Wish B", choice3: "Wish C" };
  expect(contentOf(await read(files, { columns }))).toEqual(CONTENT);
  expect(await messageOf(read(files, { columns: { ...columns, level: "Advice 2" } }))).toContain(
    'has the header "Advice 2"',
  );
});

describe("what is ambiguous is refused with its cause", () => {
  const students = (rows) => ({ students: `student,choice1,choice2\n${rows}` });
  test.each([
    [
      students("a,Oost\n\nb,Cafe Nord"),
      'students.csv, row 4: Choice 1 of student "b" is "Cafe Nord", which is not a known school. Did you mean "Café Noord"?',
    ],
    [students("a,Oost\na,Oost"), 'students.csv, row 3: The student "a" is already in row 2.'],
    [students("a,Oost,oost"), 'row 2: Choice 2 of student "a" is "Oost", which is also choice 1.'],
    [students("a,#REF!"), '"#REF!", which is not a known school'],
    [students(",Oost"), "row 2: The student's id is empty."],
    [students("a,Oost,,Zuid’s"), 'row 2: There is "Zuid’s" in column D, which has no header.'],
    [students('a,"Oost\nb,Oost'), "row 2: A quotation mark opens a cell"],
    [
      { students: "student,school,rank\na,Oost,1\nb,Oost,1\na,West,2" },
      'row 4: Choice 2 of student "a" is "West"',
    ],
    [
      { students: "student,school,rank,level\na,Oost,1,x\na,Zuid’s,2,y" },
      'row 3: The level of student "a" is "y" here, but "x"',
    ],
    [{ students: "student,Oost,Zuid’s\na,top,1" }, 'The rank given to "Oost" is "top".'],
    [{ students: "student,Oost,Cafe Nord\na,2,1" }, 'Did you mean "Café Noord"?'],
    [
      { students: "student,choice1,chioce2,choice3\na,Oost" },
      'The column C ("chioce2") looks like a choice.',
    ],
    [{ students: "student,choice1,keuze 1\na,Oost,Zuid’s" }, 'could each be "choice1"'],
    [
      { students: "choice1,choice2\nOost,Zuid’s" },
      'needs a column "student", but the headers here are "choice1", "choice2"',
    ],
    [{ students: Buffer.from("d0cf11e0a1b11ae1", "hex") }, "It is an old Excel file (.xls)"],
    [{ students: "<html><table>" }, "It is a web page"],
    [{ students: '{"version": 2, "students": []}' }, "format version 2"],
    [{ students: '[\n{"id": 1,]' }, "row 2: It is not valid JSON"],
    [{ students: " \n" }, "It is empty."],
    [
      { schools: "school;capacity\nOost;1.200" },
      'row 2: The capacity "1.200" could mean 1200 or 1.2.',
    ],
    [
      { schools: "school,capacity\nOost,many" },
      'schools.csv, row 2: The capacity of school "Oost" is "many".',
    ],
    [{ schools: `${SCHOOLS.trimEnd()}\nTotaal,4` }, '"Totaal" looks like the sum of other rows.'],
    [{ schools: "school,capacity\n" }, "There is no school below the header."],
  ])("%#: %j", async (files, message) => {
    expect(await messageOf(read(files))).toContain(message);
  });

  test.each([
    ["", "levels.csv, row 1: There is no level below the header."],
    ["vwo,9,1\nTotal,9,1", 'levels.csv, row 3: The row "Total" looks like the sum of other rows.'],
  ])("levels %j", async (rows, message) => {
    const header = "school,capacity,levels,first_choices,second_choices,third_choices";
    const demand = file("demand.csv", `${header}\nOost,9,vwo,9,0,0`);
    const levels = file("levels.csv", `level,students,list_length\n${rows}`);
    expect(await messageOf(readDemand({ demand, levels }))).toContain(message);
  });
});

test("problems in all files come at once, in the order of their rows", async () => {
  const { problems } = await read({
    schools: "school,capacity\nA,-1\nB,1,000\nA,1",
    students: "student,choice1\na,C\na,A",
    priorities: "school,student\nA,a",
  }).catch((error) => error);
  expect(problems.map(({ file: name, row }) => `${name} ${row}`)).toEqual([
    "schools.csv 2",
    "schools.csv 3",
    "schools.csv 4",
    "students.csv 2",
    "students.csv 3",
    "priorities.csv 1",
  ]);
});

test("lenient reading drops unusable choices and lists each one", async () => {
  const files = {
    schools: "school,capacity,levels\nA,1,x\nB,1,y",
    students: "student,level,choice1,choice2,choice3,choice4\na,y,West,A,B,B",
  };
  const { input, warnings } = await read(files, { lenient: true });
  expect(input.students[0].choices).toEqual(["B"]);
  expect(warnings).toEqual(
    [1, 2, 4].map((choice) =>
      expect.stringMatching(`^students.csv, row 2: Choice ${choice} .* It was dropped.$`),
    ),
  );
});

test.each([
  [
    { schools: Buffer.from("school,capacity\né,1", "latin1"), students: "student,choice1\na,é" },
    "read as Windows-1252",
  ],
  [
    { students: "student,choice1,choice2\na,,Oost" },
    'close a gap in the list of student "a" in row 2',
  ],
  [{ students: "student,choice1\na,Oost\nb" }, 'No school is listed by student "b" in row 3'],
])("an assumption gets a warning: %#", async (files, warning) => {
  expect((await read(files)).warnings).toEqual([expect.stringContaining(warning)]);
});

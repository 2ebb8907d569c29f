import { describe, expect, test } from "vitest";
import { namer } from "../src/entries/private/documents.js";
import { readUnasked } from "../src/files/read.js";
import { readInput } from "../src/formats.js";
import { file, listsIn, questionsOf, read } from "./support/files.js";
import { xlsxOf } from "./support/workbooks.js";

const schools = "school,capacity\nNorth,9\nSouth,9\n";
const readRows = (rows, options?) => read({ schools, students: rows.join("\n") }, options);
const MICROSOFT = "ID,Start time,Completion time,Email,Name";
const sent = (id) => `${id},3/1/27 10:0${id}:00,3/1/27 10:0${id}:30`;

describe.each([
  ["an anonymous form", `${MICROSOFT},Name of child`, (n, name) => `${sent(n)},anonymous,,${name}`],
  [
    "a question headed Name2",
    `${MICROSOFT},Name2`,
    (n, name) => `${sent(n)},p${n}@x.org,Parent ${"ABC"[n - 1]},${name}`,
  ],
  [
    "a second column Name",
    `${MICROSOFT},Name`,
    (n, name) => `${sent(n)},p${n}@x.org,Parent ${"ABC"[n - 1]},${name}`,
  ],
  [
    "a question for whom it is",
    `${MICROSOFT},Who is this form for?`,
    (n, name) => `${sent(n)},p${n}@x.org,Parent ${"ABC"[n - 1]},${name}`,
  ],
  ["children who signed in", MICROSOFT, (n, name) => `${sent(n)},${name[0]}@x.org,${name}`],
  [
    "each parent's address",
    "E-mailadres,Naam van het kind dat u aanmeldt",
    (n, name) => `p${n}@x.nl,${name}`,
  ],
  ["each parent's name", "Name,Child's name", (n, name) => `Parent ${"ABC"[n - 1]},${name}`],
  [
    "a name in two columns",
    "E-mail,Voornaam,Achternaam",
    (n, name) => `p${n}@x.nl,${name.replace(" ", ",")}`,
  ],
  ["a response id", "Response ID,Pupil's name,Remark", (n, name) => `R_${n}x,${name},none`],
  ["only names", "Naam", (_, name) => name],
])("one child twice, with %s", (_, header, cells) => {
  const rows = [
    `${header},First choice`,
    `${cells(1, "Ada Aster")},North`,
    `${cells(2, "Bo Birch")},North`,
    `${cells(3, "Ada Aster")},South`,
  ];
  const firstChoices = async (duplicates) =>
    (await readRows(rows, { duplicates })).input.students.map(({ choices }) => choices[0]).join();

  test("stops the reading, until the option says what counts", async () => {
    await expect(readRows(rows)).rejects.toMatchObject({
      problems: [{ row: 4, params: { rows: [2, 4] } }],
    });
    expect(await firstChoices("first")).toBe("North,North");
    expect(await firstChoices("last")).toBe("North,South");
    expect(await firstChoices("separate")).toBe("North,North,South");
  });

  test("goes by the child's name in letters", async () => {
    const { input } = await readRows(rows, { duplicates: "last", carry: true });
    expect(input.students.map(namer(input))).toEqual(["Bo Birch", "Ada Aster"]);
  });
});

test.each([
  ["Zoë van der Berg", "zoe vanderberg", "b@x.nl"],
  ["Ada Aster", "Aster, Ada", "b@x.nl"],
  ["Sophie Bakker", "Sofie Bakker", "a@x.nl"],
  ["Ada", "Ada Aster", "a@x.nl"],
  ["Ada Aster", "Ada Astre", "a@x.nl"],
])("%s and %s seem one child, with the second sent from %s", async (one, other, address) => {
  const rows = [
    "Email,Name of child,Choice 1",
    `a@x.nl,${one},North`,
    `${address},"${other}",South`,
  ];
  expect(await questionsOf(readRows(rows))).toEqual(["rows-of-one-student 3"]);
});

test.each([
  ["twins under one address", "Email,Name of child", "a@x.nl,Ada Aster", "a@x.nl,Ava Aster"],
  [
    "a parent who signed in twice",
    `${MICROSOFT},Name2`,
    `${sent(1)},a@x.nl,Mia Aster,Ada`,
    `${sent(2)},a@x.nl,Mia Aster,Bo`,
  ],
  ["namesakes with student numbers", "Leerlingnummer,Naam", "1,Ada Aster", "2,Ada Aster"],
  ["namesakes with a register's ids", "ID,Name", "40211,Ada Aster", "40212,Ada Aster"],
  [
    "namesakes who give their numbers in a form",
    `${MICROSOFT},What is your student number?`,
    `${sent(1)},a@x.nl,Ada Aster,4011`,
    `${sent(2)},b@x.nl,Ada Aster,4012`,
  ],
  ["as many children at home", "Name,Number of children", "Ada Aster,2", "Bo Birch,2"],
])("%s need no option", async (_, header, one, other) => {
  const { input } = await readRows([`${header},Choice 1`, `${one},North`, `${other},South`]);
  expect(input.students).toHaveLength(2);
});

test("a brother stays when the last row counts, and gets an id of his own", async () => {
  const rows = [
    "Email,Name of child,Choice 1",
    "a@x.nl,Ada Aster,North",
    "b@x.nl,Bo Birch,North",
    "b@x.nl,Cy Birch,South",
    "c@x.nl,Ada Aster,South",
  ];
  expect(listsIn(await readRows(rows, { duplicates: "last" }))).toBe(
    "b@x.nl (Bo Birch): North; b@x.nl (Cy Birch): South; c@x.nl: South",
  );
});

test("a slip in a student number does not let one child replace another", async () => {
  const rows = ["Student number,Name,Choice 1", "12,Ada Aster,North", "12,Bo Birch,South"];
  expect(await questionsOf(readRows(rows, { duplicates: "last" }))).toEqual([
    "one-number-two-names 3",
  ]);
});

test("in a long table, one id in two spellings is asked about", async () => {
  const rows = ["student,school,rank", "Ada,North,1", "ada,South,2"];
  expect(await questionsOf(readRows(rows))).toEqual(["ids-of-one-student 3"]);
});

test("a reading for a receipt takes the rows for different children", async () => {
  const students = file("s.csv", "ID,Name,Choice 1\n1,Ada Aster,North\n2,Ada Aster,South");
  expect(listsIn(await readUnasked({ schools: file("c.csv", schools), students }))).toBe(
    "1: North; 2: South",
  );
});

describe("the last row", () => {
  const stamped = (times) => [
    "Timestamp,Name,Date of birth,Choice 1",
    ...times.map(
      (time, row) =>
        `"${time}",${row < 2 ? "Ada" : `Bo${"xyz"[row - 2]}`},1/${row + 1}/2015,${row === 0 ? "South" : "North"}`,
    ),
  ];

  test.each([
    ["2027/01/08 4:01:00 PM GMT+1", "2027/01/08 9:10:05 AM GMT+1"],
    ["2027-03-01T12:30:00Z", "2027-03-01T09:00:00Z"],
    ["1/8/27 12:05:00 PM", "1/8/27 12:30:00 AM"],
    ["1-3-2027 9:00", "5-2-2027 9:00"],
    ["01.03.2027 09.00", "05.02.2027 10.00"],
    ["1/3/2027 9:00", "5/2/2027 9:00", "13/2/2027 9:00"],
    ["3/1/2027 9:00", "2/5/2027 9:00", "2/13/2027 9:00"],
    ["1 mrt 2027 09:00", "5 feb 2027 10:00"],
    ["Mar 1, 2027 9:00 am", "Feb 5, 2027 10:00 pm"],
    ["9/3/2027", "9/3/2027", "8/3/2027"],
  ])("is the one of %s and not of %s", async (...times) => {
    const { input } = await readRows(stamped(times), { duplicates: "last" });
    expect(input.students[0]).toMatchObject({ id: "Ada", choices: ["South"] });
  });

  test.each([
    ["1/3/2027 9:00", "5/2/2027 9:00"],
    ["1/3/2027 9:00", ""],
  ])("is asked for between %j and %j", async (...times) => {
    expect(await questionsOf(readRows(stamped(times), { duplicates: "last" }))).toEqual([
      "sent-order-unknown 3",
    ]);
    const options = { duplicates: "last", ignore: ["Timestamp"] };
    expect(listsIn(await readRows(stamped(times), options))).toBe("Ada: North");
  });

  test("goes by a workbook's dates, however they are shown", async () => {
    const text = (cell) => `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
    const row = (day, school) =>
      `<row><c s="1"><v>${day}</v></c>${text("Ada")}${text(school)}</row>`;
    const header = `<row>${["Timestamp", "Name", "Choice 1"].map(text).join("")}</row>`;
    const students = await xlsxOf(header + row(46447.5, "South") + row(46423.5, "North"), {
      format: "d/m/yy h:mm",
    });
    const files = { schools: file("schools.csv", schools), students };
    expect(listsIn(await readInput(files, { duplicates: "last" }))).toBe("Ada: South");
  });
});

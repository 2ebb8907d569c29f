import { expect, test } from "vitest";
import { studentsCsv } from "../src/formats.js";
import { messageOf, read } from "./support/files.js";

const SCHOOLS = 'school,capacity\nArt,4\nBand,4\nChess,4\nDrama,4\n"Noord, havo",1\nX|Y,1\n';

const readStudents = (students, options?) => read({ schools: SCHOOLS, students }, options);
/** Each list as in "Art=1 Band=1", or without numbers if it has no `ranks`. */
const listsOf = async (students, options?) =>
  (await readStudents(students, options)).input.students.map(({ choices, ranks }) =>
    choices.map((school, position) => (ranks ? `${school}=${ranks[position]}` : school)).join(" "),
  );
const codesOf = async (students) =>
  ((await readStudents(students)).warningCodes ?? []).map(({ code }) => code);

test.each([
  ["a grid", "student,Art,Band,Chess\na,1,1,2\nb,2,1,"],
  ["a grid that skips a number after a tie", "student,Art,Band,Chess\na,1,1,3\nb,2,1,"],
  [
    "a form's grid",
    "Name,Rank [Art],Rank [Band],Rank [Chess]\na,1st choice,1st choice,2nd choice\nb,2nd choice,1st choice,",
  ],
  ["a long table", "student,school,rank\na,Chess,3\na,Art,1\na,Band,1\nb,Band,1\nb,Art,2"],
  [
    "a long table in other words",
    "Name,Kurs,Stelle\na,Art,1\na,Band,1\na,Chess,2\nb,Band,1\nb,Art,2",
  ],
  ["choice columns", "student,choice1,choice2\na,Art|Band,Chess\nb,Band,Art"],
  ["choice columns with spaces", "student,choice1,choice2\na,art | BAND|,Chess\nb,Band,Art"],
  ["choice columns in other words", "Name,Erstwunsch,Zweitwunsch\na,Art|Band,Chess\nb,Band,Art"],
  ["a numbered series", "Name,Q3_1,Q3_2\na,Art|Band,Chess\nb,Band,Art"],
  ["one cell", "student,ranking\na,Art|Band;Chess\nb,Band;Art"],
  ["one numbered cell", 'student,ranking\na,"2. Chess, 1. Art|Band"\nb,"1. Band, 2. Art"'],
  [
    "JSON",
    '[{"id":"a","choices":["Art","Band","Chess"],"ranks":[1,1,3]},{"id":"b","choices":["Band","Art"],"ranks":[1,2]}]',
  ],
])("a tie is read from %s, and only where there is one", async (_, students) => {
  expect(await listsOf(students)).toEqual(["Art=1 Band=1 Chess=2", "Band Art"]);
  expect(await codesOf(students)).toEqual([]);
});

test("ranks in tens may tie", async () => {
  expect(await listsOf("student,Art,Band,Chess\na,10,10,20")).toEqual(["Art=1 Band=1 Chess=2"]);
});

test("equal scores tie", async () => {
  expect(await listsOf("student,Art,Band,Chess,Drama\na,2,5,5,0", { scores: true })).toEqual([
    "Band=1 Chess=1 Art=2",
  ]);
});

test.each([
  ["student,ranking\na,Art|Band|Chess", "Art Band Chess"],
  ["student,Your top 3 choices\na,Art|Band|Chess", "Art Band Chess"],
  ['student,ranking\na,"Noord, havo|Art"', "Noord, havo Art"],
  ["student,ranking\na,X|Y|Art", "X|Y Art"],
  ["student,choice1\na,Art|Band", "Art=1 Band=1"],
  ["student,choice1\na,Art|Band;Chess", "Art=1 Band=1 Chess=2"],
  ["student,choice1,choice2\na,X|Y,Art", "X|Y Art"],
  ["student,choice1,choice2\na,Art|X|Y,Band|Chess", "Art=1 X|Y=1 Band=2 Chess=2"],
  ["Naam,Keuze A,Keuze B\na,Art|Band,Chess", "Art=1 Band=1 Chess=2"],
  ["Name,Wunsch 1,Wunsch 2\na,Art|Drama,Band|Chess", "Art=1 Drama=1 Band=2 Chess=2"],
  ['student,ranking\na,"Art|Noord, havo, Band"', "Art=1 Noord, havo=1 Band=2"],
  ["student,ranking\na,Art|Band\nb,Art|Band;Chess", "Art=1 Band=1"],
])("the bars in %j give %s", async (students, list) => {
  expect((await listsOf(students))[0]).toBe(list);
});

test("a tie is written as one cell", async () => {
  const students = [{ id: "a", choices: ["Art", "Band", "Chess"], ranks: [1, 2, 2] }];
  expect(studentsCsv({ students })).toBe("student,choice1,choice2\na,Art,Band|Chess\n");
});

test.each([
  ["student,choice1,choice2\na,Art|Bnad,Chess", '"Bnad", which is not a known school'],
  ["student,choice1,choice2\na,Art|Art,Chess", "which is also choice"],
  [
    "student,ranking\na,Art|Band\nb,Band|Art\nc,Art;Band",
    '"Art;Band", which is not a known school',
  ],
  ["student,Art,Band,Chess\na,5,5,3\nb,4,2,4\nc,1,3,3", "look like ratings"],
  ["student,Art,Band,Chess\na,x,,\nb,1,2,x", "may be a tick"],
])("%j is refused", async (students, message) => {
  expect(await messageOf(readStudents(students))).toContain(message);
});

test.each([
  ["x", "X", ""],
  ["✓", "✓", "-"],
  ["Ja", "ja", "nee"],
  ["TRUE", "TRUE", "FALSE"],
  ["1", "1", "0"],
])("a grid of only %s gives ties", async (tick, same, none) => {
  const students = `Naam,Art,Band,Chess\na,${tick},${none},${same}\nb,${none},${tick},${none}`;
  expect(await listsOf(students)).toEqual(["Art=1 Chess=1", "Band"]);
});

test("the reading says that ticks tie, and ranked choices go before them", async () => {
  const { understood } = await readStudents("student,Art,Band\na,x,x");
  expect(understood.sentences[1]).toContain("the ticked schools are equally good");
  expect(
    await listsOf("Name,Wunsch 1,Wunsch 2,Visited [Art],Visited [Band]\na,Band,Chess,x,x"),
  ).toEqual(["Band Chess"]);
});

test("a rank far below the ticks is refused", async () => {
  const rows = Array.from({ length: 10_001 }, (_, row) => `s${row},x,\n`).join("");
  expect(await messageOf(readStudents(`student,Art,Band\n${rows}z,1,`))).toContain(
    'row 10003: There is "1" under "Art"',
  );
});

test("a lenient reading keeps ranks and rows in step with the choices", async () => {
  const students = `student,school,rank
a,Zoo,1\na,Art,2\na,Band,2\na,Chess,3
b,Art,1\nb,Zoo,1\nb,Band,2`;
  const { input } = await readStudents(students, { lenient: true });
  expect(input.students).toMatchObject([
    { choices: ["Art", "Band", "Chess"], ranks: [1, 1, 2], origin: { choiceRows: [3, 4, 5] } },
    { choices: ["Art", "Band"], ranks: undefined, origin: { choiceRows: [6, 8] } },
  ]);
});

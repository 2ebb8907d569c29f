import { describe, expect, test } from "vitest";
import { messageOf, read } from "./support/files.js";

const SCHOOLS = "school,capacity\nArt,5\nBand,5\nChess,5\nDrama,5\n";
const readStudents = (students, options?) => read({ schools: SCHOOLS, students }, options);
const listsOf = ({ input }) =>
  input.students.map(({ id, choices }) => [id, ...choices].join(" ")).join("; ");

test.each([
  ["numerals", "Name,Opción II,Opción I\na,Band,Art", "a Art Band"],
  ["reserves", "Name,Wunschkurs,Ersatz 1,Ersatz 2\na,Art,Band,Chess", "a Art Band Chess"],
  ["numbered reserves", "student,First choice,1st reserve\na,Art,Band", "a Art Band"],
  [
    "two ordinals",
    'Name,Your first choice,"If your first is full, your second choice"\na,Art,Band',
    "a Art Band",
  ],
  [
    "sections of a form",
    "student,Keuze 1,Keuze 2,Keuze 1,Keuze 2\na,Art,Band,,\nb,,,Chess,Art",
    "a Art Band; b Chess Art",
  ],
  ["numbered items", 'Name,Wishes\na,"2. Band, 1. Art"', "a Art Band"],
  ["an empty list first", "Ime,Želja A,Želja B\na,,\nb,Art,Band", "a; b Art Band"],
  ["a long table", "Wer,Kurs,Prio\na,Band,2\na,Art,1\nb,Chess,1", "a Art Band; b Chess"],
  ["two header rows", "Pupil,Wishes,\n,2,1\na,Band,Art", "a Art Band"],
  [
    "Qualtrics",
    'Q1,Q2_1,Q2_2\nName,Rank - Art,Rank - Band\n"{""ImportId"":1}",{},{}\na,2,1',
    "a Band Art",
  ],
  [
    "a parent's address",
    "Email,Name,Choice 1\np@example.org,a,Art\np@example.org,b,Band",
    "a Art; b Band",
  ],
  [
    "no header",
    "pupil@example.org,Art,Band\nb@example.org,Band,Art",
    "pupil@example.org Art Band; b@example.org Band Art",
  ],
  ["a source line", "student,choice1\na,Art\nSource: the office", "a Art"],
])("lists with %s are read", async (_, students, lists) => {
  expect(listsOf(await readStudents(students))).toBe(lists);
});

test.each([
  ["Name,Home,Wish A,Wish B\na,Art,Art,Band", "may not be one of the choices"],
  ["Name,Ilk,Sonra,Son\na,Art,Art,Band\nb,Band,Chess,Band", "may not be one of the choices"],
  ["student,Art,Band\na,x,\nb,1,x", "may be a tick"],
  [
    "student,From 1 (worst) to 2 (best) [Art],From 1 (worst) to 2 (best) [Band]\na,1,2",
    "the highest number is best",
  ],
  ["Name,Club,Score\na,Art,2\na,Band,1", "may be ranks or scores"],
  ["student,school,rank\na,Art,0\na,Band,1", 'The rank given to "Art" is "0"'],
  ["Club,Anna,Bram\nArt,1,2\nBand,2,1", "a column for each student"],
  ["Anna,Smit,12,Art,Band\nBram,Bos,13,Band,Art", "The header row is missing"],
  ["s1,Chesss,Dramma\ns2,Art,Band", "The header row is missing"],
  ["Name,Wunsch 1,Wunsch 2", "There is no student below the header"],
  ["Name,Wunsch 1,Wunsch 2\na,Judo,Yoga", '"Judo", which is not a known school'],
  ["Time,Name,Choice 1\n10:00,a,Art\n10:05,a,Band", "is already in row 2"],
])("%j is refused", async (students, cause) => {
  expect(await messageOf(readStudents(students))).toContain(cause);
});

test("what was understood comes as data, also with an error", async () => {
  const students = "Vorname,Nachname,Zwilling,Rate [Band],Rate [Art]\nA,B,,1,2";
  const understood = {
    schools: { name: [{ letters: "A" }], capacity: { letters: "B" } },
    students: {
      id: [{ header: "Vorname" }, { header: "Nachname" }],
      layout: "grid",
      choices: [{ letters: "D" }, { letters: "E" }],
      numbers: "scores",
      details: { twins: { letters: "C" } },
    },
  };
  expect(await readStudents(students, { scores: true })).toMatchObject({ understood });
  await expect(readStudents(`${students}\nC,D,,1,lots`, { scores: true })).rejects.toMatchObject({
    understood,
  });
});

test.each([
  ["Code,Kurs,Raum,Min,Max\n1,Art,12,2,7\n2,Band,14,2,unlimited", "Art 7; Band 1"],
  ["Nr,Atelier,Places\n1,Art,7\n2,Band,8", "Art 7; Band 8"],
  ["school,name,capacity\nS1,Art,7\nS2,Band,8", "Art 7; Band 8"],
])("the schools of %j are those that the lists name", async (schools, expected) => {
  const { input } = await read({ schools, students: "student,choice1,choice2\na,Art,Band" });
  expect(input.schools.map(({ id, capacity }) => `${id} ${capacity}`).join("; ")).toBe(expected);
});

test("priorities are found by their content", async () => {
  const files = { schools: SCHOOLS, students: "student,choice1\na,Art\nb,Art" };
  const { input } = await read({ ...files, priorities: "Rang,Kind,Kurs\n2,a,Art\n1,b,Art" });
  expect(input.priorities).toMatchObject([
    { student: "a", priority: 2 },
    { student: "b", priority: 1 },
  ]);
  expect(
    await messageOf(read({ ...files, priorities: "school,student,priority\nArt,x,1" })),
  ).toContain("No row matches");
});

describe("twins and friends", () => {
  const NAMES = ["Anna Smit", "Bram Bos", "Cas Roy", "Dewi Vos", "Eli Kaya", "Gül Kaya"];
  const readWishes = (wish, cells) =>
    readStudents(
      `student,Name,${wish},choice1\n${cells.map((cell, n) => `${n + 1},${NAMES[n]},"${cell}",Art`).join("\n")}`,
    );

  test.each([
    ["twins", ["No", "nein", "FALSE", "non", "0", "-"], ""],
    ["twins", ["0", "0", "0", "0", "1", "1"], "5 6"],
    ["friends", ["0", "0", "1", "1", "0"], "3 4"],
    ["twins", ["0", "0", "T1", "T1", "x", "x"], "3 4"],
    ["twins", ["S", "S", "T", "T", "N", "N"], "1 2; 3 4; 5 6"],
    ["friends", ["0", "0", "1", "1", "2", "2"], "1 2; 3 4; 5 6"],
    ["twins", ["No, none", "No, none", "Yes (Dewi)", "Yes (Cas)", "No. 2", "No. 2"], "3 4; 5 6"],
    ["twins", ["N", "N", "N", "N", "J", "J"], "5 6"],
    ["twins", ["0", "0", "1", "1", "", ""], "1 2; 3 4"],
    ["twins", ["", "", "1", "1", "2", "2"], "3 4; 5 6"],
    ["twins", ["", "", "1", "1", "2", ""], "3 4"],
    ["twins", ["", "", "", "", "Kaya", "kaya"], "5 6"],
    ["twins", ["5", "nee", "nee", "nee", "1", "nee"], "1 5"],
    ["friends", ["bram bos", "", "Dewi Vos", "", "", ""], "1 2; 3 4"],
    ["friends", ["Bram Bos, Cas Roy", "", "", "Eli Kaya", "Nobody Known", ""], "1 2 3; 4 5"],
    ["friends", ["red", "red", "Anna Smit", "blue", "blue", ""], "1 2 3; 4 5"],
  ])("%s written as %j form the sets %j", async (wish, cells, expected) => {
    const { students } = (await readWishes(wish, cells)).input;
    const labels = [...new Set(students.flatMap((student) => student[wish] ?? []))];
    const sets = labels.map((label) =>
      students.flatMap((student) => (student[wish] === label ? student.id : [])),
    );
    expect(sets.flatMap((set) => (set.length > 1 ? set.join(" ") : [])).join("; ")).toBe(expected);
  });

  test.each([
    [["hayır", "hayır", "hayır", "hayır"], '4 students have "hayır" in the twins column'],
    [["ja", "ja", "nee", "nee"], "says yes in rows 2 and 3, but not who belongs with whom"],
    [["", "", "", "", "Gül Kayaa", ""], 'Did you mean "Gül Kaya"?'],
    [["Jansen", "Janssen"], 'Did you mean "Jansen"?'],
  ])("twins written as %j are asked about", async (cells, cause) => {
    expect(await messageOf(readWishes("twins", cells))).toContain(cause);
  });

  test.each([
    "don't know",
    "I don’t know yet",
    "Not sure",
    "no idea",
    "No one in particular",
    "anyone",
    "Doesn't matter",
    "idk",
    "??",
    "weet ik nog niet",
    "Maakt niet uit",
    "geen idee",
    "niemand speciaal",
  ])("%j is no label", async (answer) => {
    for (const wish of ["twins", "friends"]) {
      const { students } = (await readWishes(wish, [answer, answer, "red", "red"])).input;
      expect(students.map((student) => student[wish])).toEqual([
        undefined,
        undefined,
        "red",
        "red",
      ]);
    }
  });

  test("a label or name that matches nobody gets a warning", async () => {
    const { warningCodes } = await readWishes("friends", ["Bram Bos, Zed", "", "green"]);
    expect(warningCodes).toContainEqual({
      code: "wish-for-nobody",
      params: expect.objectContaining({ rows: [2, 4] }),
    });
  });
});

test.each([
  [{ ignore: ["Notes"] }, 'No table has the header "Notes"'],
  [{ aliases: { Arts: "Arty" } }, 'There is no school "Arty". Did you mean "Art"?'],
  [{ aliases: { Art: "Band" } }, "is a school itself"],
  [{ duplicates: "newest" }, "first, last or separate"],
  [{ scores: true }, "no numbers to read"],
])("the options %j are refused", async (options, cause) => {
  expect(await messageOf(readStudents("student,choice1\na,Art", options))).toContain(cause);
});

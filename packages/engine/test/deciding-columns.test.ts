// What may decide a seat is used, or asked about.
import { describe, expect, test } from "vitest";
import { allocate } from "../src/index.js";
import { listsIn, messageOf, questionsOf, read } from "./support/files.js";

const schools = "school,capacity,levels,reserved_low\nArt,5,havo|vwo,1\nBand,5,,\nChess,5,,\n";
const readStudents = (students, options?) => read({ schools, students }, options);
const withColumn = (header, cell) =>
  `student,choice1,choice2,${header}\na,Art,Band,${cell}\nb,Band,Art,`;

describe("an unused column", () => {
  test.each([
    ["Otherwise, if we may", "Chess", "choices"],
    ["Voorrang bij", "Art", "priority"],
    ["Zit er een zus op school?", "ja", "priority"],
    ["Staff child", "yes", "priority"],
    ["Do you have a twin?", "yes", "twins"],
    ["Garantie", "Art", "guaranteed_school"],
    ["Lottery no. (notary)", "17", "lottery"],
    ["Advies van de leerkracht", "vwo", "level"],
    ["Doelgroep", "Low", "group"],
    ["Distance to school", "1.5 km", undefined],
  ])("%j with %j is asked about until it is left out", async (header, cell, resembles) => {
    const students = withColumn(`"${header}"`, cell);
    const { problems } = await readStudents(students).catch((error) => error);
    expect(problems.map(({ params }) => [params.column.header, params.resembles])).toEqual([
      [header, resembles],
    ]);
    expect(listsIn(await readStudents(students, { ignore: [header] }))).toBe(
      "a: Art Band; b: Band Art",
    );
  });

  test.each([
    ["Current school", "Chess"],
    ["Which open days did you visit?", "Art;Chess"],
    ["Why this choice?", "Art"],
    ["Vaste telefoon", "0201234567"],
    ["Number of siblings", "2"],
    ["Do you have a twin?", "no"],
    ["Name of a friend", "Bo"],
  ])("%j with %j stops nothing", async (header, cell) => {
    expect(await questionsOf(readStudents(withColumn(header, cell)))).toEqual([]);
  });

  test.each(["distance", "Afstand (m)", "lottery", "Points"])(
    "%j in the priorities is asked about",
    async (header) => {
      const files = {
        schools,
        students: "student,lottery,choice1\na,1,Art",
        priorities: `school,student,priority,${header},Remark\nArt,a,1,3,late`,
      };
      expect(await questionsOf(read(files))).toEqual(["column-may-order 1"]);
      const { input } = await read(files, { ignore: [`priorities:${header}`] });
      expect(input.students[0].lottery).toBe(1);
    },
  );

  test("of minutes is no minimum", async () => {
    const files = {
      schools: "school,capacity,Duur (min)\nArt,5,45",
      students: "student,choice1\na,Art",
    };
    expect(await questionsOf(read(files))).toEqual([]);
  });
});

test.each([
  ["student,choice1,choice2", { priority: "choice1" }, { priority: "Art" }],
  ["Name,Wunsch 1,Wunsch 2", { guaranteed_school: "Wunsch 2" }, { guaranteedSchool: "Band" }],
  ["student,A,B", { choice1: "A", choice2: "B", priority: "A" }, { priority: "Art" }],
  ["student,choice1,choice2", { lottery: "student" }, { lottery: 7 }],
  ["student,choice1,choice2,level", { group: "level" }, { level: "vwo", group: "vwo" }],
])("in %s, %j keeps the first role", async (header, columns, second) => {
  const row = ["7", "Art", "Band", "vwo"].slice(0, header.split(",").length);
  const { input } = await readStudents(`${header}\n${row}`, { columns });
  expect(input.students[0]).toMatchObject({ id: "7", choices: ["Art", "Band"], ...second });
});

describe("numbers in doubt", () => {
  const grid = (header, ...rows) => [header, ...rows.map((row, at) => `s${at},${row}`)].join("\n");
  const PLAIN = "student,Art,Band,Chess";
  const firstList = async (students, options) =>
    (await readStudents(students, options)).input.students[0].choices.join(" ");

  test.each([
    ["may-be-scores", grid("student,Score Art,Score Band,Score Chess", "3,2,1", "1,3,2")],
    [
      "may-be-scores",
      grid(
        "student,Hoe graag wil je [Art],Hoe graag wil je [Band],Hoe graag wil je [Chess]",
        "3,2,1",
      ),
    ],
    [
      "highest-is-best",
      grid("student,(3 = best) [Art],(3 = best) [Band],(3 = best) [Chess]", "3,2,1"),
    ],
    ["may-be-ratings", grid(PLAIN, "3,2,1", "3,3,1", "1,3,3")],
    ["may-be-ratings", grid(PLAIN, "3,2,1", ...Array(8).fill("1,2,2"))],
  ])("%s: %j is read either way, but only when told", async (code, students) => {
    expect(await questionsOf(readStudents(students))).toEqual([`${code} 1`]);
    expect(await firstList(students, { scores: true })).toBe("Art Band Chess");
    expect(await firstList(students, { ranks: "from-1" })).toBe("Chess Band Art");
  });

  test("a header that says that 1 is best settles it", async () => {
    const header = ["Art", "Band", "Chess"].map((school) => `Rate (1 = best) [${school}]`);
    expect(await firstList(grid(`student,${header}`, "3,2,1"), {})).toBe("Chess Band Art");
  });

  test.each([
    [grid(PLAIN, "1,0,2", "2,0,1", "0,1,2"), "Band Art Chess", "Art Chess"],
    [grid(PLAIN, "1,0,", "0,,1"), "Band Art", "Art"],
  ])("%j may count from 0", async (students, fromZero, fromOne) => {
    expect(await questionsOf(readStudents(students))).toEqual(["may-count-from-zero 1"]);
    expect(await firstList(students, { ranks: "from-0" })).toBe(fromZero);
    expect(await firstList(students, { ranks: "from-1" })).toBe(fromOne);
  });

  test("a long table may count from 0", async () => {
    expect(await firstList("student,school,rank\na,Art,1\na,Band,0", { ranks: "from-0" })).toBe(
      "Band Art",
    );
  });

  test("lists that never disagree may be tick boxes", async () => {
    const students = grid("student,Choices", ...Array(4).fill(["Art;Chess", "Band;Chess"]).flat());
    expect(await questionsOf(readStudents(students))).toEqual(["may-be-ticks 1"]);
    expect((await readStudents(students, { ranks: "equal" })).input.students[0].ranks).toEqual([
      1, 1,
    ]);
    expect(
      (await readStudents(students, { ranks: "from-1" })).input.students[0].ranks,
    ).toBeUndefined();
  });
});

test("one school in two spellings is refused", async () => {
  const files = { schools: "school,capacity\nArt,5\nART,1", students: "student,choice1\na,Art" };
  expect(await questionsOf(read(files))).toEqual(["schools-spelt-alike 3"]);
});

describe("in objects given to the library", () => {
  const run = (input) => messageOf(allocate(input, { method: "da-stb", seed: 1 }));
  const withPriorityFor = (student, ids, more = []) =>
    run({
      schools: [{ id: "A", capacity: 1 }],
      students: ids.map((id) => ({ id, choices: ["A"] })),
      priorities: [student, ...more].map((id) => ({ school: "A", student: id, priority: 1 })),
    });
  const withGroups = (group, labels) =>
    run({
      schools: [{ id: "A", capacity: 2, reserved: { [group]: 1 } }],
      students: labels.map((label, at) => ({ id: `s${at}`, choices: ["A"], group: label })),
    });

  test.each([
    ["Adda", "Ada"],
    ["Aster, Ada", "Ada Aster"],
    ["Zoe Bakekr", "Zoë Bakker"],
    ["7", "007"],
    ["1042.0", "1042"],
    ["s-12", "S12"],
    ["ada@exmaple.org", "ada@example.org"],
    ["482931", "482913"],
  ])("priority for %j is taken for a slip of %j", async (typed, id) => {
    expect(await withPriorityFor(typed, [id, "Bo"])).toContain(`Did you mean "${id}"?`);
  });

  test.each([
    ["Cy Cedar", ["Ada Aster"], []],
    ["s13", ["s12", "s14"], []],
    ["100103", ["100101", "100102"], []],
    ["Anna", ["Anne"], ["Anne"]],
  ])("priority for %j is of someone who withdrew", async (typed, ids, more) => {
    expect(await withPriorityFor(typed, ids, more)).toBe("no error");
  });

  test.each([
    ["low", ["Low-income"]],
    ["low income", ["low"]],
    ["buurt", ["burt"]],
    ["sibling", ["yes", "no"]],
    ["low income", ["low income", "low-income"]],
    ["sibling", ["sibling", "sibilng"]],
  ])("seats for %j beside the groups %j are refused", async (group, labels) => {
    expect(await withGroups(group, labels)).toContain(`seats that are reserved for "${group}"`);
  });

  test.each([
    ["low", ["high"]],
    ["low", ["low", "lower middle"]],
    ["havo", ["havo", "mavo"]],
    ["group 1", ["group 2"]],
    ["Low_SES", ["low ses"]],
  ])("seats for %j beside the groups %j are accepted", async (group, labels) => {
    expect(await withGroups(group, labels)).toBe("no error");
  });

  test("a rule under its column's name is refused", async () => {
    const students = [{ id: "a", choices: [], fixed_school: "A" }];
    expect(await run({ schools: [{ id: "A", capacity: 1 }], students })).toContain(
      'it is called "fixedSchool"',
    );
  });
});

import { expect, test } from "vitest";
import { readInput, studentsCsv } from "../src/formats.js";
import { allocate, waitingLists } from "../src/index.js";
import { inputDigests } from "../src/tasks/receipt/digests.js";
import { file } from "./support/files.js";
import { inputOf } from "./support/markets.js";

const filesOf = (students, name = "students.csv") => ({
  schools: file("schools.csv", "school,capacity\nA,1\n"),
  students: file(name, students),
});
const keepsOf = async (...files) =>
  (await readInput(filesOf(...files))).input.students.map(({ keep }) => keep);
const withCells = (header, cells) =>
  `student;choice1;${header}\n${cells.map((cell, row) => `s${row};A;${cell}\n`).join("")}`;

test.each(["keep", "Plaats behouden?", "Keep seat"])(
  "%s is read with the usual words for yes and no",
  async (header) => {
    const [yes, no] = [
      ["yes", "Ja", "J", "x", "1", "TRUE", "WAAR", "✓", "Ja, graag"],
      ["no", "Nee", "n", "0", "ONWAAR"],
    ];
    expect(await keepsOf(withCells(header, [...yes, ...no, "", "-"]))).toEqual([
      ...yes.map(() => true),
      ...no.map(() => false),
      undefined,
      undefined,
    ]);
  },
);

test("JSON has it as true or false, and a written file reads back", async () => {
  const students = [true, false, undefined].map((keep, row) => ({
    id: `s${row}`,
    choices: ["A"],
    keep,
  }));
  expect(await keepsOf(JSON.stringify(students), "students.json")).toEqual([
    true,
    false,
    undefined,
  ]);
  expect(await keepsOf(studentsCsv({ students }))).toEqual([true, false, undefined]);
});

test("anything else is an error that names the row", () =>
  expect(keepsOf(withCells("keep", ["yes", "misschien"]))).rejects.toMatchObject({
    problems: [{ file: "students.csv", row: 3, code: "bad-keep", params: { value: "misschien" } }],
  }));

test("only a yes enters the digest", () => {
  const digestWith = (keep) =>
    inputDigests(inputOf({ A: 1 }, { s0: { list: "A", keep } })).students;
  expect(digestWith(false)).toBe(digestWith(undefined));
  expect(digestWith(true)).not.toBe(digestWith(undefined));
});

test("allocate says that it does not act on it, and leaves the student off the waiting lists", async () => {
  const input = inputOf({ A: 0 }, { a: { list: "A", keep: true }, b: "A" });
  const result = await allocate(input, { method: "rsd" });
  expect(result.summary.warningCodes).toEqual([{ code: "keep-without-update", params: {} }]);
  expect((await waitingLists(input, result)).entries).toMatchObject([{ student: "b", place: 1 }]);
});

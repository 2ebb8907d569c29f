import fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { toXlsx } from "../src/files/write/xlsx.js";
import { readAllocation, readDemand, readInput, readReceipt } from "../src/formats.js";
import { allocate, createReceipt, generate, InputError, verify } from "../src/index.js";
import { CONTENT, file, messageOf, read, SCHOOLS, STUDENTS } from "./support/files.js";
import { fixture } from "./support/workbooks.js";

const { input } = await read({});
const receipt = createReceipt(input, await allocate(input, { seed: 1, method: "amsterdam" }));
const DEMAND =
  "school,capacity,levels,first_choices,second_choices,third_choices\nA,2,x,3,0,1\nB,2,x|y,0,1,1\n";
const LEVELS = "level,students,list_length\nx,3,4\ny,1,1\n";
const workbook = await toXlsx({
  schools: [["school", "capacity"], ...CONTENT.schools],
  students: [
    ["student", "choice1"],
    ["a", "Oost"],
  ],
});

/** Without compression, so that a changed byte changes the XML. */
const stored = (archive) => zipSync(unzipSync(archive), { level: 0 });

/** Any bytes at all, and a good file with a few bytes changed, cut or put in. */
function damaged(...samples) {
  const scrap = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc.constantFrom(...',;\t\n"{}[]-.0919', "null", "").map((text) => Buffer.from(text)),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), scrap), { minLength: 1, maxLength: 3 });
  const edited = fc.tuple(fc.constantFrom(...samples), edits).map(([sample, changes]) =>
    changes.reduce((bytes, [place, cut, added]) => {
      const at = place % bytes.length;
      return Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + cut)]);
    }, Buffer.from(sample)),
  );
  return fc.oneof({ weight: 1, arbitrary: fc.uint8Array() }, { weight: 6, arbitrary: edited });
}

const allocated = async (reading) => allocate((await reading).input, { method: "ttc" });

test.each([
  [
    "schools",
    damaged(SCHOOLS, JSON.stringify(input.schools)),
    (bytes) => allocated(read({ schools: bytes })),
  ],
  [
    "students",
    damaged(
      STUDENTS,
      JSON.stringify(input.students),
      "student,school,rank,lottery\na,Oost,1,1\na,Zuid’s,2,1",
      "student,Oost,Zuid’s,x\na,1,2,3",
    ),
    (bytes) => allocated(read({ students: bytes }, { carry: true })),
  ],
  [
    "priorities",
    damaged("school,student,priority\nOost,b,1\nOost,007,2"),
    (bytes) => allocated(read({ priorities: bytes })),
  ],
  [
    "a workbook",
    damaged(
      workbook,
      stored(workbook),
      stored(fixture("students.ods").bytes),
      JSON.stringify(input),
    ),
    (bytes) => allocated(readInput({ input: file("all", bytes) })),
  ],
  [
    "an allocation",
    damaged("student,school,rank\n007,Oost,3\n7,,"),
    (bytes) => readAllocation(file("allocation", bytes), input),
  ],
  [
    "a receipt",
    damaged(JSON.stringify(receipt)),
    async (bytes) => verify(input, readReceipt(file("receipt", bytes))),
  ],
  [
    "a demand",
    damaged(DEMAND),
    async (bytes) =>
      generate({
        demand: (await readDemand({ demand: file("d", bytes), levels: file("l", LEVELS) })).demand,
      }),
  ],
])("any bytes as %s give a result or an InputError", (_, bytes, use) =>
  fc.assert(
    fc.asyncProperty(bytes, async (content) => {
      const outcome = await use(content).catch((error) => error);
      expect(
        outcome instanceof Error && !(outcome instanceof InputError) ? outcome : undefined,
      ).toBeUndefined();
    }),
    { numRuns: 600 },
  ),
);

test.each([
  [{ students: `student,choice1\n${"a\n".repeat(1_000_001)}` }, "more than 1,000,000 students"],
  [{ schools: `school,capacity\n${"a,1\n".repeat(20_001)}` }, "more than 20,000 schools"],
  [
    { students: `student,choice1\n${",".repeat(1_000_001)}` },
    "row 2: The line is longer than 1,000,000 characters.",
  ],
  [{ students: new Uint8Array(256 * 2 ** 20 + 1) }, "larger than 256 MB"],
])("past a limit comes a refusal: %#", async (files, message) => {
  expect(await messageOf(read(files))).toContain(message);
});

test("a file of several megabytes with quoted cells keeps its rows and their numbers", async () => {
  const rows = Array.from(
    { length: 60_000 },
    (_, id) => `${id},"a ""long""\nnote, on two lines",Oost`,
  );
  const students = `student,note,choice1\n${rows.join("\n")}\n`;
  expect((await read({ students })).input.students.map(({ id }) => Number(id))).toEqual([
    ...rows.keys(),
  ]);
  expect(await messageOf(read({ students: `${students}x,,West` }))).toMatch(
    /^students.csv, row 60002: /,
  );
});

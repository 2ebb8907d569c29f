import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { toXlsx } from "../src/files/write/xlsx.js";
import { readInput } from "../src/formats.js";
import { CONTENT, contentOf, file, messageOf } from "./support/files.js";

const schools = [["school", "capacity"], ...CONTENT.schools];
const students = [
  ["student", "choice1", "choice2", "choice3"],
  ...CONTENT.students.map((row) => (row[0] === "7" ? [7, row[1]] : row)),
];
const priorities = [
  ["school", "student", "priority"],
  ["Oost", "b", 1],
];
const readBook = (bytes) => readInput({ input: file("book.xlsx", bytes) });

async function withStudentsXml(change) {
  const parts = unzipSync(await toXlsx({ schools, students }));
  const path = "xl/worksheets/sheet2.xml";
  return zipSync({ ...parts, [path]: strToU8(change(strFromU8(parts[path]))) });
}

test.each([
  ["their names", { Leerlingen: students, Scholen: schools, Voorrang: priorities }],
  ["their headers", { Blad1: priorities, Blad2: students, Blad3: schools }],
])("a workbook's sheets are found by %s", async (_, sheets) => {
  const read = await readBook(await toXlsx({ Notes: [["About this file"]], ...sheets }));
  expect(contentOf(read)).toEqual(CONTENT);
  expect(read.input.priorities).toMatchObject([{ school: "Oost", student: "b", priority: 1 }]);
  expect(read.warnings).toEqual(['book.xlsx: sheets not used: "Notes".']);
});

test("each table may be a workbook of its own", async () => {
  const files = {
    schools: file("a.xlsx", await toXlsx({ Sheet1: schools })),
    students: file("b.xlsx", await toXlsx({ Sheet1: students })),
  };
  expect(contentOf(await readInput(files))).toEqual(CONTENT);
});

test("a problem names the sheet and the row as the spreadsheet shows it", async () => {
  const book = await toXlsx({
    schools,
    students: [[null], ["Title"], [null], ...students, ["c", "West"]],
  });
  expect(await messageOf(readBook(book))).toContain(
    'book.xlsx, sheet "students", row 8: Choice 1 of student "c"',
  );
});

test("two sheets that could be the students are refused", async () => {
  expect(
    await messageOf(readBook(await toXlsx({ schools, 2026: students, 2027: students }))),
  ).toContain('The sheets "2026" and "2027" could each');
});

test("an error in a cell is not taken for an empty one", async () => {
  const book = await withStudentsXml((xml) =>
    xml.replace(/<c r="B2".*?<\/c>/, '<c r="B2" t="e"><v>#REF!</v></c>'),
  );
  expect(await messageOf(readBook(book))).toContain('row 2: Choice 1 of student "007" is "#REF!"');
});

test("a stray cell far away is refused, and a formatted empty one is harmless", async () => {
  const adding = (cell) =>
    withStudentsXml((xml) =>
      xml.replace("</sheetData>", `<row r="90000">${cell}</row></sheetData>`),
    );
  expect(await messageOf(readBook(await adding('<c r="XFD90000"><v>1</v></c>')))).toContain(
    "span more than 30,000,000 cells",
  );
  expect(contentOf(await readBook(await adding('<c r="XFD90000" s="0"/>')))).toEqual(CONTENT);
});

test("a workbook that unpacks to too much is refused by its stated size", async () => {
  const bytes = Buffer.from(zipSync({ "sheet.xml": [new Uint8Array(1000), { level: 0 }] }));
  // In the archive's directory, the unpacked size stands 22 bytes before the name.
  bytes.writeUInt32LE(300 * 2 ** 20, bytes.lastIndexOf("sheet.xml") - 22);
  expect(await messageOf(readBook(bytes))).toContain("Unpacked it is larger than 256 MB.");
});

test("a zip archive that is no workbook is refused", async () => {
  expect(await messageOf(readBook(zipSync({ "notes.txt": strToU8("text") })))).toContain(
    "not an .xlsx or .ods workbook",
  );
});

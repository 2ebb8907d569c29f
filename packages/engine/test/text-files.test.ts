import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeText } from "../src/files/sheets/decode.js";
import { readInput } from "../src/formats.js";
import { file, messageOf } from "./support/files.js";
import { open } from "./support/workbooks.js";

const NAMES = ["Zoë", "Daniël van 't Hof", "Jörg Weiß", "Hélène Côté", "Café’s"];
const FOREIGN = ["Łukasz Wójcik", "İlkay Şahin", "Олена Шевченко", "王芳"];
const listOf = (name, others = 2) =>
  `student,choice1\r\n${"Jan,Noord\r\n".repeat(others)}${name},Zuid`;
const utf16 = (text) => Buffer.from(text, "utf16le");
const windows1252 = (text) => Buffer.from(text.replace("’", "\x92"), "latin1");
const lastName = async (bytes) => (await open(file("list.csv", bytes))).rows.at(-1)[0];

test.each([
  ["UTF-8", (text) => Buffer.from(text), FOREIGN],
  ["UTF-8 with a mark", (text) => Buffer.from(`\uFEFF${text}`), FOREIGN],
  ["UTF-16", utf16, FOREIGN],
  ["UTF-16 with a mark", (text) => utf16(`\uFEFF${text}`), FOREIGN],
  ["big-endian UTF-16", (text) => utf16(`\uFEFF${text}`).swap16(), FOREIGN],
  ["Windows-1252", windows1252, []],
])("%s is detected from one name, also in the last of many rows", async (_, encode, more) => {
  for (const name of [...NAMES, ...more]) expect(await lastName(encode(listOf(name)))).toBe(name);
  expect(await lastName(encode(listOf("Zoë", 30_000)))).toBe("Zoë");
});

test("valid UTF-8 is never misread", () => {
  const control = fc.constantFrom(
    ..."\x1A\x0B\x1B\x7F\r\n\t",
    "+AGE-",
    "~{",
    "charset=windows-1252",
  );
  const unit = fc.oneof(
    fc.constantFrom("Jan,Noord\n", "ë"),
    control,
    fc.string({ unit: "grapheme" }),
  );
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      expect(decodeText(file("list.csv", Buffer.from(text))).text).toBe(text);
    }),
    { numRuns: 1000, seed: 1 },
  );
});

test("text that starts as a picture or a program does is text", async () => {
  for (const id of ["BM1", "MZ7"]) expect(await lastName(Buffer.from(`${id},Café`))).toBe(id);
});

const readAs = (name, encoding) =>
  readInput(
    {
      schools: file("schools.csv", "school,capacity\nNoord,2\nZuid,2"),
      students: file("students.csv", Buffer.from(listOf(name, 1), "latin1")),
    },
    { encoding },
  );

test("a guess is named, with a warning", async () => {
  const { understood, warnings } = await readAs("Zo\xEB");
  expect(understood.sentences[1]).toMatch(/Encoding: WINDOWS-1252\.$/);
  expect(warnings).toEqual([expect.stringContaining("students.csv is not UTF-8")]);
});

test.each([
  ["cp850", "Zo\x89", "Zoë"],
  ["macintosh", "Zo\x91", "Zoë"],
  ["windows-1250", "Pawe\xB3", "Paweł"],
])("the encoding %s can be given", async (encoding, bytes, name) => {
  const { input, understood, warnings } = await readAs(bytes, encoding);
  expect([input.students[1].id, warnings]).toEqual([name, []]);
  expect(understood.students.encoding).toBe(encoding.toUpperCase());
});

test.each([
  ["utf-9", '"utf-9" is not the name of an encoding'],
  ["utf-8", "It is not valid UTF-8 text"],
])("the encoding %s is refused for Windows-1252", async (encoding, message) => {
  expect(await messageOf(readAs("Zo\xEB", encoding))).toContain(message);
});

const json = (more) => file("in.json", JSON.stringify({ schools: [], students: [], ...more }));

test.each([{ priorities: { Noord: { a: 1 } } }, { Voorrang: "a" }, { choices: { a: ["Noord"] } }])(
  "a table in JSON that is no array is refused: %j",
  async (more) => {
    expect(await messageOf(open(json(more)))).toContain("names a table, but is");
  },
);

test("keys in JSON that hold no table are passed over", async () => {
  const more = { priorities: null, voorrang: {}, school: "De Regenboog", notes: { by: "me" } };
  expect((await open(json(more))).sheets).toHaveLength(2);
});

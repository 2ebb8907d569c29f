// Our own reading and writing of CSV, held to Papa Parse, and the short cuts for plain text.
import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { guardFormula, guardInnerFormulas, unguardFormula } from "../src/files/formula-guard.js";
import { wordsOf } from "../src/files/recognise/hints.js";
import { CellTexts } from "../src/files/sheets/cell-texts.js";
import { csvReadings } from "../src/files/sheets/csv.js";
import { cleanText } from "../src/files/sheets/sheet.js";
import { isUtf8Text, toUtf8 } from "../src/files/sheets/utf8.js";
import { foldHeader } from "../src/files/tables/headers.js";
import { looseId } from "../src/files/tables/same-child.js";
import { toCsv } from "../src/files/write/csv.js";

const MANY = { numRuns: 1500 };
const DELIMITERS = [",", ";", "\t", "|"];
const PIECES = [
  ...DELIMITERS,
  ...['"', '"', '""', ',"', '",', '"\n', "\n", "\r", "\r\n", " ", "\u00A0", "\u2003", "\uFEFF"],
  ...["a", "Aa", "BB", "1", "-", "=", "'", "é", "学", "😀", "Stern Lyceum vwo"],
];
const text = (maxLength) => fc.string({ unit: fc.constantFrom(...PIECES), maxLength, size: "max" });

test("any text falls into the cells that Papa Parse finds, or is refused in the same row", () => {
  fc.assert(
    fc.property(text(25), (given) => {
      const unified = given.replace(/\r\r\n|\r\n?/g, "\n");
      csvReadings("list.csv", toUtf8(given)).forEach((sheet, index) => {
        const { data, errors } = Papa.parse(unified, {
          delimiter: DELIMITERS[index],
          newline: "\n",
          fastMode: false,
        });
        const expected = data.map((row) => row.map((cell) => unguardFormula(cleanText(cell))));
        expect(sheet.head).toEqual(expected);
        expect(sheet.mostRows).toBe(unified.split("\n").length);
        const rows = [];
        let refusedIn: number | undefined;
        try {
          sheet.forEachRow((row) => rows.push(row));
        } catch (error) {
          refusedIn = error.problems[0].row - 1;
        }
        expect(refusedIn).toBe(errors[0]?.row);
        expect(rows).toEqual(expected.slice(0, refusedIn));
      });
    }),
    MANY,
  );
});

test("cells that share a hash keep their own text", () => {
  const cell = fc.string({
    unit: fc.constantFrom("a", "a", "a", "b"),
    minLength: 1,
    maxLength: 10,
  });
  fc.assert(
    fc.property(fc.array(cell, { minLength: 30, maxLength: 40 }), (cells) => {
      const sorted = cells.toSorted((one, other) => one.length - other.length);
      const texts = new CellTexts(toUtf8(`..${sorted.join("")}`).subarray(2));
      let end = 0;
      for (const given of sorted) {
        end += given.length;
        expect(texts.between(end - given.length, end, 0)).toBe(given);
      }
    }),
  );
});

test("a character or a fault is seen wherever it stands in a long file", () => {
  for (let place = 2 ** 16 - 5; place < 2 ** 16 + 3; place++) {
    const bytes = toUtf8(`${"a".repeat(place)}😀b`);
    expect(isUtf8Text(bytes)).toBe(true);
    expect(isUtf8Text(bytes.with(place + 3, 0x61))).toBe(false);
    expect(isUtf8Text(bytes.with(place + 4, 0x80))).toBe(false);
    expect(isUtf8Text(bytes.with(place + 4, 0))).toBe(false);
  }
});

test("any table is written as Papa Parse writes its guarded cells", () => {
  const cell = fc.oneof(
    text(4),
    fc.constantFrom(null, "1,5", "-2,25", 0, -0, -3, 10, 1.25, 1e9, 2 ** 31 - 1, 2 ** 31, 1e21),
  );
  const table = fc.array(fc.array(cell, { minLength: 1 }), { minLength: 1 });
  const long = Array.from({ length: 9000 }, (_, row) => [`s${row}`, "Zoë", row]);
  fc.assert(
    fc.property(table, fc.constantFrom(",", ";", "\t"), (rows, delimiter) => {
      const guarded = (value) => {
        if (typeof value === "string") return guardInnerFormulas(guardFormula(value));
        return value !== null && delimiter === ";" ? String(value).replace(".", ",") : value;
      };
      const expected = Papa.unparse(
        rows.map((row) => row.map(guarded)),
        {
          delimiter,
          newline: "\n",
          quotes: (value) => /[,;\t]/.test(value) && !/^-?\d+,\d+$/.test(value),
        },
      );
      const mark = toUtf8(expected).length > expected.length ? "\uFEFF" : "";
      expect(toCsv(rows, { csvSeparator: delimiter })).toBe(`${mark}${expected}\n`);
    }),
    {
      ...MANY,
      examples: [
        [long, ","],
        [[["é".repeat(70_000), 1]], ";"],
      ],
    },
  );
});

test("ASCII is folded as other text is", () => {
  const ascii = fc.string({
    unit: fc.oneof(fc.constantFrom(..."aZ1 "), fc.nat(127).map(String.fromCharCode)),
  });
  fc.assert(
    fc.property(ascii, (given) => {
      for (const fold of [wordsOf, foldHeader, looseId])
        expect(fold(given)).toBe(fold(`${given}\u00A0`));
    }),
    MANY,
  );
});

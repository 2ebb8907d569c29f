import fc from "fast-check";
import { expect, test } from "vitest";
import { wordsOf } from "../src/files/recognise/hints.js";
import { csvReadings } from "../src/files/sheets/csv.js";
import { cleanText } from "../src/files/sheets/sheet.js";
import { splitCsv } from "../src/files/sheets/split-csv.js";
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

function rowsIn(given, delimiter = ",") {
  const rows = [];
  csvReadings("list.csv", given, splitCsv)[DELIMITERS.indexOf(delimiter)].forEachRow((row) =>
    rows.push(row),
  );
  return rows;
}

test("any table that is written reads back as its clean cells", () => {
  // Spaces around a guarded formula are dropped before the guard is.
  const cell = text(4).map(cleanText);
  const table = fc.array(fc.array(cell, { minLength: 1 }), { minLength: 1 });
  fc.assert(
    fc.property(table, fc.constantFrom(",", ";", "\t"), (rows, csvSeparator) => {
      expect(rowsIn(toCsv(rows, { csvSeparator }), csvSeparator)).toEqual([...rows, [""]]);
    }),
    MANY,
  );
});

test.each([
  [",", 'a,"b;c",1.5,"1,5",\n"x""y",\'=1,-2\n'],
  [";", 'a;"b;c";1,5;1,5;\n"x""y";\'=1;-2\n'],
])("cells are quoted and guarded, and numbers written, for %s", (csvSeparator, expected) => {
  const rows = [
    ["a", "b;c", 1.5, "1,5", null],
    ['x"y', "=1", -2],
  ];
  expect(toCsv(rows, { csvSeparator })).toBe(expected);
});

test.each(['a\n"b\nc"\n"d"e\nf', 'a\r\n\r\n"d\r\nf'])(
  "a bad quotation mark is refused in the row that a spreadsheet shows: %j",
  (given) => expect(() => rowsIn(given)).toThrow(/row 3/),
);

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

import { describe, expect, test, vi } from "vitest";
import { readInput } from "../src/formats.js";
import { messageOf } from "./support/files.js";
import { fixture, odsOf, open, review, xlsxOf } from "./support/workbooks.js";

const TOO_MANY = "span more than 30,000,000 cells";
const column = ({ rows }, index) => rows.slice(1).map((row) => row[index]);
const numbers = (...rows) =>
  rows.map((row) => `<row r="${row}"><c r="B${row}"><v>${row}</v></c></row>`).join("");
const merges = (...ranges) =>
  `<mergeCells>${ranges.map((range) => `<mergeCell ref="${range}"/>`).join("")}</mergeCells>`;

describe("a number", () => {
  test.each([
    ["General", 1234567890123, 1234567890123],
    ["General", 110.00000000000001, 110],
    ["General", 0.12345678901234568, 0.12345678901234568],
    ["0.00", 0.123456, 0.123456],
    ["#,##0", 1200, 1200],
    ["0.00E+00", 1234567890123, 1234567890123],
    ['_(* #,##0_);_(* \\(#,##0\\);_(* "-"_);_(@_)', 1200, 1200],
    ["[$-413]0_ ;[Red]\\-0\\ ", 28, 28],
    ["@", 7, 7],
    [";;;", 7, 7],
    ["00000", 7, "00007"],
    ["00000", 12345, 12345],
    ['"L"0000', 7, "L0007"],
    ['0 "seats"', 28, "28 seats"],
    ["0%", 0.25, "25%"],
    ["h:mm", 0.41875, "10:03"],
    ["[h]:mm", 1.5, "36:00"],
    ["dd.mm.yyyy", 46447, "01.03.2027"],
    ["m/d/yy", 46447, "2027-03-01"],
    ["yyyy-mm-ddThh:mm", 46447.41875, "2027-03-01 10:03:00"],
  ])("with the format %s, %s reads as %j", async (format, value, shown) => {
    const { rows, sheets } = await open(
      await xlsxOf(`<row r="1"><c r="A1" s="1"><v>${value}</v></c></row>`, { format }),
    );
    expect(rows).toEqual([[shown]]);
    expect(sheets[0].numberAt(0, 0)).toBe(typeof shown === "string" ? value : undefined);
  });

  test.each(["UTC", "Pacific/Auckland", "America/St_Johns"])(
    "that is a date reads the same in %s, counted from 1900 or 1904",
    async (zone) => {
      vi.stubEnv("TZ", zone);
      for (const date1904 of [false, true]) {
        const days = 46447.41875 - (date1904 ? 1462 : 0);
        const row = `<row r="1"><c r="A1" s="1"><v>${days}</v></c><c r="B1" s="1" t="d"><v>2027-03-01T10:03:00</v></c></row>`;
        const { rows } = await open(await xlsxOf(row, { format: "d-m-yyyy h:mm", date1904 }));
        expect(rows).toEqual([["1-3-2027 10:03", "1-3-2027 10:03"]]);
      }
    },
  );

  test("reads as shown in files that a spreadsheet library wrote", async () => {
    expect(column(await open(fixture("xlsx-zero-format.xlsx")), 0)).toEqual([
      "00007",
      "00042",
      "00123",
    ]);
    expect(column(await open(fixture("formula-capacity.xlsx")), 1)).toEqual([110, 1, 1]);
    const { rows } = await open(fixture("xlsx-carry-dates.xlsx"));
    expect(rows[3].slice(3)).toEqual(["1-3-2027 10:03:00", "0612345678", "9:30", "TRUE"]);
  });
});

test("texts, errors and the results of formulas are kept whole", async () => {
  const cells = [
    't="s"><v>1</v>',
    't="e"><f>X()</f><v>#SPILL!</v>',
    't="str"><f>X()</f><v>&#233; &amp;lt; &#x1F600;</v>',
    't="str"><f>""</f><v></v>',
    't="inlineStr"><is><r><t>a</t></r><r><t>b</t></r></is>',
  ].map((cell) => `<c ${cell}</c>`);
  const texts = "<si/><si><t>second</t></si><si><t>third</t></si>";
  const { rows, sheets } = await open(await xlsxOf(`<row>${cells.join("")}</row>`, { texts }));
  expect(rows).toEqual([["second", "#SPILL!", "é &lt; 😀", "", "ab"]]);
  expect(review(sheets[0]).faults).toEqual([]);
});

test("a formula without a result is refused where it is read, and named elsewhere", async () => {
  const [sheet] = (await open(fixture("formula-no-value.xlsx"))).sheets;
  expect(review(sheet)).toEqual({ faults: [[4, "formula-without-value"]], warnings: [] });
  expect(review(sheet, (index) => index !== 1)).toEqual({
    faults: [],
    warnings: [expect.stringContaining("formulas in column B have no result")],
  });
});

describe("a merged cell", () => {
  test.each([
    ["merged-levels.xlsx", "levels"],
    ["merged-twins.xlsx", "twins"],
  ])("holds for all its rows in %s", async (name, header) => {
    const opened = await open(fixture(name));
    const [first, second] = column(opened, opened.rows[0].indexOf(header));
    expect([first === "", second]).toEqual([false, first]);
  });

  test("fills neither other columns nor blank rows, however large it is", async () => {
    const rows = `<row r="1"><c r="A1"><v>9</v></c></row>${numbers(3)}<row r="4"><c r="C4"><v>4</v></c></row>`;
    expect((await open(await xlsxOf(rows, { after: merges("A1:B1048576") }))).rows).toEqual([
      [9, "", ""],
      ["", "", ""],
      [9, "", ""],
      [9, "", 4],
    ]);
  });

  test("is refused when thousands overlap", async () => {
    const after = merges(...Array(2000).fill("A1:XFD1"));
    const row = '<row r="1"><c r="XFD1"><v>1</v></c></row>';
    expect(await messageOf(open(await xlsxOf(row, { after })))).toContain(TOO_MANY);
  });
});

test("a link over a whole sheet makes no cells", async () => {
  const after = '<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>';
  expect((await open(await xlsxOf(numbers(1), { after }))).rows).toEqual([["", 1]]);
});

test("cells without addresses count towards the limit", async () => {
  const rows = `<row>${"<c/>".repeat(10_000)}<c><v>1</v></c></row>${"<row><c><v>1</v></c></row>".repeat(4000)}`;
  expect(await messageOf(open(await xlsxOf(rows)))).toContain(TOO_MANY);
});

test("a damaged sheet is refused, not passed over", async () => {
  const book = await xlsxOf('<row r="1"><c r="A1" t="s"><v>9</v></c></row>');
  expect(await messageOf(open(book))).toContain("not an .xlsx or .ods workbook");
});

test("hidden sheets are skipped and named, and chart tabs passed over", async () => {
  const { input, warnings } = await readInput({ input: fixture("hidden-priorities.xlsx") });
  expect(input.priorities).toBeUndefined();
  expect(warnings).toEqual([expect.stringContaining("hidden sheets were skipped")]);
  expect((await readInput({ input: fixture("chart-sheet.xlsx") })).warnings).toEqual([]);
});

describe("an .ods file", () => {
  const text = (content, attributes = "") =>
    `<t:table-cell o:value-type="string" ${attributes}><x:p>${content}</x:p></t:table-cell>`;
  const row = (cells, repeats = 1) =>
    `<t:table-row t:number-rows-repeated="${repeats}">${cells}</t:table-row>`;
  const empty = '<t:table-cell t:number-columns-repeated="16000"/>';

  test("is read", async () => {
    expect((await open(fixture("students.ods"))).rows.slice(0, 2)).toEqual([
      ["student", "choice1", "choice2"],
      ["a", "Noord", "Zuid"],
    ]);
  });

  test("may repeat its cells, and end in a million empty rows", async () => {
    const rows = row(text("a<x:s/>&amp;", 't:number-columns-repeated="2"') + empty, 2);
    expect((await open(odsOf(rows + row(empty, 1_048_574)))).rows).toEqual([
      ["a &", "a &"],
      ["a &", "a &"],
    ]);
  });

  test.each([
    row(text("a", 't:number-columns-repeated="999999999999"')),
    row(text("a", 't:number-columns-repeated="1000"'), 1_000_000),
    row("", 2_000_000) + row(text("a")),
  ])("is refused before too many cells are made: %#", async (rows) => {
    expect(await messageOf(open(odsOf(rows)))).toContain(TOO_MANY);
  });

  test("may have a formula without a result", async () => {
    const rows = row(text("a")) + row('<t:table-cell t:formula="of:=1"/>');
    expect(review((await open(odsOf(rows))).sheets[0]).faults).toEqual([
      [2, "formula-without-value"],
    ]);
  });
});

test.each(["untidy.xlsx", "untidy.ods"])(
  "%s, saved by LibreOffice, reads as it is shown",
  async (name) => {
    const { sheets, warnings } = await open(fixture(name));
    const [schools, students] = sheets;
    expect(schools.head.slice(3)).toEqual([
      ["Café <Noord>", 110, "havo"],
      ["Zuid", 1200, "havo"],
      ["West", 2, "vwo"],
    ]);
    expect(students.head.slice(1).map((row) => row.join("|"))).toEqual([
      "00007|Café <Noord>|Zuid|T|0.123456789012|01.03.2027 10:03|2015-02-03|25%|two\nlines  😀",
      "00042|Café <Noord>||T|0.5|10:03|||#N/A",
      "1234567890123|West|||0.75||||TRUE",
    ]);
    expect([students.numberAt(1, 0), students.numberAt(2, 5)]).toEqual([7, 0.41875]);
    expect(warnings).toEqual([expect.stringContaining('hidden sheets were skipped: "Priorities"')]);
    // Only the .ods file says that a filter hides the row. In the other, the filter has no condition.
    expect([students.hidden?.rows, review(students).warnings]).toEqual(
      name.endsWith(".ods") ? [undefined, [expect.stringContaining("(row 4)")]] : [[3], []],
    );
  },
);

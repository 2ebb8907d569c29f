import { describe, expect, test } from "vitest";
import { readDraft } from "../src/files/editing/read-draft.js";
import { readInput } from "../src/formats.js";
import { drop } from "./support/drafts.js";
import { file, listsIn, questionsOf } from "./support/files.js";
import { fixture, odsOf, xlsxOf } from "./support/workbooks.js";

const schools = file("schools.csv", "school,capacity\nNorth,9\nSouth,9\n");
const ROWS = [
  ["student", "choice1", "choice2", "Medical note", "Class"],
  ["Ada", "North", "South", "asthma", "7A"],
  ["Bo", "South", "North", "", "7B"],
];
const FILTER =
  '<autoFilter ref="A1:E3"><filterColumn colId="4"><filters><filter val="7A"/></filters></filterColumn></autoFilter>';

function xlsx({ row = -1, column = -1, isFiltered = false, ...parts }) {
  const cell = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
  const rows = ROWS.map(
    (cells, at) => `<row r="${at + 1}" hidden="${+(at === row)}">${cells.map(cell).join("")}</row>`,
  );
  const before =
    column < 0 ? "" : `<cols><col min="${column + 1}" max="${column + 1}" hidden="1"/></cols>`;
  return xlsxOf(rows.join(""), { before, after: isFiltered ? FILTER : "", ...parts });
}

async function ods({ row = -1, column = -1, isFiltered = false }) {
  const cell = (text) => `<t:table-cell o:value-type="string"><x:p>${text}</x:p></t:table-cell>`;
  const hidden = `t:visibility="${isFiltered ? "filter" : "collapse"}"`;
  const rows = ROWS.map(
    (cells, at) =>
      `<t:table-row ${at === row ? hidden : ""}>${cells.map(cell).join("")}</t:table-row>`,
  );
  const columns =
    column < 0
      ? ""
      : `<t:table-column t:number-columns-repeated="${column}"/><t:table-column ${hidden}/>`;
  return odsOf(columns + rows.join(""));
}

describe.each([
  ["xlsx", xlsx],
  ["ods", ods],
])("in an .%s file", (_, workbook) => {
  const readWith = async (hiding, options?) =>
    readInput({ schools, students: await workbook(hiding) }, options);

  test.each([
    [{ row: 2 }, "hidden-rows 3", "Ada: North South"],
    [{ column: 2 }, "hidden-columns 1", "Ada: North; Bo: South"],
  ])("%j, hidden by hand, is asked about, in the page too", async (hiding, question, skipped) => {
    expect(await questionsOf(readWith(hiding))).toEqual([question]);
    expect(listsIn(await readWith(hiding, { hidden: "skip" }))).toBe(skipped);
    expect(listsIn(await readWith(hiding, { hidden: "read" }))).toBe(
      "Ada: North South; Bo: South North",
    );
    const { draft } = await drop([schools, await workbook(hiding)]);
    expect(await questionsOf(readDraft(draft))).toEqual([question]);
  });

  test("a row under a filter is read, with a word", async () => {
    const { input, warnings } = await readWith({ row: 2, isFiltered: true });
    expect(input.students).toHaveLength(2);
    expect(warnings).toContainEqual(expect.stringContaining("read 1 row that a filter hides"));
  });

  test("a hidden note stops nothing, and is carried only by name", async () => {
    const extraWith = async (options) =>
      (await readWith({ column: 3 }, options)).input.students[0].extra;
    expect(await extraWith({ carry: true })).toEqual({ Class: "7A" });
    expect(await extraWith({ carry: true, hidden: "read" })).toEqual({ Class: "7A" });
    expect(await extraWith({ carry: ["Medical note"] })).toEqual({ "Medical note": "asthma" });
    const { draft } = await drop([schools, await workbook({ column: 3 })]);
    expect((await readDraft(draft)).input.students[0].extra).toEqual({ Class: "7A" });
  });
});

test("the filter of a form's table counts, and filter buttons alone do not", async () => {
  const more = {
    "xl/worksheets/_rels/sheet1.xml.rels":
      '<Relationships><Relationship Id="r1" Target="../tables/table1.xml"/></Relationships>',
    "xl/tables/table1.xml": `<table>${FILTER}</table>`,
  };
  const questionsWith = async (parts) =>
    questionsOf(readInput({ schools, students: await xlsx({ row: 2, ...parts }) }));
  expect(await questionsWith({ more })).toEqual([]);
  expect(await questionsWith({ after: '<autoFilter ref="A1:E3"/>' })).toEqual(["hidden-rows 3"]);
});

test("a hidden sheet that is named as the priorities is asked about", async () => {
  const files = { input: fixture("untidy.xlsx") };
  expect(await questionsOf(readInput(files))).toContain("hidden-priorities undefined");
  expect(await questionsOf(readInput(files, { hidden: "skip" }))).not.toContain(
    "hidden-priorities undefined",
  );
});

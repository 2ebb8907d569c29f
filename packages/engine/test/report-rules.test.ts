import { expect, test } from "vitest";
import { allocationReport, comparisonReport, writeAllocation } from "../src/formats.js";
import { allocate, compare } from "../src/index.js";
import { inputOf } from "./support/markets.js";
import { sheetsOf } from "./support/workbooks.js";

const shared = { institution: "Lab", institutionCapacity: 3 };
const ruled = {
  ...inputOf({}, { a: { list: "A", group: "local" }, b: "B A", c: "C" }),
  schools: [
    { id: "A", capacity: 4, reserved: { local: 1 }, ...shared },
    { id: "B", capacity: 20, minimum: 3 },
    { id: "C", capacity: 2, minimum: 1 },
  ],
};
const plain = inputOf({ A: 1, B: 1 }, { a: "A B", b: "A B" });
const reportOf = async (input) => allocationReport(input, await allocate(input, { seed: 1 }));

test("the sheet of schools has their rules, and no free seat that a rule forbids", async () => {
  const bytes = await writeAllocation(ruled, await allocate(ruled), "xlsx");
  const [, { data }] = sheetsOf(bytes);
  expect(data.map((row) => [row[0], row[3], ...row.slice(6)])).toEqual([
    [
      "school",
      "free seats",
      "minimum",
      "closed",
      "institution",
      "institution capacity",
      "reserved for local",
    ],
    ["A", 1, null, "no", "Lab", 3, 1],
    ["B", 0, 3, "yes", null, null, null],
    ["C", 1, null, "no", null, null, null],
  ]);
});

test("both reports give each school's rules under its name", async () => {
  for (const report of [
    await reportOf(ruled),
    comparisonReport(ruled, await compare(ruled, { draws: 1 })),
  ]) {
    expect(report).toContain(
      ">A <small>1 reserved for local</small> <small>3 for all of Lab</small></th>",
    );
    expect(report).toContain(">B <small><b>Closed</b></small> <small>Minimum 3</small></th>");
    expect(report).toContain(">C</th>");
  }
});

test("what the rules did is a list that starts with the closed schools", async () => {
  expect(await reportOf(ruled)).toContain('<ul class="rules"><li><b>1 school stays closed');
  expect(await reportOf(plain)).not.toContain('<ul class="rules">');
});

test("the price of the rules says where it leaves out priority that costs a seat", async () => {
  const input = {
    ...inputOf({}, { a: { list: "A B", priority: "A" }, b: "A", c: "C" }),
    schools: [
      { id: "A", capacity: 1 },
      { id: "B", capacity: 1 },
      { id: "C", capacity: 2, institution: "Lab", institutionCapacity: 1 },
    ],
  };
  const { summary } = await allocate(input, { seed: 1 });
  expect([summary.unplaced, summary.rules.price.placesLost]).toEqual([1, 0]);
  expect(await reportOf(input)).toContain("priority does not count");
  const students = input.students.map(({ priority: _, ...student }) => student);
  expect(await reportOf({ ...input, students })).not.toContain("priority does not count");
});

test("a search that ends in generation 0 gets a sentence and no chart", async () => {
  const report = await reportOf(plain);
  expect(report).toContain(
    "ended in generation 0, with 0 unplaced and a cost of 3. That already met",
  );
  expect(report).not.toContain("<polyline");
});

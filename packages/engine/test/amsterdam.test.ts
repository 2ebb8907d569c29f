import { expect, test } from "vitest";
import { allocate, audit } from "../src/index.js";
import { inputOf, schoolsOf } from "./support/markets.js";

const method = "amsterdam";

/** Students in lottery order, named by their number. */
function inTurn(schools, lists) {
  const students = lists.map((entry, index) => [
    index + 1,
    { lottery: index + 1, ...(typeof entry === "string" ? { list: entry } : entry) },
  ]);
  return inputOf(schools, Object.fromEntries(students));
}

test("priority counts at the first choice only", async () => {
  const input = inTurn({ A: 1, B: 1, C: 0 }, [
    "A",
    "B",
    { list: "A", priority: "A" },
    { list: "C B", priority: "B" },
  ]);
  expect(schoolsOf(await allocate(input, { method }))).toEqual({
    1: null,
    2: "B",
    3: "A",
    4: null,
  });
});

test("priority holders who outnumber the seats go by lottery, and the rest choose in their turn", async () => {
  const holder = { list: "A B", priority: "A" };
  const input = inTurn({ A: 1, B: 1 }, ["B", holder, holder]);
  expect(schoolsOf(await allocate(input, { method }))).toEqual({ 1: "B", 2: "A", 3: null });
});

test("extra seats go to the unplaced with a complete list, and the rest need placing by hand", async () => {
  const input = inTurn({ A: 25, B: 1 }, [...Array(25).fill("A"), "A B", "A", "B A", "A B"]);
  const result = await allocate(input, { method, completeList: 2 });
  expect(schoolsOf(result)).toMatchObject({ 26: "B", 27: null, 28: "A", 29: null });
  expect(result.summary.guarantee).toEqual({
    unplacedBefore: 3,
    incomplete: 1,
    extraSeats: [{ school: "A", seats: 1 }],
    byHand: ["29"],
  });
  expect(audit(input, result.allocation).possible).toBe(false);
  expect(audit(input, result.allocation, { extraSeats: 4 })).toMatchObject({
    possible: true,
    bound: result.summary.bound,
  });
});

test.each([
  [12, undefined, 12],
  [13, undefined, 14],
  [63, undefined, 66],
  [50, 0, 50],
  [50, 10, 55],
])("a school of %i with extra seats of %s%% takes %i", async (capacity, extraSeats, placed) => {
  const { summary } = await allocate(inTurn({ A: capacity }, Array(80).fill("A")), {
    method,
    completeList: 1,
    extraSeats,
  });
  expect(80 - summary.unplaced).toBe(placed);
});

test("a complete list depends on the level, and departments of one school count once", async () => {
  const input = inTurn({ A: 0, B: 0, C: 0, D: 0, D2: 0 }, [
    { list: "A B C D", level: "vmbo-k" },
    { list: "A B D D2", level: "vmbo-k" },
    { list: "A B C D", level: "VWO" },
    { list: "A B C D", level: "other" },
  ]);
  for (const school of input.schools.slice(3)) school.institution = "D";
  const { summary } = await allocate(input, { method });
  expect(summary.guarantee.byHand).toEqual(["1"]);
  expect(summary.warnings).toEqual([
    expect.stringContaining('1 student, such as "4" (level "other")'),
    expect.stringContaining('No student of level "VWO" has a complete list of 12'),
  ]);
  const changed = await allocate(input, { method, completeList: { vwo: 4, other: 5 } });
  expect(changed.summary).toMatchObject({ guarantee: { byHand: ["1", "3"] }, warnings: [] });
});

test("reserve lists go by the rank given, then by the worst lottery number", async () => {
  const input = inTurn({ A: 1, B: 0, C: 9 }, ["A", "A C", "B A C", "A C", "C A"]);
  const { reserveLists } = await allocate(input, { method });
  expect(reserveLists).toEqual([
    { school: "A", place: 1, student: "4", rank: 1, lottery: 4 },
    { school: "A", place: 2, student: "2", rank: 1, lottery: 2 },
    { school: "A", place: 3, student: "3", rank: 2, lottery: 3 },
    { school: "B", place: 1, student: "3", rank: 1, lottery: 3 },
  ]);
});

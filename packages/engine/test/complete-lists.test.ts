import { expect, test } from "vitest";
import { allocationReport, schoolsCsv, studentsCsv } from "../src/formats.js";
import {
  allocate,
  chances,
  compare,
  createReceipt,
  generate,
  simulate,
  testStrategies,
  verify,
} from "../src/index.js";
import { messageOf, read } from "./support/files.js";
import { inputOf } from "./support/markets.js";

const shape = { scale: 0.1 };
const cohort = generate({ ...shape, seed: "1/1" });
const { input: fromFiles } = await read({
  schools: schoolsCsv(cohort),
  students: studentsCsv(cohort),
});

test("a cohort and its files give one run, with its own lengths or with some given", async () => {
  for (const completeList of [undefined, { HAVO: 12 }, 5]) {
    const options = { seed: 1, methods: ["amsterdam"], runs: 1, completeList };
    const [generated, filed] = [await simulate(shape, options), await simulate(fromFiles, options)];
    expect([filed.results, filed.completeList]).toEqual([
      generated.results,
      generated.completeList,
    ]);
  }
});

test("every task names the lengths, and only where they count", async () => {
  const own = { completeList: { "vmbo-b": 4, "vmbo-t": 6, havo: 9, vwo: 9 } };
  const options = { seed: 1, methods: ["amsterdam"] };
  const child = { seed: 1, runs: 2, level: "vwo", list: ["Fuut Lyceum vwo"] };
  const result = await allocate(fromFiles, { seed: 1, method: "amsterdam" });
  for (const outcome of [
    result.summary,
    await compare(fromFiles, { ...options, draws: 1 }),
    await testStrategies(fromFiles, { ...options, samples: 1, draws: 0 }),
    await chances(fromFiles, child),
    await chances(shape, child),
  ])
    expect(outcome).toMatchObject(own);
  expect(allocationReport(fromFiles, result)).toContain(
    "6 for vmbo-t and vmbo-t/havo; 9 for havo, havo/vwo and vwo.",
  );
  expect((await allocate(fromFiles, { method: "da-stb" })).summary.completeList).toBeUndefined();
});

test.each([undefined, { Havo: 12 }, { vwo: 3 }])(
  "a receipt replays them, beside %o",
  async (completeList) => {
    const result = await allocate(fromFiles, { seed: 1, method: "amsterdam", completeList });
    expect(result.summary.options.completeList["havo/vwo"]).toBe(9);
    expect((await verify(fromFiles, createReceipt(fromFiles, result))).verdict).toBe("matches");
  },
);

test("students without a level carry one length", async () => {
  const { summary } = await allocate(generate({ preset: "paper", listLength: 3, seed: 1 }), {
    method: "amsterdam",
  });
  expect([summary.completeList, summary.warnings]).toEqual([3, []]);
});

test("a length must be a number, and one for a level", async () => {
  const input = inputOf(
    { A: 1 },
    {
      a: { list: "A", level: "vwo", completeListLength: 9 },
      b: { list: "A", level: "VWO", completeListLength: 12 },
      c: { list: "A", level: "havo", completeListLength: "yes" },
    },
  );
  expect((await messageOf(allocate(input))).split("\n")).toEqual([
    "students[1]: A complete list has 12 schools here, but another number in students[0], at the same level. Give each level one length.",
    'students[2]: The length of a complete list is "yes". Give a whole number from 0 to 250.',
  ]);
});

import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { readAllocation, readReceipt } from "../src/formats.js";
import { allocate, audit, createReceipt, methods, update, verify } from "../src/index.js";
import { REGISTRY } from "../src/solve/runner/registry.js";
import { fileAt, loadFolder } from "./support/data.js";
import { inputOf, randomMarket, SHAPES } from "./support/markets.js";

const GOLDEN = fileURLToPath(new URL("golden", import.meta.url));
const town = await loadFolder(GOLDEN);
const market = randomMarket(SHAPES["complete lists"]);
const stored = (receipt) =>
  readReceipt({ name: "receipt.json", bytes: Buffer.from(JSON.stringify(receipt)) });
const recorded = async (input, options) =>
  stored(createReceipt(input, await allocate(input, { seed: 1, ...options }), options));

describe("golden files", () => {
  const asFirstReleased = (method) => ({
    method,
    twinsRule: "may-part",
    ...(!REGISTRY[method].honours.includes("priorities") && { waivePriorities: true }),
  });
  const cases = [
    ["genetic", { method: "genetic" }],
    ...methods
      .filter(({ name }) => name !== "genetic")
      .map(({ name }) => [name, asFirstReleased(name)]),
    ...["rsd", "da-stb", "da-mtb", "boston", "amsterdam"].flatMap((method) =>
      ["together", "over-capacity"].map((twinsRule) => [
        `${method}-${twinsRule}`,
        { ...asFirstReleased(method), twinsRule },
      ]),
    ),
    [
      "genetic-wishes",
      { method: "genetic", balanceWeight: 2, objective: "squared", noWorseThan: "da-mtb" },
    ],
    ["genetic-from-rsd", { method: "genetic", start: "rsd", protect: "complete", completeList: 5 }],
    ["genetic-on-ttc", { method: "genetic", noWorseThan: "ttc", twinsRule: "may-part" }],
    ["optimal-top", { ...asFirstReleased("optimal"), objective: "top:2" }],
  ];

  // If this fails, a seed gives another result than before: raise the method's version, and add the change to runner/versions.ts.
  // ADD_GOLDEN=1 writes the receipt for a new method, or a new version of one.
  test.each(cases)("the seed of %s gives what it gave", async (name, options) => {
    const path = `${GOLDEN}/${name}.v${REGISTRY[options.method].version}.receipt.json`;
    const fresh = await recorded(town, options);
    if (process.env.ADD_GOLDEN && !existsSync(path))
      writeFileSync(path, `${JSON.stringify(fresh, null, 2)}\n`);
    const golden = readReceipt(fileAt(path));
    expect(fresh.result).toEqual(golden.result);
    for (const backend of ["wasm", "ts"])
      expect(await verify(town, golden, { backend })).toEqual({ verdict: "matches", findings: [] });
  });

  test.each([
    ["rules", "genetic", {}],
    ["rules", "optimal", {}],
    ["rules", "da-stb", { reserves: "on-top", placeRest: true }],
    ["minimums", "genetic", {}],
    ["minimums", "genetic", { generations: 0, balanceWeight: 2 }],
  ])("with %s, the seed of %s gives what it gave under %j", async (name, method, options) => {
    const input = JSON.parse(readFileSync(`${GOLDEN}/rules/${name}.json`, "utf8"));
    const path = `${GOLDEN}/rules/${[name, method, ...Object.keys(options)].join("-")}.v${REGISTRY[method].version}.receipt.json`;
    if (process.env.ADD_GOLDEN && !existsSync(path))
      writeFileSync(
        path,
        `${JSON.stringify(await recorded(input, { method, ...options }), null, 2)}\n`,
      );
    expect(await verify(input, readReceipt(fileAt(path)))).toEqual({
      verdict: "matches",
      findings: [],
    });
  });

  // If this fails, raise OPTIMISING_UPDATE_VERSION.
  test.each(["optimal", "genetic"])(
    "the seed of an update by %s gives what it gave",
    async (method) => {
      const first = { ...town, students: town.students.slice(10) };
      const gone = new Set(first.students.filter((_, row) => row % 9 === 0));
      const today = { ...town, students: town.students.filter((student) => !gone.has(student)) };
      const drawn = await allocate(first, { method: "da-stb", seed: 1 });
      const start = drawn.allocation.map(({ lottery: _, ...row }) => row);
      const twinsRule = method === "genetic" ? "together" : "may-part";
      const fresh = createReceipt(
        today,
        await update(today, { method, twinsRule, seed: 1, allocation: start }),
      );
      const path = `${GOLDEN}/updates/${method}.v${fresh.update.version}.receipt.json`;
      if (process.env.ADD_GOLDEN && !existsSync(path))
        writeFileSync(path, `${JSON.stringify(fresh, null, 2)}\n`);
      const golden = readReceipt(fileAt(path));
      const verdictOf = async (receipt) =>
        (await verify(today, receipt, { start, backend: "ts" })).verdict;
      expect(await verdictOf(golden)).toBe("matches");
      const altered = { ...golden, result: { ...golden.result, rankSum: 1 } };
      expect(await verdictOf(altered)).toBe("differs");
      expect(await verdictOf({ ...altered, update: { leftAsPublished: false } })).toBe(
        "inconclusive",
      );
    },
  );

  const receiptsIn = (folder) =>
    readdirSync(`${GOLDEN}/${folder}`)
      .filter((name) => name.endsWith(".receipt.json"))
      .map((name) => `${folder}/${name}`);

  // Each of these inputs has priorities or reserved seats, so every change to those two methods touches it.
  test.each([".", "rules"].flatMap(receiptsIn))(
    "%s matches, unless it is of an earlier genetic or optimal",
    async (name) => {
      const receipt = readReceipt(fileAt(`${GOLDEN}/${name}`));
      const [, own] = /^rules\/(\w+)/.exec(name) ?? [];
      const input = own ? JSON.parse(readFileSync(`${GOLDEN}/rules/${own}.json`, "utf8")) : town;
      const isSuperseded =
        ["genetic", "optimal"].includes(receipt.method) &&
        receipt.methodVersion < REGISTRY[receipt.method].version;
      const allowed = isSuperseded ? ["matches", "inconclusive"] : ["matches"];
      expect(allowed).toContain((await verify(input, receipt)).verdict);
    },
  );

  test.each(["csv", "json", "xlsx"])(
    "an allocation stored as %s in format 1 opens whole",
    async (format) => {
      const { allocation } = await readAllocation(
        fileAt(`${GOLDEN}/allocation.v1.${format}`),
        town,
      );
      const receipt = readReceipt(fileAt(`${GOLDEN}/rsd.v1.receipt.json`));
      expect(audit(town, allocation)).toMatchObject({
        possible: true,
        rankSum: receipt.result.rankSum,
      });
    },
  );
});

test("the result's digest is the SHA-256 of its sorted lines", async () => {
  const { result } = await recorded(inputOf({ A: 1 }, { b: "A", a: "" }), {});
  expect(result.sha256).toBe(createHash("sha256").update('["a",null]\n["b","A"]\n').digest("hex"));
});

test("another row order matches, and another list is named", async () => {
  const receipt = await recorded(market, {});
  expect(
    (await verify({ ...market, students: market.students.toReversed() }, receipt)).verdict,
  ).toBe("matches");
  const students = market.students.with(3, {
    ...market.students[3],
    choices: market.students[3].choices.toReversed(),
  });
  expect(await verify({ ...market, students }, receipt)).toEqual({
    verdict: "differs",
    findings: ["The students are not the recorded ones."],
    findingCodes: [{ code: "other-table", params: { table: "students" } }],
  });
});

test("a changed seed, figure or allocation is found", async () => {
  const result = await allocate(market, { seed: 1, method: "rsd" });
  const receipt = createReceipt(market, result);
  expect((await verify(market, { ...receipt, seed: "2" })).findings[0]).toContain(
    "give another allocation",
  );
  expect(
    (await verify(market, { ...receipt, result: { ...receipt.result, unplaced: 5 } })).findings,
  ).toEqual(["The number of unplaced is 0, and not the recorded 5."]);
  const allocation = result.allocation.with(0, { student: "p0", school: null });
  expect(await verify(market, receipt, { allocation })).toMatchObject({
    verdict: "differs",
    findings: [
      expect.any(String),
      `Student "p0" is unplaced, but should be at "${result.allocation[0].school}".`,
    ],
  });
});

test("a receipt of a later version of its method matches if it can, and is otherwise inconclusive", async () => {
  const receipt = { ...(await recorded(market, {})), methodVersion: 99, program: "9.0.0" };
  expect((await verify(market, receipt)).verdict).toBe("matches");
  const { verdict, findings } = await verify(market, { ...receipt, seed: "2" });
  expect([verdict, findings.join(" ")]).toEqual([
    "inconclusive",
    expect.stringMatching(/^The input is the recorded one.*with schoolmatch 9\.0\.0/),
  ]);
});

test.each([
  [
    "the time limit",
    () => ({ timeLimit: 0.02, generations: 1e9, mutationOperator: "swap" }),
    "time-limit",
  ],
  [
    "a signal",
    () => ({ signal: AbortSignal.timeout(30), generations: 1e9, method: "genetic-2016" }),
    "cancelled",
  ],
  [
    "a signal in the polish",
    () => ({
      signal: {
        reads: 0,
        get aborted() {
          return this.reads++ > 1;
        },
      },
      generations: 0,
    }),
    "cancelled",
  ],
])("a run cut short by %s replays", async (_, options, stopped) => {
  const result = await allocate(market, { seed: 1, ...options() });
  expect(result.summary).toMatchObject({ evolution: { stopped, polished: false } });
  expect((await verify(market, stored(createReceipt(market, result)))).verdict).toBe("matches");
});

test("a start that was given is part of the record", async () => {
  const [start, other] = await Promise.all(
    [1, 2].map(async (seed) => (await allocate(market, { seed, method: "rsd" })).allocation),
  );
  const receipt = await recorded(market, { start });
  expect((await verify(market, receipt, { start })).verdict).toBe("matches");
  expect((await verify(market, receipt, { start: other })).findings).toEqual([
    "The start is not the recorded one.",
  ]);
  await expect(verify(market, receipt)).rejects.toThrow("The run started from an allocation.");
});

test("a newer or damaged receipt is refused", async () => {
  const receipt = await recorded(market, {});
  expect(() => stored({ ...receipt, version: 2 })).toThrow("receipt.json: It has format version 2");
  expect(() => stored({ ...receipt, options: { population: -1 } })).toThrow('"options.population"');
});

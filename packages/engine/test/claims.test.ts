// What summaries, audits and verdicts state, against independent truth.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { phasesOf } from "../src/documents/convergence.js";
import {
  allocationReport,
  comparisonReport,
  readAllocation,
  writeAllocation,
} from "../src/formats.js";
import {
  allocate,
  audit,
  compare,
  createReceipt,
  generate,
  methods,
  testStrategies,
  verify,
} from "../src/index.js";
import { hasShared, loadFolder, SHARED } from "./support/data.js";
import { file } from "./support/files.js";
import {
  howMany,
  inputOf,
  inputs,
  randomMarket,
  seeds,
  withPriorities,
  withWishes,
} from "./support/markets.js";
import { bestScore, classAt, placedOf, rankOf, rankScore, splitsTwins } from "./support/truth.js";

const codesOf = ({ summary }) => (summary.warningCodes ?? []).map(({ code }) => code);

describe("audit and allocate", () => {
  const objectives = fc.constantFrom("rank", "squared", "top:1", "top:2", "worst");
  const names = fc.constantFrom("genetic", "optimal", "rsd", "genetic-2016");

  test("give one cost and, without the solver, one verdict, and call no split twins optimal", () =>
    fc.assert(
      fc.asyncProperty(
        withWishes(inputs({ students: 12 })),
        seeds,
        objectives,
        names,
        async (input, seed, objective, method) => {
          const twinsRule = ["genetic", "rsd"].includes(method) ? "together" : "may-part";
          const options = { objective, method, twinsRule, prove: "never" };
          const result = await allocate(input, { seed, ...options });
          const { summary } = result;
          const audited = audit(input, result.allocation, { objective });
          expect([audited.cost, audited.terms]).toEqual([summary.cost, summary.terms]);
          const isAmongAll = !summary.boundKeeps.includes("seats");
          if (summary.provenOptimal && isAmongAll) expect(audited.provenOptimal).toBe(true);
          if (splitsTwins(input, placedOf(result)))
            expect([summary.provenOptimal, audited.provenOptimal]).toEqual([false, false]);
          if (summary.gap !== null && isAmongAll)
            expect(audited.gap).toBeLessThanOrEqual(summary.gap);
          expect(audited.gap ?? 0).toBeGreaterThanOrEqual(0);
          const compared = await compare(input, { seed, objective, methods: [method], draws: 1 });
          const drawn = await allocate(input, { seed: `${seed}/1`, ...options });
          expect(compared.methods[0].measures.cost.mean).toBe(drawn.summary.cost);
        },
      ),
      { numRuns: howMany(75) },
    ));

  test("say which of them counts priority", async () => {
    const input = inputOf({ A: 1, B: 1 }, { a: { list: "A B", priority: "A" }, b: "A" });
    const { allocation, summary } = await allocate(input, { seed: 1 });
    expect(summary).toMatchObject({ provenOptimal: true, boundKeeps: ["priority"] });
    expect(audit(input, allocation)).toMatchObject({ provenOptimal: false, boundKeeps: [] });
  });
});

describe("with priorities", () => {
  test("the summary has their price, and the justified envy that only waiving allows", () =>
    fc.assert(
      fc.asyncProperty(
        withPriorities(inputs()),
        seeds,
        fc.constantFrom("genetic", "optimal"),
        fc.boolean(),
        async (input, seed, method, waivePriorities) => {
          const result = await allocate(input, { seed, method, waivePriorities });
          const placed = placedOf(result);
          const { priceOfPriority: price, justifiedEnvy = 0 } = result.summary;
          const [own, best] = [rankScore(input, placed), bestScore(input)];
          expect([price?.placesLost ?? 0, price ? price.costAdded : 0]).toEqual([
            own[0] - best[0],
            own[0] === best[0] ? own[1] - best[1] : null,
          ]);
          const envious = input.students.filter((student, index) =>
            student.choices.some(
              (school) =>
                rankOf(student, school) < rankOf(student, placed[index]) &&
                input.students.some(
                  (other, at) =>
                    placed[at] === school &&
                    classAt(input, student, school) < classAt(input, other, school),
                ),
            ),
          );
          expect(justifiedEnvy).toBe(envious.length);
          if (!waivePriorities) expect(envious).toEqual([]);
        },
      ),
    ));

  test("the report says what keeping them costs", async () => {
    const input = inputOf({ A: 1, B: 1 }, { a: { list: "A B", priority: "A" }, b: "A" });
    expect(allocationReport(input, await allocate(input))).toContain(
      "Without priority, 1 more student could be placed.",
    );
  });

  test.skipIf(!hasShared)(
    "on a real cohort nobody is passed over, and with priorities waived the report states the envy",
    async () => {
      const input = await loadFolder(`${SHARED}/peer-cases/wpi-2019-strict`, { priorities: true });
      const kept = await allocate(input, { seed: 1 });
      expect(audit(input, kept.allocation).justifiedEnvy).toBe(0);
      const result = await allocate(input, { seed: 1, waivePriorities: true });
      const { justifiedEnvy } = audit(input, result.allocation);
      expect(justifiedEnvy).toBeGreaterThan(300);
      expect(allocationReport(input, result)).toMatch(
        new RegExp(`${justifiedEnvy} students have justified envy.*Priorities were waived`),
      );
    },
  );
});

test("where it warns that doing no worse than a lottery can gain nothing, the result is that lottery's", async () => {
  const lotteries = methods.slice(3).map(({ name }) => name);
  const warned = new Set();
  const markets = fc.oneof(
    inputs({ students: 12 }),
    withPriorities(inputs({ students: 12 })),
    withWishes(inputs({ students: 12 })),
  );
  await fc.assert(
    fc.asyncProperty(
      markets,
      seeds,
      fc.constantFrom(...lotteries),
      fc.constantFrom("genetic", "optimal"),
      async (input, seed, noWorseThan, method) => {
        const twinsRule = "may-part";
        const result = await allocate(input, { seed, method, noWorseThan, twinsRule }).catch(
          ({ problems }) => void expect(problems[0].code).toBe("promise-against-priority"),
        );
        if (!result || !codesOf(result).includes("floors-leave-no-room")) return;
        warned.add(noWorseThan);
        expect(placedOf(result)).toEqual(
          placedOf(
            await allocate(input, { seed, method: noWorseThan, twinsRule, waivePriorities: true }),
          ),
        );
      },
    ),
    { numRuns: 400 },
  );
  expect([...warned].sort()).toEqual(["boston", "da-stb", "eadam", "rsd", "ttc"]);
});

test("naming a stranger as a friend wins no seat, under genetic or a lottery", async () => {
  const students = Array.from({ length: 20 }, (_, number) => [`p${number}`, "A"]);
  const test = await testStrategies(inputOf({ A: 10 }, Object.fromEntries(students)), {
    seed: 1,
    methods: ["genetic", "da-stb"],
    samples: 60,
    draws: 1,
  });
  const unchanged = { pays: false, better: 0, worse: 0, samples: 60 };
  expect(
    test.methods.map(({ tactics }) => tactics.find(({ tactic }) => tactic === "befriend")),
  ).toMatchObject([unchanged, unchanged]);
});

test("a comparison has those whom Amsterdam places by hand apart from the unplaced", async () => {
  const input = inputOf({ A: 1, B: 1 }, { a: "A B", b: "A B", c: "A B", d: "A B", e: "" });
  const comparison = await compare(input, {
    methods: ["amsterdam", "da-stb"],
    completeList: 2,
    draws: 2,
  });
  const means = ({ measures }) =>
    [measures.unplaced, measures.byHand, measures.leftUnplaced].map(({ mean }) => mean);
  expect(comparison.methods.map(means)).toEqual([
    [3, 2, 1],
    [3, 0, 3],
  ]);
  expect(comparisonReport(input, comparison)).toContain(
    '<th scope="row">amsterdam</th><td>no</td><td>1.0</td><td>2.0</td>',
  );
});

describe("verify", () => {
  const input = randomMarket({ students: 30, schools: 4, seats: 28, length: 3 });

  test.each(["csv", "json", "xlsx"])("accepts our own %s file", async (format) => {
    const result = await allocate(input, { seed: 1, method: "rsd" });
    const { allocation } = await readAllocation(
      file("out", await writeAllocation(input, result, format)),
      input,
    );
    expect((await verify(input, createReceipt(input, result), { allocation })).verdict).toBe(
      "matches",
    );
  });

  test("finds any rank or lottery number that was altered or emptied", async () => {
    const result = await allocate(input, { seed: 1, method: "rsd" });
    const receipt = createReceipt(input, result);
    const rows = new TextDecoder()
      .decode(await writeAllocation(input, result))
      .trim()
      .split("\n")
      .map((line) => line.split(","));
    await fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 1, max: 30 }),
        fc.constantFrom(2, 3),
        fc.constantFrom("", "1", "2", "31", "x"),
        async (row, column, cell) => {
          const text = rows.with(row, rows[row].with(column, cell)).join("\n");
          const { allocation } = await readAllocation(file("out.csv", text), input);
          const { verdict, findings } = await verify(input, receipt, { allocation });
          expect(verdict).toBe(cell === rows[row][column] ? "matches" : "differs");
          if (verdict === "differs")
            expect(findings).toEqual([expect.stringContaining(`of student "${rows[row][0]}"`)]);
        },
      ),
    );
  });
});

describe("the convergence charts", () => {
  test("have lines that never rise, and no best below its bound", () =>
    fc.assert(
      fc.asyncProperty(
        withPriorities(withWishes(inputs({ students: 40, schools: 10, seats: 5 }))),
        seeds,
        fc.constantFrom("genetic", "genetic-2016"),
        async (input, seed, method) => {
          const ignoring = method !== "genetic" && { twinsRule: "may-part", waivePriorities: true };
          const result = await allocate(input, {
            seed,
            method,
            start: "rsd",
            generations: 15,
            ...ignoring,
          });
          const { placing, lowering } = phasesOf(result.history);
          expect(lowering.at(-1)).toBe(result.history.at(-1));
          expect(placing.length === 0 || placing.at(-1).unplaced < placing[0].unplaced).toBe(true);
          for (const [chart] of allocationReport(input, result).matchAll(/<svg y=.*?<\/svg>/g)) {
            // In the picture, down is up.
            const depths = (tone) =>
              new RegExp(`class="${tone}" points="([^"]*)`)
                .exec(chart)?.[1]
                .trim()
                .split(" ")
                .map((point) => Number(point.split(",")[1]));
            const best = depths("main");
            expect(best).toEqual(best.toSorted((one, other) => one - other));
            expect(best.at(-1)).toBeLessThanOrEqual(depths("second")?.[0] ?? Infinity);
          }
        },
      ),
      { numRuns: 60 },
    ));

  test("show first the unplaced of a city, and then its cost", async () => {
    const city = generate({ seed: 1, scale: 0.2, priorityShare: 0 });
    const report = allocationReport(city, await allocate(city, { seed: 1 }));
    expect(report).toMatch(
      /The unplaced fell from \d+ to 0 .*With 0 unplaced, the best cost went from/s,
    );
  });
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { say, withoutCodes } from "../src/base/message.js";
import { allocationPage } from "../src/documents/allocation-report.js";
import { comparisonPage } from "../src/documents/comparison-report.js";
import { withRemedy } from "../src/documents/remedies.js";
import { seatsPage } from "../src/documents/seats-report.js";
import { simulationPage } from "../src/documents/simulation-report.js";
import { strategyPage } from "../src/documents/strategy-report.js";
import { whatIfsPage } from "../src/documents/what-if-report.js";
import {
  adviseSeats,
  allocate,
  audit,
  compare,
  createReceipt,
  explain,
  generate,
  InputError,
  methods,
  simulate,
  testStrategies,
  verify,
} from "../src/index.js";
import { FILE_PROBLEMS } from "../src/locales/en/messages/file-problems.js";
import { FINDINGS } from "../src/locales/en/messages/findings.js";
import { INPUT_PROBLEMS } from "../src/locales/en/messages/input-problems.js";
import { OPTION_PROBLEMS } from "../src/locales/en/messages/option-problems.js";
import { REASONS } from "../src/locales/en/messages/reasons.js";
import { TASK_PROBLEMS } from "../src/locales/en/messages/task-problems.js";
import { VIOLATIONS } from "../src/locales/en/messages/violations.js";
import { REPORT_TEXTS } from "../src/locales/en/reports/texts.js";
import { WARNINGS } from "../src/locales/warnings.js";
import { ALLOCATE_OPTIONS } from "../src/solve/options/task-options.js";
import { warningFromText } from "../src/tasks/simulation/stored-runs.js";
import { read } from "./support/files.js";
import {
  inputOf,
  inputs,
  randomMarket,
  seeds,
  withPriorities,
  withWishes,
} from "./support/markets.js";
import { sourceFiles } from "./support/tools.js";

const PROBLEM_CATALOGUES = [INPUT_PROBLEMS, OPTION_PROBLEMS, TASK_PROBLEMS, FILE_PROBLEMS];
const PROBLEMS = Object.assign({}, ...PROBLEM_CATALOGUES);

/** As it arrives from another thread or machine. */
const sent = (value) => JSON.parse(JSON.stringify(structuredClone(value)));
const sayAll = (catalogue, codes = []) => sent(codes).map((message) => say(catalogue, message));
const problemsOf = (promise) =>
  promise.then(
    () => [],
    (error) => error.problems,
  );

test("no two problems share a code, and the engine uses every code", () => {
  const codes = PROBLEM_CATALOGUES.flatMap(Object.keys);
  expect(codes.filter((code, index) => codes.indexOf(code) !== index)).toEqual([]);
  const source = sourceFiles()
    .filter(([path]) => !/locales\/|documents\/notices/.test(path))
    .join();
  const all = [PROBLEMS, WARNINGS, REASONS, FINDINGS, VIOLATIONS].flatMap(Object.keys);
  const onlyStored = ["floors-dropped", "floors-conflict", "priorities-in-update"];
  const unused = all.filter((code) => !source.includes(`"${code}"`));
  expect(unused.filter((code) => !onlyStored.includes(code))).toEqual([]);
});

test("whatever is given, a problem's code and parameters alone give its words", async () => {
  const odd = fc.oneof(
    fc.anything({ withBigInt: true, maxDepth: 2 }),
    fc.constantFrom("A", "a", "t", ["A", "A"], ["B"], Number.NaN, () => 1, { kind: "missing" }),
  );
  const records = (keys) =>
    fc.array(
      fc.record(Object.fromEntries(keys.split(" ").map((key) => [key, odd])), { requiredKeys: [] }),
      { maxLength: 3 },
    );
  const input = fc.record({
    schools: records("id capacity levels institution"),
    students: records("id choices level priority lottery twins"),
    priorities: records("school student priority"),
  });
  const options = fc.dictionary(fc.constantFrom("unknown", ...Object.keys(ALLOCATE_OPTIONS)), odd, {
    maxKeys: 3,
  });
  const codes = new Set();
  await fc.assert(
    fc.asyncProperty(input, options, async (given, chosen) => {
      const problems = await problemsOf(allocate(given, { ...chosen, backend: "neither" }));
      expect(sayAll(PROBLEMS, problems)).toEqual(
        problems.map(({ cause, remedy }) => [cause, remedy]),
      );
      for (const { code } of problems) codes.add(code);
    }),
  );
  expect(codes.size).toBeGreaterThan(12);
});

test("a file's problems and warnings say where and what, as data", async () => {
  const students = "student,choice1,Notes\na,Ooost,x\nb,Oost,\n";
  const where = { file: "students.csv", row: 2 };
  const params = { student: "a", rank: 1, school: "Ooost" };
  expect(await problemsOf(read({ students }))).toMatchObject([
    { ...where, code: "unknown-choice", params: { ...params, suggestion: "Oost" } },
  ]);
  const { warnings, warningCodes } = await read({ students }, { lenient: true });
  expect(warningCodes).toEqual([
    {
      code: "columns-unused",
      params: { file: "students.csv", columns: [{ letters: "C", header: "Notes" }] },
    },
    { code: "choice-dropped", params: { where, problem: { code: "unknown-choice", params } } },
  ]);
  expect(sayAll(WARNINGS, warningCodes)).toEqual(warnings);
});

test("an explanation's codes give its words, and name no other student", () =>
  fc.assert(
    fc.asyncProperty(
      withPriorities(withWishes(inputs())),
      seeds,
      fc.constantFrom(...methods),
      async (input, seed, { name }) => {
        for (const { id } of input.students) {
          const { refusals, warnings, warningCodes } = await explain(input, id, {
            seed,
            method: name,
            generations: 2,
            ...(/2016|optimal|ttc|eadam/.test(name) && { twinsRule: "may-part" }),
            waivePriorities: /2016|rsd/.test(name),
          });
          expect(sayAll(WARNINGS, warningCodes)).toEqual(warnings);
          for (const { reason, reasonCodes } of refusals) {
            expect(sayAll(REASONS, reasonCodes).join(" ")).toBe(reason);
            expect(JSON.stringify(reasonCodes)).not.toMatch(/"p\d+"/);
          }
        }
      },
    ),
    { numRuns: 60 },
  ));

test("violations and findings have their codes beside them", async () => {
  const input = inputOf({ A: 1 }, { a: "A", b: "A" });
  const allocation = [
    { student: "a", school: "A", rank: 2 },
    { student: "c", school: "A" },
  ];
  const { violations } = audit(input, allocation);
  expect(violations.map(({ messageCode }) => messageCode.code)).toEqual([
    "wrong-rank",
    "unknown-student",
    "missing-student",
    "over-capacity",
  ]);
  expect(violations.map(({ messageCode }) => say(VIOLATIONS, sent(messageCode)))).toEqual(
    violations.map(({ message }) => message),
  );
  const receipt = createReceipt(input, await allocate(input, { seed: 1 }));
  const { findings, findingCodes } = await verify(input, receipt, { allocation });
  expect(findingCodes[0].code).toBe("other-allocation-given");
  expect(sayAll(FINDINGS, findingCodes)).toEqual(findings);
});

test("methods that ignore the same input share a warning, also one that was stored as text", async () => {
  const input = inputOf({ A: 2 }, { a: { list: "A", friends: "f", group: "g" } });
  const { warnings, warningCodes } = await compare(input, { methods: ["rsd", "ttc"], draws: 1 });
  const features = ["friends", "group"];
  expect(warnings).toEqual(["rsd and ttc ignore the friends column and the group column."]);
  expect(warningCodes).toEqual([
    { code: "input-ignored", params: { methods: ["rsd", "ttc"], features } },
  ]);
  expect(warningFromText("ttc ignores the friends column and the group column.")).toEqual({
    code: "input-ignored",
    params: { methods: ["ttc"], features },
  });
  expect(warningFromText(WARNINGS["floors-dropped"]()).code).toBe("floors-dropped");
  expect(say(WARNINGS, warningFromText("Anything else."))).toBe("Anything else.");
});

test("stored JSON leaves out the codes, and nothing that a user named alike", () => {
  const kept = {
    warnings: ["w"],
    completeList: { code: 1, params: 2 },
    row: { code: "c", params: "p" },
    none: [],
    gap: null,
  };
  const message = { code: "c", params: {} };
  expect(
    JSON.stringify({ ...kept, warningCodes: [message], messageCode: message }, withoutCodes),
  ).toBe(JSON.stringify(kept));
});

test("a front end can have its own remedy, and a caller's own problem needs no code", async () => {
  const [problem] = await problemsOf(read({ schools: "school,room\nA,1\n" }));
  const remedies = { "missing-columns": ({ missing }) => `Pick ${missing}.` };
  expect(withRemedy(problem, remedies)).toEqual({ ...problem, remedy: "Pick capacity." });
  const own = new InputError([{ cause: "Odd.", remedy: "Mend it." }]);
  expect([own.message, withRemedy(own.problems[0], remedies).remedy]).toEqual([
    "Odd. Mend it.",
    "Mend it.",
  ]);
});

test("in another language, no English is left in a report", async () => {
  const used = new Set();
  const wordless = new Proxy(REPORT_TEXTS, {
    get(texts, name) {
      if (!(name in texts)) return name === "isSynthetic" || undefined;
      used.add(name);
      if (name === "languageTag") return "en";
      return typeof texts[name] === "function" ? () => "·" : "·";
    },
  });
  const { schools, students } = generate({
    preset: "paper",
    seed: 1,
    twins: 0.1,
    friends: 0.2,
    groups: { a: 1, b: 1 },
    priorityShare: 0.1,
  });
  const input = {
    schools,
    students: students.map((student, index) => ({
      ...student,
      level: index % 2 ? "1" : undefined,
    })),
  };
  const city = randomMarket({ students: 200, schools: 20, seats: 200, length: 4 });
  const options = { seed: 1, generations: 2, completeList: 3 };
  const ruled = {
    schools: city.schools.map((school) => ({
      ...school,
      minimum: 6,
      reserved: { a: 1 },
      institution: "i",
      institutionCapacity: 200,
    })),
    students: city.students.with(0, { id: "p", choices: [], fixedSchool: "s0" }),
  };
  const decided = inputOf({ s0: 1, s1: 1 }, { 1: { list: "s0 s1", priority: "s0" }, 2: "s0" });
  const pages = [
    allocationPage(ruled, await allocate(ruled, { seed: 1 }), wordless),
    allocationPage(input, await allocate(input, options), wordless),
    allocationPage(input, await allocate(input, { ...options, method: "amsterdam" }), wordless),
    comparisonPage(input, await compare(input, { ...options, draws: 2 }), wordless),
    allocationPage(city, await allocate(city, { seed: 1 }), wordless),
    allocationPage(city, await allocate(city, { seed: 1, noWorseThan: "da-stb" }), wordless),
    allocationPage(decided, await allocate(decided, { seed: 1 }), wordless),
    comparisonPage(
      city,
      await compare(city, { ...options, methods: ["amsterdam"], draws: 2 }),
      wordless,
    ),
    comparisonPage(
      input,
      await compare(input, { ...options, sweep: { option: "friendsWeight", values: [0, 2] } }),
      wordless,
    ),
    comparisonPage(
      city,
      await compare(city, { seed: 1, methods: ["rsd", "da-stb"], draws: 2 }),
      wordless,
    ),
    comparisonPage(city, await compare(city, { seed: 1, methods: ["rsd"], draws: 1 }), wordless),
    simulationPage(await simulate(input, { ...options, runs: 2, addSeats: { 1: 1 } }), wordless),
    whatIfsPage(
      [{ name: "1", simulation: await simulate(input, { ...options, runs: 2, listLength: 2 }) }],
      wordless,
    ),
    strategyPage(await testStrategies(input, { ...options, samples: 9, draws: 1 }), wordless),
    seatsPage(await adviseSeats(input, { ...options, extra: 2, draws: 2, runs: 2 }), wordless),
  ];
  const labels = pages.join().match(/(?<=aria-label=")[^"]*/g);
  // Warnings have catalogues of their own.
  const apart =
    /<style>[\s\S]*?<\/style>|<section class="(warnings|notes)">.*?<\/section>|<[^>]*>/g;
  const text = pages.join().replace(apart, " ") + labels;
  const names = methods.map(({ name }) => name);
  expect(
    [...new Set(text.match(/[a-z][\w-]*/gi))].filter(
      (word) => !names.includes(word) && !/^s\d+$/.test(word),
    ),
  ).toEqual([]);
  const inReports = Object.keys(REPORT_TEXTS).filter((name) => !/studentOutcome|whyNot/.test(name));
  expect(used.size).toBeGreaterThan(0.9 * inReports.length);
});

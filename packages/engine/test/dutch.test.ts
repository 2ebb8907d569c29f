import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { say } from "../src/base/message.js";
import { wordsIn } from "../src/documents/words.js";
import {
  allocationReport,
  comparisonReport,
  readInput,
  seatsReport,
  simulationReport,
} from "../src/formats.js";
import {
  adviseSeats,
  allocate,
  audit,
  compare,
  explain,
  generate,
  InputError,
  methods,
  simulate,
} from "../src/index.js";
import { EXPECTED } from "../src/locales/en/messages/expected.js";
import { nameOption } from "../src/locales/nl/messages/names.js";
import { formatCount, quote } from "../src/locales/nl/messages/phrases.js";
import { WARNINGS } from "../src/locales/warnings.js";
import { RUN_OPTIONS } from "../src/solve/contract/options.js";
import { fileAt } from "./support/data.js";
import { read } from "./support/files.js";
import { inputOf, randomMarket } from "./support/markets.js";
import { RULES, ruledMarket, someRules } from "./support/ruled-markets.js";
import { sampleParams } from "./support/sample-messages.js";
import { ROOT } from "./support/tools.js";

const [en, nl] = [wordsIn("en"), wordsIn("nl")];
const ENGLISH = en.messages;
const CASES = join(ROOT, "tests/cases");
const ENGLISH_WORDS =
  /(?<![\p{L}_.-])(the|and|with|not|no|has|have|are|to|for|an|it|its|this|that|they|their|or|by|at|from|but|which|seats?|students?|schools|rows?|columns?|choices?|ranks?|cost|twins?|friends|levels?|priority|priorities|missing|empty|list|seed|all|never|always)(?![\p{L}_=-]|\.\w)/iu;
/** What a user wrote or must write, and so is in no language. */
const LITERAL = /"(?:[^"\\]|\\.)*"|\{[^}]*\}|\w+\[\d+\]|choice\d|\(rank\)|rank, squared/g;

function faultsIn(texts) {
  return [...new Set(texts)].filter(
    (text) =>
      /undefined|\[object|\bNaN\b|\bnull\b|\bfalse\b(?<!true of false)| {2}| [,.] |\b1 (leerlingen|scholen|plaatsen(?!\.)|rijen)\b/.test(
        text,
      ) || ENGLISH_WORDS.test(text.replace(LITERAL, "…")),
  );
}

const ofProblem = ({ cause, remedy }) => `${cause} ${remedy}`;
const ofWarning = (words, message) =>
  words.notices({ warnings: ["?"], warningCodes: [message] })[0].text;
const textOf = (page) =>
  page
    .replace(/<style>[\s\S]*?<\/style>/, "")
    .split(/<[^>]*>/)
    .map((text) => text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)).trim())
    .filter(Boolean);

/** All that the engine says while it does this, in Dutch. */
function listener() {
  const texts = [];
  const codes = new Set();
  const hear = (messages, said) => {
    for (const { code } of messages ?? []) codes.add(code);
    texts.push(...said);
  };
  const attempt = async (work) => {
    const result = await work().catch((error) => {
      if (!(error instanceof InputError)) throw error;
      hear(error.problems, nl.problems(error.problems).map(ofProblem));
      return error;
    });
    const warned = result.summary ?? result;
    if (warned.warnings)
      hear(
        warned.warningCodes,
        nl.notices(warned).map(({ text }) => text),
      );
    if (result.understood) {
      hear([], nl.understood(result.understood));
      expect(en.understood(result.understood)).toEqual(result.understood.sentences);
    }
    return result instanceof InputError ? undefined : result;
  };
  return { texts, codes, hear, attempt };
}

test("every code is worded in Dutch, in the singular and the plural", () => {
  const kinds = [
    [
      ENGLISH.problems,
      (words, message) => ofProblem(words.problem({ ...message, cause: "the", remedy: "the" })),
    ],
    [
      EXPECTED,
      (words, expected) =>
        words.problem({ code: "bad-option", params: { value: 1, expected } }).remedy,
    ],
    [WARNINGS, ofWarning],
    [ENGLISH.reasons, (words, message) => words.reason([message], "the")],
    [ENGLISH.findings, (words, message) => words.finding(message, "the")],
    [ENGLISH.violations, (words, message) => say(words.messages.violations, message)],
  ];
  const texts = kinds.flatMap(([catalogue, word]) =>
    Object.keys(catalogue).flatMap((code) =>
      [1, 3].flatMap((n) =>
        [true, false].map((flag) =>
          word(nl, { code, params: sampleParams(catalogue, code, n, flag) }),
        ),
      ),
    ),
  );
  // These are about two or more by their nature.
  const plural = /^(Er zijn 1 |1 leerlingen delen|.*: 1 leerling delen)/;
  expect(faultsIn(texts).filter((text) => !plural.test(text))).toEqual([]);
  expect(texts.length).toBeGreaterThan(1200);
});

test("all that is said of untidy files is Dutch", async () => {
  const { texts, codes, attempt } = listener();
  const paths = readdirSync(CASES, { recursive: true }).filter((path) =>
    /(students|input)\.\w+$/.test(path),
  );
  for (const folder of paths.map((path) => join(CASES, dirname(path)))) {
    const files = Object.fromEntries(
      readdirSync(folder)
        .map((file) => [
          file.split(".")[0],
          { ...fileAt(join(folder, file)), name: `f.${file.split(".")[1]}` },
        ])
        .filter(([table]) => ["schools", "students", "priorities", "input"].includes(table)),
    );
    for (const options of [{}, { lenient: true, duplicates: "last" }, { scores: true }]) {
      const reading = await attempt(() => readInput(files, options));
      if (reading) await attempt(() => allocate(reading.input, { seed: 1, method: "da-stb" }));
    }
  }
  // A name is quoted as it was typed, also with two spaces in it.
  expect(faultsIn(texts.map((text) => text.replace("Anna  Smit", "Anna Smit")))).toEqual([]);
  expect(codes.size).toBeGreaterThan(25);
});

test("runs under rules have Dutch refusals, reports, explanations and violations", async () => {
  const { texts, codes, hear, attempt } = listener();
  for (let seed = 0; seed < 150; seed++) {
    const rules = someRules(seed, [...RULES, "priorities", "twins", "friends"]);
    const { input, options } = ruledMarket(
      seed,
      rules.filter((_, index) => seed % 2 || index < 2),
    );
    const method = seed % 3 === 0 ? "genetic" : methods[seed % methods.length].name;
    const given = {
      ...options,
      method,
      prove: "never",
      generations: 3,
      ...(seed % 5 === 0 && { placeRest: true }),
    };
    const result = await attempt(() => allocate(input, given));
    if (!result) continue;
    hear([], textOf(allocationReport(input, result, { language: "nl" })));
    for (const { id } of input.students) {
      const explanation = await explain(input, id, given);
      expect(en.explanation(explanation)).toEqual(explanation);
      const worded = nl.explanation(explanation);
      hear([], [nl.report.studentOutcome(worded), ...worded.warnings]);
      for (const { reason, reasonCodes } of [worded, ...worded.refusals])
        hear(reasonCodes, reason ? [reason] : []);
    }
    const spoilt = result.allocation.slice(1).map((row) => ({ ...row, school: "s0" }));
    for (const { messageCode } of audit(input, spoilt).violations ?? [])
      hear([messageCode], [say(nl.messages.violations, messageCode)]);
  }
  expect(faultsIn(texts)).toEqual([]);
  expect(codes.size).toBeGreaterThan(45);
});

test("the reports of studies are Dutch throughout, with decimal commas", async () => {
  const input = generate({
    preset: "paper",
    seed: 1,
    twins: 0.1,
    friends: 0.2,
    groups: { x: 1, y: 1 },
    priorityShare: 0.1,
  });
  const options = { seed: 1, generations: 2, completeList: 3 };
  const dutch = { language: "nl" };
  const sweep = { option: "balanceWeight", values: [0, 2] };
  const everyOption = {
    ...options,
    objective: "top:2",
    noWorseThan: "da-stb",
    protect: "complete",
    timeLimit: 99,
    balanceWeight: 1,
  };
  const pages = [
    allocationReport(input, await allocate(input, everyOption), dutch),
    comparisonReport(input, await compare(input, { ...options, draws: 2 }), dutch),
    comparisonReport(input, await compare(input, { ...options, sweep }), dutch),
    simulationReport(
      await simulate(input, { ...options, runs: 2, addSeats: { 1: 1 }, listLength: 2 }),
      dutch,
    ),
    seatsReport(await adviseSeats(input, { ...options, extra: 99, draws: 2, runs: 2 }), dutch),
  ];
  const texts = pages.flatMap(textOf);
  expect(faultsIn(texts)).toEqual([]);
  expect(
    texts.filter((text) => /\d\.\d{1,2}(?![\d.])/.test(text) && !text.startsWith("Gemaakt")),
  ).toEqual([]);
  for (const page of pages) expect(page).toContain('<html lang="nl">');
  expect(Object.keys(RUN_OPTIONS).filter((name) => nameOption(name) === name)).toEqual([]);
});

test("a report is English unless asked, and refuses a language that it lacks", async () => {
  const simulation = await simulate(inputOf({ A: 1 }, { a: "A" }), { seed: 1, runs: 2 });
  const english = simulationReport(simulation, { language: "en" });
  expect([simulationReport(simulation), ...[simulation].map(simulationReport)]).toEqual([
    english,
    english,
  ]);
  expect(() => simulationReport(simulation, { language: "de" })).toThrow(
    'language: It is "de". Use en or nl.',
  );
  expect(() => simulationReport(simulation, "nl")).toThrow(InputError);
});

test("the headers that Dutch remedies suggest are read", async () => {
  const { input, warnings } = await read({
    schools: "school,plaatsen\nOost,2\nWest,1\n",
    students: "leerling,keuze1,keuze2\na,West,Oost\n",
  });
  expect([input.schools[0].capacity, input.students[0].choices, warnings]).toEqual([
    2,
    ["West", "Oost"],
    [],
  ]);
});

test("numbers and values are written the Dutch way", () => {
  expect([999, 1234, -1234567, 1234.5678, -0].map(formatCount)).toEqual([
    "999",
    "1.234",
    "-1.234.567",
    "1.234,5678",
    "0",
  ]);
  const values = [
    1.5,
    "1.5",
    { kind: "missing" },
    { kind: "list" },
    { kind: "list", items: [1.5, { kind: "object" }] },
  ];
  expect(values.map(quote)).toEqual([
    "1,5",
    '"1.5"',
    "niet ingevuld",
    "een lijst",
    "[1.5, een object]",
  ]);
});

test("what has no known code keeps its English", () => {
  const unknown = { code: "constructor", params: {} };
  const problem = { ...unknown, cause: "Odd.", remedy: "Mend it." };
  expect(nl.problem(problem)).toEqual(problem);
  expect(nl.notices({ warnings: ["Stored."] })).toEqual([{ text: "Stored.", weight: "warning" }]);
  expect(nl.notices({ warnings: ["New."], warningCodes: [unknown] })).toEqual([
    { ...unknown, text: "New.", weight: "warning" },
  ]);
  expect(nl.reason([{ code: "no-seats", params: {} }, unknown], "Both.")).toBe("Both.");
  expect([nl.reason(undefined, "Stored."), nl.finding(undefined, "Found.")]).toEqual([
    "Stored.",
    "Found.",
  ]);
  expect(nl.understood({ sentences: ["Read."] })).toEqual(["Read."]);
});

test("a mistake that comes back is told once, with the code of the first", async () => {
  const students = "student,choice1,choice2,Notes\na,Ooost,Oost,x\nb,Ooost,Oost,\nc,Ooost,Oost,\n";
  const { problems } = await read({ students }).catch((error) => error);
  const cause = 'De 1e voorkeur van leerling "a" is "Ooost", maar die school is niet bekend.';
  const again = "Dit komt nog 2 keer voor, in rij 3 en 4.";
  expect(nl.problems(problems)).toMatchObject([
    { row: 2, cause: `${cause} ${again}`, remedy: 'Bedoelt u "Oost"?' },
  ]);
  expect(nl.notices(await read({ students }, { lenient: true }))).toMatchObject([
    {
      weight: "note",
      code: "columns-unused",
      text: 'students.csv: Niet gebruikte kolom: "Notes".',
    },
    {
      weight: "warning",
      code: "choice-dropped",
      params: { where: { row: 2 } },
      text: `students.csv, rij 2: ${cause} Deze voorkeur is weggelaten. ${again}`,
    },
  ]);
});

test("a report has its warnings above the figures, and its notes at the end", async () => {
  const input = randomMarket({ students: 6, schools: 2, seats: 6, length: 2 });
  const students = input.students.map((student) => ({ ...student, group: "g" }));
  const result = await allocate({ ...input, students }, { seed: 1, extraSeats: 1 });
  const texts = textOf(allocationReport(input, result));
  const order = [
    /^Warnings$/,
    /"extra seats" has no effect/,
    /^First choice$/,
    /^Notes$/,
    /group column counts only/,
  ].map((pattern) => texts.findIndex((text) => pattern.test(text)));
  expect(order).toEqual(order.filter((index) => index >= 0).toSorted((one, other) => one - other));
});

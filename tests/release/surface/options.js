import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readJson } from "../support/folders.js";
import { Named, optionSamples } from "./option-samples.js";

/** @typedef {import("../support/build.js").Library} Library */

const QUICK = { seed: 1, generations: 1, population: 2 };
const QUICK_STUDY = { ...QUICK, methods: ["genetic"] };
const SMALL_TOWN = 12;

/**
 * The options and values with which each function runs to its end.
 * @param {import("../support/build.js").Build} build
 * @param {string} stored
 * @returns {Promise<string[]>}
 */
export async function probeOptions(build, stored) {
  const library = await build.library();
  /** @type {(name: string) => object} */
  const file = (name) => ({ name, bytes: readFileSync(join(stored, name)) });
  const { schools, students } = readJson(stored, "input.json");
  const input = { schools, students: students.slice(0, SMALL_TOWN) };
  const result = await library.allocate(input, QUICK);
  const { allocation } = result;
  const receipt = library.createReceipt(input, result);
  const { demand } = await library.readDemand({
    demand: file("demand.csv"),
    levels: file("levels.csv"),
  });

  /** @type {(options: any) => object} */
  const cohort = (options) =>
    options.preset ? { scale: 0.05, ...options } : { demand, ...options };
  /** @type {Record<string, (options: any) => unknown>} */
  const calls = {
    allocate: (options) => library.allocate(input, { ...QUICK, ...options }),
    audit: (options) => library.audit(input, allocation, options),
    compare: (options) => library.compare(input, { ...QUICK_STUDY, draws: 1, ...options }),
    explain: (options) =>
      library.explain(input, students[0].id, options.receipt ? options : { ...QUICK, ...options }),
    verify: (options) => library.verify(input, receipt, options),
    generate: (options) => library.generate(cohort(options)),
    simulate: (options) => library.simulate(input, { ...QUICK_STUDY, runs: 1, ...options }),
    "simulate's cohort": (options) =>
      library.simulate(cohort(options), { methods: ["rsd"], runs: 1, seed: 1 }),
    chances: (options) =>
      library.chances(input, { ...QUICK, list: ["Canal"], level: "vwo", runs: 1, ...options }),
    testStrategies: (options) =>
      library.testStrategies(input, { ...QUICK_STUDY, samples: 1, draws: 0, ...options }),
  };

  const facts = [];
  for (const [option, samples] of Object.entries(optionSamples({ allocation, receipt, demand }))) {
    for (const sample of samples) {
      const [label, value] =
        sample instanceof Named ? [sample.name, sample.value] : [JSON.stringify(sample), sample];
      for (const [name, call] of Object.entries(calls)) {
        if (await succeeds(library, () => call({ [option]: value })))
          facts.push(`${name} takes ${option}: ${label}`);
      }
    }
  }
  for (const [fact, works] of Object.entries(uncheckedOptions(library, input, result, file))) {
    if (await succeeds(library, works)) facts.push(fact);
  }
  return facts;
}

/**
 * These functions pass over an option that they do not know, so only its effect shows that they take it.
 * @param {Library} library
 * @param {object} input
 * @param {any} result
 * @param {(name: string) => object} file
 * @returns {Record<string, () => Promise<unknown>>}
 */
function uncheckedOptions(library, input, result, file) {
  const untidy = { schools: file("schools.csv"), students: file("students-untidy.csv") };
  const columns = { student: "Code", choice1: "Wish A" };
  /** @type {(options: object) => Promise<any>} */
  const firstStudent = async (options) =>
    (await library.readInput(untidy, { columns, lenient: true, ...options })).input.students[0];
  /** @type {(format: string, start: RegExp) => Promise<boolean>} */
  const writes = async (format, start) =>
    start.test(Buffer.from(await library.writeAllocation(input, result, format)).toString());
  const renamed = { name: "renamed.csv", bytes: Buffer.from("Code,school\nx,Canal\n") };
  return {
    "readInput takes columns and lenient": () => firstStudent({}),
    "readInput takes carry: true": async () => (await firstStudent({ carry: true })).extra?.Name,
    "readInput takes carry: headers": async () =>
      (await firstStudent({ carry: ["Name"] })).extra?.Name,
    "readAllocation takes columns": () =>
      library.readAllocation(renamed, input, { columns: { student: "Code" } }),
    "writeAllocation takes csv": () => writes("csv", /^\uFEFF?student,/),
    "writeAllocation takes json": () => writes("json", /^\{/),
    "writeAllocation takes xlsx": () => writes("xlsx", /^PK/),
    "createReceipt takes source": async () =>
      library.createReceipt(input, result, { source: { lenient: true } }).source?.lenient,
    async "createReceipt takes start"() {
      const start = result.allocation;
      const started = await library.allocate(input, { ...QUICK, start });
      return library.createReceipt(input, started, { start }).input.start;
    },
  };
}

/** @type {(library: Library, call: () => unknown) => Promise<boolean>} */
async function succeeds({ InputError }, call) {
  try {
    return Boolean(await call());
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inScratchFolder, readJson } from "../support/folders.js";
import { mapOnAllCores } from "../support/pool.js";
import { DEMAND, LOTTERY_TOWN, RANKED_TOWN, TOWN, writeInputs } from "./inputs.js";
import { figuresIn } from "./report-figures.js";

/** @typedef {import("../support/build.js").Build} Build */

/** The receipts beside one for each method with a table of priorities. */
const RECEIPTS = {
  "genetic-twins-friends": TOWN,
  "genetic-groups": `${TOWN} --balance-weight 3 --balance-tolerance 0 --friends-weight 5`,
  "genetic-given-start": `${TOWN} --start poor.csv --generations 10 --no-polish`,
  "genetic-cut-at-once": `${TOWN} --start rsd --time-limit 0`,
  "genetic-2016-cut-midway": `${TOWN} --method genetic-2016 --generations 1000000 --time-limit 0.1`,
  "genetic-other-operators": `${TOWN} --start da-mtb --selection roulette --crossover-operator school-block --mutation-operator swap --population 6 --generations 20 --crossover 0.5 --mutation 0.05`,
  "genetic-worst": `${TOWN} --objective worst`,
  "genetic-top": `${TOWN} --objective top:2`,
  "genetic-no-worse-than-amsterdam": `${LOTTERY_TOWN} --no-worse-than amsterdam --complete-list 3 --extra-seats 20`,
  "optimal-weights": `${TOWN} --method optimal --objective weights:0,1,5`,
  "optimal-worst": `${TOWN} --method optimal --objective worst`,
  "optimal-no-worse-than-ttc": `${RANKED_TOWN} --method optimal --no-worse-than ttc`,
  "optimal-protect-complete": `${TOWN} --method optimal --protect complete --complete-list havo=3,vwo=4`,
  "rsd-lottery-column": `${LOTTERY_TOWN} --method rsd`,
  "amsterdam-lottery-column": `${LOTTERY_TOWN} --method amsterdam --complete-list 3 --extra-seats 20`,
  "da-stb-columns-lenient": `--schools schools.csv --students students-untidy.csv --column student=Code --column 'choice1=Wish A' --lenient --method da-stb`,
  "eadam-json-input": "--input input.json --method eadam",
};

const STUDIES = {
  "ignored-columns": `${TOWN} --methods rsd,da-stb,boston,optimal,genetic-2016 --generations 5`,
  "ttc-genetic": `${RANKED_TOWN} --methods ttc,genetic --start poor.csv --balance-weight 1`,
  "what-if": `${LOTTERY_TOWN} --methods amsterdam --complete-list 2 --add-seats Canal=3 --list-length 2`,
  "paper-cohorts": "--preset paper --methods da-mtb,genetic",
  "city-cohorts": "--preset amsterdam --scale 0.02 --methods amsterdam",
  "demand-cohorts": `${DEMAND} --twins 0.1 --friends 0.2 --groups a=1,b=1 --methods eadam,rsd`,
};
const STORED_RUNS = 2;
const RESUMED_RUNS = 4;

/**
 * Has a release write the files that its users keep.
 * @param {Build} build
 * @param {string} folder
 * @returns {Promise<void>}
 */
export async function writeStored(build, folder) {
  for (const part of ["receipts", "runs", "results"])
    mkdirSync(join(folder, part), { recursive: true });
  await writeInputs(build, folder);
  await writeReceipts(build, folder);
  await writeRuns(build, folder);
  await writeResults(build, folder);
}

/** @type {(build: Build, folder: string) => Promise<void>} */
async function writeReceipts(build, folder) {
  /** @type {{ methods: { name: string }[] }} */
  const { methods } = /** @type {any} */ (await build.library());
  const ranked = methods.map(({ name }) => [
    `${name}-priorities`,
    `${RANKED_TOWN} --method ${name}`,
  ]);
  await mapOnAllCores([...ranked, ...Object.entries(RECEIPTS)], ([name, flags]) =>
    build.print(`allocate ${flags} --seed kept --receipt receipts/${name}.json`, folder),
  );
}

/** @type {(build: Build, folder: string) => Promise<void>} */
async function writeRuns(build, folder) {
  await mapOnAllCores(Object.entries(STUDIES), async ([name, flags]) => {
    const file = `runs/${name}.jsonl`;
    const command = `simulate ${flags} --threads 1 --out ${file} --json`;
    await inScratchFolder(folder, async (scratch) => {
      await build.print(`${command} --seed kept --runs ${STORED_RUNS}`, scratch);
      copyFileSync(join(scratch, file), join(folder, file));
      const resumed = JSON.parse(await build.print(`${command} --runs ${RESUMED_RUNS}`, scratch));
      writeJson(join(folder, `runs/${name}.resumed.json`), { command, resumed });
    });
  });
}

/** @type {(build: Build, folder: string) => Promise<void>} */
async function writeResults(build, folder) {
  const library = await build.library();
  const input = readJson(folder, "input.json");
  const options = { seed: "kept", generations: 5 };
  const sweep = { option: "friendsWeight", values: [0, 4] };
  const result = await library.allocate(input, options);
  writeJson(join(folder, "results/result.json"), {
    value: result,
    figures: figuresIn(library.allocationReport(input, result)),
    csv: Buffer.from(await library.writeAllocation(input, result)).toString(),
  });
  for (const [name, more] of Object.entries({ comparison: {}, sweep: { sweep } })) {
    const comparison = await library.compare(input, { ...options, draws: 2, ...more });
    writeJson(join(folder, `results/${name}.json`), {
      value: comparison,
      figures: figuresIn(library.comparisonReport(input, comparison)),
      csv: library.comparisonCsv(comparison),
    });
  }
  const simulation = await library.simulate(input, { ...options, runs: 3, addSeats: { Dune: 2 } });
  writeJson(join(folder, "results/simulation.json"), {
    value: simulation,
    figures: figuresIn(library.simulationReport(simulation)),
  });
}

/** @type {(path: string, value: unknown) => void} */
function writeJson(path, value) {
  writeFileSync(path, `${JSON.stringify(value)}\n`);
}

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { DEMAND, RANKED_TOWN, TOWN } from "../../stored/inputs.js";
import { CHECKOUT } from "../../support/build.js";
import { METHODS } from "../../surface/option-samples.js";
import { ALL_FILES } from "./allocate.js";
import { calls, commands } from "./case.js";
import { readingCases } from "./files.js";
import { examine } from "./markets.js";

const SHARED = join(CHECKOUT, "../shared");

/** What a case needs beside a plain run, with `$` for its input flags. */
const FURTHER_RUNS = /** @type {Record<string, (string | string[])[]>} */ ({
  "lenient-drops-everything": ["allocate $ --seed 1 --lenient"],
  "list-over-250": ["allocate $ --seed 1 --lenient"],
  "mark-on-stdout": ["allocate $ --seed 1 --out -"],
  "csv-dutch-excel": ["allocate $ --seed 1 --carry --out out.csv"],
  "xlsx-carry-dates": ["allocate $ --seed 1 --carry --out out.xlsx"],
  "xlsx-control-char": [["allocate $ --seed 1 --out o.xlsx", "audit $ --allocation o.xlsx"]],
  "ttc-padding": ["allocate $ --students students-padded.csv --seed 1 --method ttc --out -"],
  "explain-twins": ["explain $ --seed 5 --student x"],
  "audit-split-twins": ["audit $ --allocation allocation.csv"],
  "twins-cost": ["audit $ --allocation optimum.csv"],
  "twins-two-unplaced": ["allocate $ --seed 1 --objective top:2"],
  "class-forming": ["allocate $ --seed 1 --balance-weight 20 --balance-tolerance 0"],
});

/**
 * Cases on the data and the faulty inputs that lie beside the checkout.
 * @returns {import("./case.js").Case[]}
 */
export function sharedCases() {
  return Object.entries({ data: dataCases, cases: faultCases }).flatMap(([name, cases]) => {
    if (existsSync(join(SHARED, name))) return cases(join(SHARED, name));
    console.error(`Skipping the cases on ../shared/${name}, which is not there.`);
    return [];
  });
}

/** @type {(data: string) => import("./case.js").Case[]} */
function dataCases(data) {
  const friends = "--schools schools.csv --students students-friends.csv";
  return [
    ...commands("shared paper-2016", { from: join(data, "paper-2016") }, [
      `allocate ${TOWN} --seed 2016 --method genetic-2016 --json --out out.csv`,
      `compare ${TOWN} --seed 2016 --draws 3 --csv`,
    ]),
    ...commands("shared city", { from: join(data, "city") }, [
      ...METHODS.map(
        (method) =>
          `allocate ${TOWN} --method ${method} --seed 1 --complete-list havo=9,havo/vwo=9,vwo=9 ${ALL_FILES}`,
      ),
      [
        `allocate ${friends} --seed 1 --generations 20 --out out.xlsx --receipt receipt.json`,
        `audit ${friends} --allocation out.xlsx`,
        `explain ${friends} --allocation out.xlsx --student P00002`,
      ],
      [
        `allocate ${friends} --seed 1 --method da-mtb --out out.csv`,
        `audit ${friends} --allocation out.csv`,
      ],
      `compare ${friends} --methods amsterdam,optimal,ttc --draws 1 --seed 1 --report report.html`,
    ]),
    ...commands("shared amsterdam-2025", { from: join(data, "amsterdam-2025") }, [
      `generate --out g ${DEMAND} --seed 1`,
      `simulate ${DEMAND} --seed 1 --threads 1 --runs 2 --methods amsterdam,optimal --list-length vwo=12 --report report.html`,
      `chances ${DEMAND} --seed 1 --threads 1 --runs 20 --level havo --list alasca-havo`,
    ]),
    ...foldersIn(join(data, "peer-cases")).flatMap(([name, from]) => [
      ...commands(`shared ${name}`, { from }, [
        `allocate ${RANKED_TOWN} --seed 1 ${ALL_FILES}`,
        `audit ${RANKED_TOWN} --allocation expected-ttc.csv`,
      ]),
      ...methodCases(`shared ${name}`, from),
    ]),
  ];
}

/** @type {(cases: string) => import("./case.js").Case[]} */
function faultCases(cases) {
  return foldersIn(cases).flatMap(([kind, folder]) =>
    foldersIn(folder).flatMap(([name, from]) => {
      const topic = `shared ${kind}/${name}`;
      const tables = tablesIn(from);
      const flags = Object.entries(tables).map(([table, file]) => `--${table} ${file.name}`);
      const lines = ["allocate $ --seed 1 --out out.csv", ...(FURTHER_RUNS[name] ?? [])].map(
        (steps) => [steps].flat().map((step) => step.replace("$", flags.join(" "))),
      );
      return [
        ...commands(topic, { from }, lines),
        ...readingCases(topic, tables),
        ...(kind === "files" ? [] : methodCases(topic, from)),
      ];
    }),
  );
}

/** @type {(topic: string, folder: string) => import("./case.js").LibraryCase[]} */
function methodCases(topic, folder) {
  return METHODS.flatMap((method) =>
    calls(topic, {
      async [method](library) {
        const { input } = await library.readInput(tablesIn(folder));
        return examine(library, input, { method, seed: 1, generations: 5 }, 2);
      },
    }),
  );
}

/** @type {(folder: string) => Record<string, { name: string, bytes: Uint8Array }>} */
function tablesIn(folder) {
  return Object.fromEntries(
    readdirSync(folder).flatMap((name) => {
      const table = name.replace(/^(book|in)\./, "input.").split(".")[0];
      if (!["schools", "students", "priorities", "input"].includes(table)) return [];
      return [[table, { name, bytes: readFileSync(join(folder, name)) }]];
    }),
  );
}

/** @type {(folder: string) => [string, string][]} */
function foldersIn(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => [name, join(folder, name)]);
}

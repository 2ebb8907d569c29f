import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { extname, join } from "node:path";
import { DEMAND, LOTTERY_TOWN, RANKED_TOWN, TOWN } from "../stored/inputs.js";
import { filesIn, inScratchFolder, linesOf, readJson, readText } from "../support/folders.js";
import { mapOnAllCores } from "../support/pool.js";
import { unzip } from "../support/unzip.js";
import { keyPaths } from "./key-paths.js";

const STUDY = "--seed 1 --threads 1 --json";

/** Between them they bring out every optional key. What a scenario writes goes into `out`. */
const SCENARIOS = {
  "allocate with every option": `allocate ${RANKED_TOWN} --seed 1 --json --no-worse-than amsterdam --complete-list 3 --balance-weight 1 --start poor.csv --generations 3 --time-limit 0 --out out/allocation.json --receipt out/receipt.json --report out/report.html`,
  "allocate by amsterdam": `allocate ${LOTTERY_TOWN} --method amsterdam --seed 1 --json --complete-list havo=2,vwo=2 --extra-seats 10 --out out/allocation.json --reserve-lists out/reserve-lists.csv --by-hand out/by-hand.csv`,
  "allocate untidy files": `allocate --schools schools.csv --students students-untidy.csv --column student=Code --column 'choice1=Wish A' --lenient --method optimal --seed 1 --json --out out/allocation.xlsx --receipt out/receipt.json`,
  "allocate one file": `allocate --input input.json --method rsd --seed 1 --out out/allocation.csv --receipt out/receipt.json`,
  "allocate nobody": "allocate --schools schools.csv --students nobody.csv --seed 1 --json",
  "allocate a missing file": "allocate --input missing.json",
  "allocate with a bad value": `allocate ${TOWN} --population 1`,
  "allocate with an unknown flag": "allocate --unknown-flag",
  "audit a poor allocation": `audit ${RANKED_TOWN} --allocation poor.csv --balance-weight 2 --json`,
  "audit a cycle": "audit --input cycle.json --allocation cycle.csv --json",
  "audit an impossible allocation": `audit ${TOWN} --allocation impossible.csv --json`,
  compare: `compare ${RANKED_TOWN} --methods genetic,da-stb --draws 2 --seed 1 --json --out out/comparison.csv --report out/report.html`,
  "compare a sweep": `compare ${TOWN} --sweep friends-weight=0,2 --draws 1 --seed 1 --out out/comparison.json`,
  "compare a sweep as CSV": `compare ${TOWN} --sweep balance-weight=0,2 --draws 1 --seed 1 --json --out out/comparison.csv`,
  "explain a lottery": `explain --input pair.json --student b --method da-stb --seed 1 --json`,
  "explain a chain": "explain --input cycle.json --student a --allocation cycle.csv --json",
  "verify a true receipt": "verify receipts/rsd-lottery-column.json --json",
  "verify another allocation":
    "verify --receipt receipts/rsd-lottery-column.json --allocation poor.csv --json",
  "verify a receipt of an unknown method version": "verify receipts/future.json --json",
  generate: `generate --out out ${DEMAND} --twins 0.1 --friends 0.1 --groups a=1,b=1 --priority-share 0.2 --seed 1`,
  simulate: `simulate ${TOWN} ${STUDY} --runs 2 --methods rsd,genetic --add-seats Canal=1 --list-length havo=2 --out out/runs.jsonl --report out/report.html`,
  "simulate one cohort": `simulate --preset paper ${STUDY} --runs 1 --methods rsd --list-length 3 --out out/runs.jsonl`,
  chances: `chances ${TOWN} ${STUDY} --runs 20 --list Canal,Dune --level vwo --priority-at Dune`,
  strategy: `strategy ${TOWN} ${STUDY} --methods boston,rsd --samples 4 --draws 2`,
  bench: `bench ${TOWN} --rounds 1 --json`,
  "an unknown command": "unknown-command",
  version: "--version",
};

/**
 * Exit codes, and the shape of what the commands print as JSON or write.
 * @param {import("../support/build.js").Build} build
 * @param {string} stored
 * @returns {Promise<string[]>}
 */
export async function probeOutputs(build, stored) {
  const facts = await mapOnAllCores(Object.entries(SCENARIOS), ([scenario, line]) =>
    inScratchFolder(stored, async (folder) => {
      writeSpecialInputs(folder);
      const out = join(folder, "out");
      mkdirSync(out);
      const { status, stdout } = await build.run(line, folder);
      return [
        `exits with ${status}`,
        ...(line.includes("--json") && stdout ? keyPaths(JSON.parse(stdout), "stdout") : []),
        ...filesIn(out).flatMap((name) => shapeOf(name, readFileSync(join(out, name)))),
      ].map((fact) => `${scenario} | ${fact}`);
    }),
  );
  return facts.flat();
}

/** @type {(name: string, bytes: Buffer) => string[]} */
function shapeOf(name, bytes) {
  const text = bytes.toString().replace("\uFEFF", "");
  switch (extname(name)) {
    case ".json":
      return keyPaths(JSON.parse(text), name);
    case ".jsonl":
      return linesOf(text).flatMap((line, index) =>
        keyPaths(JSON.parse(line), `${name} ${index === 0 ? "header" : "run"}`),
      );
    case ".csv":
      // With their places, since a column put between others breaks a reader that counts.
      return linesOf(text)[0]
        .split(",")
        .map((header, index) => `${name} column ${index + 1}: ${header}`);
    case ".xlsx":
      return [
        ...(unzip(bytes).get("xl/workbook.xml") ?? "").matchAll(/<sheet [^>]*?name="([^"]*)"/g),
      ].map(([, sheet]) => `${name} sheet: ${sheet}`);
    default:
      return [`${name} starts with ${text.match(/^<[^>]*>/)?.[0].toLowerCase()}`];
  }
}

/** @type {(folder: string) => void} */
function writeSpecialInputs(folder) {
  const schools = ["A", "B", "C"].map((id) => ({ id, capacity: 1 }));
  const [, ...placed] = linesOf(readText(folder, "poor.csv"));
  const files = {
    "nobody.csv": "student,choice1\n",
    "impossible.csv": `student,school\n${placed.map((row) => row.replace(/,.*/, ",Canal\n")).join("")}`,
    "cycle.csv": "student,school\na,A\nb,B\nc,C\n",
    "cycle.json": JSON.stringify({
      schools,
      students: [
        { id: "a", choices: ["B", "A"] },
        { id: "b", choices: ["C", "B"] },
        { id: "c", choices: ["A", "C"] },
      ],
    }),
    "pair.json": JSON.stringify({
      schools,
      students: [
        { id: "a", choices: ["A"], priority: "A" },
        { id: "b", choices: ["A", "B"] },
        { id: "c", choices: ["B"] },
      ],
      priorities: [{ school: "B", student: "c", priority: 1 }],
    }),
    "receipts/future.json": JSON.stringify({
      ...readJson(folder, "receipts/da-mtb-priorities.json"),
      methodVersion: 999,
      seed: "another",
    }),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
}

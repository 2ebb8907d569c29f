import { DEMAND, LOTTERY_TOWN, RANKED_TOWN, TOWN } from "../../stored/inputs.js";
import { filesIn, linesOf, readJson, readText } from "../../support/folders.js";
import { METHODS } from "../../surface/option-samples.js";
import { commands, PAPER, STORED } from "./case.js";

const STUDY = "--seed 1 --threads 1";
const UNUSED = "--population 4 --extra-seats 9 --objective squared --complete-list 2 --no-polish";
/** The figures, and the spaces that line them up. */
const BENCH_FIGURES = /[ \d.,]*\d(?: ?[mµ]?s)?[ ]*|[ ]{2,}|─+/g;

/** @type {(line: string) => string[]} */
const asTextAndJson = (line) => [line, `${line} --json`];

/** @returns {import("./case.js").CommandCase[]} */
export function studyCases() {
  return [
    ...commands("compare", { from: STORED }, [
      ...[
        `compare ${RANKED_TOWN} --draws 2 --seed 1 --out out.csv --report report.html`,
        `compare ${LOTTERY_TOWN} --methods rsd,boston,ttc --draws 3 --seed 1 ${UNUSED} --out out.json`,
        `compare ${TOWN} --sweep friends-weight=0,5 --draws 1 --seed 1 --report report.html`,
      ].flatMap(asTextAndJson),
      `compare ${TOWN} --sweep balance-weight=0,5 --methods genetic,rsd --seed 1 --csv --report report.html`,
      `compare ${TOWN} --sweep balance-weight=0,5 --balance-tolerance 0 --draws 1 --seed 1`,
      `compare ${TOWN} --methods optimal --draws 1 --seed 1 --out -`,
    ]),
    ...commands("compare paper", { from: PAPER }, [
      `compare ${TOWN} --draws 2 --seed 1 --report report.html`,
    ]),
    ...commands("generate", { from: STORED }, [
      "generate --out g --seed 1",
      "generate --out g --seed 1 --preset paper --scale 2 --list-length 4",
      `generate --out g --seed 1 ${DEMAND} --twins 0.2 --friends 0.2 --groups a=1,b=3 --priority-share 0.5 --list-length havo=2`,
      `generate --out g ${DEMAND} --preset paper`,
      "generate --out g --demand demand.csv",
    ]),
    ...commands("generate over its input", { files: demandAsSchools() }, [
      "generate --out . --seed 1 --demand schools.csv --levels levels.csv",
    ]),
    ...commands("simulate", { from: STORED }, [
      ...[
        `simulate ${RANKED_TOWN} ${STUDY} --runs 3 --methods ${METHODS.join()} --generations 3 --out new.jsonl --report report.html`,
        `simulate ${LOTTERY_TOWN} ${STUDY} --runs 5 --add-seats Canal=4 --add-seats Mill=-2 --list-length 2 --report report.html`,
        `simulate ${DEMAND} ${STUDY} --runs 1 --methods rsd,boston ${UNUSED} --list-length havo=4 --report report.html`,
      ].flatMap(asTextAndJson),
      "simulate --scale 0.05 --seed 1 --threads 2 --runs 6 --twins 0.1 --report report.html",
      `simulate --preset paper ${STUDY} --runs 2 --methods rsd --report -`,
    ]),
    ...commands("chances", { from: STORED }, [
      ...[
        `chances ${LOTTERY_TOWN} ${STUDY} --runs 300 --list Canal,Dune,Mill --level vwo --priority-at Dune`,
        `chances --preset paper ${STUDY} --runs 5 --list 1,2,3 --method optimal ${UNUSED}`,
      ].flatMap(asTextAndJson),
      `chances ${DEMAND} ${STUDY} --runs 50 --list '"Harbour havo",Canal' --level havo --method da-mtb`,
    ]),
    ...commands("strategy", { from: STORED }, [
      ...asTextAndJson(`strategy ${LOTTERY_TOWN} ${STUDY} --samples 12 --draws 1 --generations 2`),
      `strategy --preset paper ${STUDY} --samples 60 --draws 0 --methods boston,rsd ${UNUSED}`,
      `strategy ${TOWN} ${STUDY} --start poor.csv`,
    ]),
    ...commands("bench", { from: PAPER, varies: BENCH_FIGURES }, [
      ...asTextAndJson(`bench ${TOWN} --rounds 1`),
    ]),
    ...storedRunCases(),
  ];
}

function demandAsSchools() {
  return {
    "schools.csv": readText(STORED, "demand.csv"),
    "levels.csv": readText(STORED, "levels.csv"),
  };
}

function storedRunCases() {
  const resumes = filesIn(STORED)
    .filter((file) => file.endsWith(".resumed.json"))
    .map((file) => `${readJson(STORED, file).command.replace(" --json", "")} --runs 3`);
  const { command } = readJson(STORED, "runs/paper-cohorts.resumed.json");
  const [header, first, second] = linesOf(readText(STORED, "runs/paper-cohorts.jsonl"));
  const damages = {
    "cut off": `${header}\n${first}\n${second.slice(0, 30)}`,
    "out of order": `${header}\n${second}\n${first}\n`,
    "of a later format": `${JSON.stringify({ ...JSON.parse(header), version: 99 })}\n`,
    "that are notes": "my notes",
  };
  return [
    ...commands("stored runs", { from: STORED }, [
      ...resumes,
      `${command} --runs 1`,
      `${command} --seed other --methods rsd --objective worst --scale 2 --list-length 2`,
    ]),
    ...Object.entries(damages).flatMap(([damage, content]) =>
      commands(`stored runs ${damage}`, { files: { "runs/paper-cohorts.jsonl": content } }, [
        `${command} --seed kept --runs 3`,
      ]),
    ),
  ];
}

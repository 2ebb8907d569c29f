import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { chances, type Demand, type Estimate } from "@schoolmatch/engine";
import { readDemand } from "@schoolmatch/engine/formats";
import {
  admitsLevel,
  byInstitution,
  checkedDemand,
  drawOpenings,
  type ListOdds,
  listOdds,
  marginOf,
  type Openings,
} from "@schoolmatch/engine/light";
import { ROOT } from "./cities.js";
import { mean, table, verdict } from "./measure.js";

/** A folder with demand.csv and levels.csv. */
const DEMAND = process.env.BENCH_DEMAND ?? join(ROOT, "../shared/data/amsterdam-2025");
const LEVEL = "vwo";
/** As in the widget, which uses the reserve for lists that need it. */
const RUNS = 1000;
const RUNS_IN_RESERVE = 3000;
/** Studies of the full simulation for each list. Each has cohorts of its own. */
const STUDIES = 20;
const RUNS_PER_STUDY = 2500;
const MOST_MARGIN = 0.01;

type Case = [name: string, list: number[], hasPriority: boolean];

/** The widget's chances beside those of `chances`, and how wide their intervals get. */
export async function widget(): Promise<string> {
  const demand = await demandToUse();
  const start = process.cpuUsage();
  const draws = [...drawOpenings(demand, { runs: RUNS_IN_RESERVE, seed: "chances" })];
  const drawMs = processorMs(start);

  const rows: string[][] = [];
  for (const one of casesIn(demand))
    rows.push(await besideSimulation(demand, draws.slice(0, RUNS), one));
  const widest = Math.max(...marginsOfShortLists(demand, draws));
  return [
    `${RUNS_IN_RESERVE} draws of ${existsSync(DEMAND) ? DEMAND : "the preset"} take ${Math.round(drawMs)} ms of processor time.`,
    table(
      ["List", "First choice", "Simulated", "No place", "Simulated", "Largest difference"],
      rows,
    ),
    `The widest margin of any list of one or two schools is ${(100 * widest).toFixed(3)} points. Target 1: ${verdict(widest <= MOST_MARGIN)}.`,
  ].join("\n\n");
}

async function demandToUse(): Promise<Demand> {
  if (!existsSync(DEMAND)) return checkedDemand();
  const [demand, levels] = ["demand.csv", "levels.csv"].map((name) => ({
    name,
    bytes: readFileSync(join(DEMAND, name)),
  }));
  return (await readDemand({ demand, levels })).demand;
}

/** The schools with the most first choices for each seat, where the guarantee matters most. */
function casesIn(demand: Demand): Case[] {
  const { schools } = demand;
  const crowding = (row: number): number => schools[row].firstChoices / schools[row].capacity;
  const crowded = openTo(demand, LEVEL).sort((first, second) => crowding(second) - crowding(first));
  const groups = byInstitution(demand, crowded);
  const complete = groups.slice(0, neededAt(demand, LEVEL)).map(([row]) => row);
  const [, second] = groups.find(({ length }) => length > 1) as number[];
  return [
    ["Three schools", complete.slice(0, 3), false],
    ["Complete", complete, false],
    ["One school twice", [...complete.slice(0, -1), second], false],
    ["Complete, with priority", complete, true],
  ];
}

async function besideSimulation(
  demand: Demand,
  draws: Openings[],
  [name, list, hasPriority]: Case,
): Promise<string[]> {
  const isComplete = byInstitution(demand, list).length >= neededAt(demand, LEVEL);
  const fast = figuresIn(listOdds(demand, draws, { list, hasPriority, isComplete }));
  const ids = list.map((row) => demand.schools[row].id);
  const studies: number[][] = [];
  for (let seed = 1; seed <= STUDIES; seed++) {
    const child = { list: ids, level: LEVEL, priorityAt: hasPriority ? ids[0] : undefined };
    const { schools, none } = await chances({ demand }, { ...child, runs: RUNS_PER_STUDY, seed });
    studies.push([...schools.map(({ chance }) => chance.mean), none.mean]);
  }
  const full = fast.map((_, figure) => mean(studies.map((study) => study[figure])));
  const differences = fast.map((figure, index) => Math.abs(figure.mean - full[index]));
  const shown = [0, list.length].flatMap((figure) => [fast[figure].mean, full[figure]]);
  return [name, ...shown.map((share) => `${points(share)}%`), points(Math.max(...differences))];
}

/** Of every list of one or two schools that some level can make, with and without the guarantee. */
function marginsOfShortLists(demand: Demand, draws: Openings[]): number[] {
  const lists = new Map<string, number[]>();
  for (const { level } of demand.levels) {
    const open = openTo(demand, level);
    for (const first of open)
      for (const second of open) lists.set(`${first} ${second}`, [...new Set([first, second])]);
  }
  const usual = draws.slice(0, RUNS);
  return [...lists.values()].flatMap((list) =>
    [false, true].map((isComplete) => {
      const application = { list, hasPriority: false, isComplete };
      const margin = marginOf(listOdds(demand, usual, application));
      return margin <= MOST_MARGIN ? margin : marginOf(listOdds(demand, draws, application));
    }),
  );
}

function openTo({ schools }: Demand, level: string): number[] {
  return schools.flatMap((school, row) => (admitsLevel(school, level) ? row : []));
}

function neededAt({ levels }: Demand, name: string): number {
  return levels.find(({ level }) => level === name)?.listLength ?? 0;
}

function figuresIn({ schools, none }: ListOdds): Estimate[] {
  return [...schools, none];
}

function points(share: number): string {
  return (100 * share).toFixed(1);
}

function processorMs(start: NodeJS.CpuUsage): number {
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

// Whole commands on large markets with priority classes, each held against its target.
import type { Input, Summary } from "@schoolmatch/engine";
import { formatTime } from "@schoolmatch/engine/private/bench";
import { formatCount } from "@schoolmatch/engine/private/words";
import { Workbench } from "../jobs/workbench.js";
import { median, table, verdict } from "../measure.js";
import { generatedCity, NEAR, priorityCity, provenOptimum, storedCohort } from "./cohorts.js";

interface Timed {
  readonly ms: number;
  readonly summary: Summary;
}

/** What was run, what came of it, the target and the verdict. */
type Row = readonly string[];

const CITY_SEEDS: number = 11;
const OTHER_SEEDS: number = 3;
const MOST_TIMES_PLAIN: number = 10;
const MOST_TIMES_TENFOLD: number = 12;
const WPI_UNPLACED: number = 29;
const WPI_MS: number = 10_000;
const NEVER: readonly string[] = ["--prove", "never"];

export async function priorityCities(): Promise<string> {
  const { input, source } = await priorityCity();
  const bench = new Workbench();
  try {
    const rows = [
      ...(await cityRows(bench, input)),
      ...(await wpiRows(bench)),
      ...tenfoldRows(bench),
    ];
    return `${source}\n\n${table(["Work", "Result", "Target", "Verdict"], rows)}`;
  } finally {
    bench.remove();
  }
}

async function cityRows(bench: Workbench, input: Input): Promise<Row[]> {
  const optimum = await provenOptimum(input);
  const [own, plain] = inTurns(bench, CITY_SEEDS, [
    [...bench.files("city", input), ...NEVER],
    [...bench.files("plain", { ...input, priorities: undefined }), ...NEVER],
  ]);
  const within = (cost: number): number =>
    own.filter(({ summary }) => summary.unplaced === 0 && summary.cost <= cost).length;
  const [near, at] = [within(NEAR * optimum), within(optimum)];
  return [
    [
      `City, seeds within 0.1% of ${formatCount(optimum)}`,
      `${near} of ${CITY_SEEDS}`,
      "all",
      verdict(near === CITY_SEEDS),
    ],
    ["City, seeds at it", `${at} of ${CITY_SEEDS}`, "most", verdict(2 * at > CITY_SEEDS)],
    ratioRow("City, with priorities against without", own, plain, MOST_TIMES_PLAIN),
  ];
}

async function wpiRows(bench: Workbench): Promise<Row[]> {
  const input = await storedCohort("wpi-2019");
  if (!input) return [["wpi-2019", "not found", "", "skipped"]];
  const [runs] = inTurns(bench, OTHER_SEEDS, [bench.files("wpi", input)]);
  const unplaced = runs.map(({ summary }) => summary.unplaced);
  const ms = medianTime(runs);
  return [
    [
      "wpi-2019, unplaced by seed",
      unplaced.join(", "),
      `${WPI_UNPLACED}`,
      verdict(Math.max(...unplaced) <= WPI_UNPLACED),
    ],
    [
      "wpi-2019, time",
      `${formatTime(ms)}: ${(ms / WPI_MS).toFixed(2)}×`,
      formatTime(WPI_MS),
      verdict(ms <= WPI_MS),
    ],
  ];
}

function tenfoldRows(bench: Workbench): Row[] {
  const [small, large] = [1, 10].map((scale) =>
    bench.files(`scale-${scale}`, generatedCity(scale)),
  );
  return ["never", "auto"].map((prove) => {
    const commands = [large, small].map((files) => [...files, "--prove", prove]);
    const [tenfold, once] = inTurns(bench, OTHER_SEEDS, commands);
    return ratioRow(`Ten times the students, --prove ${prove}`, tenfold, once, MOST_TIMES_TENFOLD);
  });
}

/** For each command, its runs with seeds 1 to `count`. They take turns, so that a slow spell hits them alike. */
function inTurns(
  bench: Workbench,
  count: number,
  commands: readonly (readonly string[])[],
): Timed[][] {
  const runs = commands.map((): Timed[] => []);
  for (let seed = 1; seed <= count; seed++) {
    commands.forEach((flags, command) => {
      const output = ["--out", "allocation.csv", "--overwrite", "--json"];
      const { ms, stdout } = bench.run(["allocate", ...flags, "--seed", `${seed}`, ...output]);
      runs[command].push({ ms, summary: JSON.parse(stdout) });
    });
  }
  return runs;
}

function medianTime(runs: readonly Timed[]): number {
  return median(runs.map(({ ms }) => ms));
}

function ratioRow(
  name: string,
  runs: readonly Timed[],
  others: readonly Timed[],
  most: number,
): Row {
  const ratio = median(runs.map(({ ms }, round) => ms / others[round].ms));
  const times = [runs, others].map((some) => formatTime(medianTime(some))).join(" against ");
  return [name, `${times}: ${ratio.toFixed(1)}×`, `${most}×`, verdict(ratio <= most)];
}

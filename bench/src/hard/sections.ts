// How near `genetic` gets to proven optima, by evolution alone and with its solver.
import { join } from "node:path";
import {
  type AllocateOptions,
  type GenerateOptions,
  generate,
  type Summary,
} from "@schoolmatch/engine";
import { formatTime } from "@schoolmatch/engine/private/bench";
import { formatCount } from "@schoolmatch/engine/private/words";
import loadHighs from "highs";
import { ROOT, readRows } from "../cities.js";
import { median, table, verdict } from "../measure.js";
import { timeAllocate } from "../wall-clock.js";
import { type HardMarket, hardMarkets } from "./markets.js";
import { type Optimum, referenceOptimum } from "./reference.js";

const OPTIMA = join(ROOT, "bench/src/hard/optima.csv");
const SECONDS_FOR_AN_OPTIMUM = 600;
/** Not the seeds with which the search was tuned. */
const SEED = Number(process.env.BENCH_SEED ?? 11);

interface Tried {
  readonly placesAll: boolean;
  readonly isOptimal: boolean;
  readonly isProven: boolean;
  readonly ms: number;
}

export async function hard(): Promise<string> {
  const optima = readOptima();
  const results: { shape: string; alone: Tried; solved: Tried }[] = [];
  for (const market of hardMarkets()) {
    const optimum = optima.get(market.name) as Optimum;
    const alone = await attempt(market, optimum, "never");
    results.push({ shape: market.shape, alone, solved: await attempt(market, optimum, "auto") });
  }
  const rows = [...new Set(results.map(({ shape }) => shape)), "all"].map((name) => {
    const own = results.filter(({ shape }) => name === shape || name === "all");
    const times = own.map(({ solved }) => solved.ms);
    return [
      name,
      own.length,
      own.filter(({ alone }) => alone.placesAll).length,
      own.filter(({ alone }) => alone.isOptimal).length,
      formatTime(median(own.map(({ alone }) => alone.ms))),
      own.filter(({ solved }) => solved.isProven).length,
      formatTime(median(times)),
      formatTime(Math.max(...times)),
    ];
  });
  const targets: [string, number, number][] = [
    [
      "Evolution places all who can be",
      0.99,
      results.filter(({ alone }) => alone.placesAll).length,
    ],
    ["Evolution finds the optimum", 0.8, results.filter(({ alone }) => alone.isOptimal).length],
    ["The solver proves it", 0.95, results.filter(({ solved }) => solved.isProven).length],
  ];
  return [
    table(
      [
        "Shape",
        "Markets",
        "Alone: all placed",
        "Optimal",
        "Median",
        "With solver: proven",
        "Median",
        "Longest",
      ],
      rows,
    ),
    ...targets.map(
      ([name, share, count]) =>
        `${name} in ${count}. Target ${100 * share}%: ${verdict(count >= share * results.length)}.`,
    ),
  ].join("\n\n");
}

/** Throws if a result or a bound contradicts the known optimum. */
async function attempt(
  market: HardMarket,
  ofAll: Optimum,
  prove: AllocateOptions["prove"],
): Promise<Tried> {
  const { ms, summary, allocation } = await timeAllocate(market.input, {
    ...market.options,
    seed: SEED,
    prove,
  });
  // Where seats were decided before friends counted, the optimum is among those that seat the same students.
  const seated = allocation.flatMap(({ school }, student) => (school === null ? [] : student));
  const optimum = summary.boundKeeps?.includes("seats")
    ? referenceOptimum(await loadHighs(), market, SECONDS_FOR_AN_OPTIMUM, seated)
    : ofAll;
  if (!optimum) throw new Error(`${market.name}: the optimum was not found in time.`);
  const reached = partsOf(summary);
  const excess = reached.map((part, index) => part - optimum[index]).find(Boolean) ?? 0;
  const isBoundTooHigh =
    summary.boundUnplaced > optimum[0] ||
    (summary.boundUnplaced === optimum[0] && optimum[1] === 0 && summary.bound > optimum[2]);
  if (excess < 0 || isBoundTooHigh || (summary.provenOptimal && excess > 0))
    throw new Error(
      `${market.name}: ${reached} with bound ${summary.bound} does not fit the optimum ${optimum}.`,
    );
  return {
    placesAll: reached[0] === ofAll[0],
    isOptimal: excess === 0,
    isProven: summary.provenOptimal,
    ms,
  };
}

function partsOf({ unplaced, cost, terms, rankCounts, options }: Summary): Optimum {
  const top = Number(options.objective?.split(":")[1] ?? Infinity);
  return [
    unplaced,
    rankCounts.slice(top).reduce((sum, count) => sum + count, 0),
    cost - terms.beyondTop,
  ];
}

function readOptima(): Map<string, Optimum> {
  return new Map(
    readRows(OPTIMA).map(([name, unplaced, beyondTop, rest]) => [
      name,
      [Number(unplaced), Number(beyondTop), Number(rest)],
    ]),
  );
}

/** Gives the text of `optima.csv`. */
export async function hardOptima(): Promise<string> {
  const highs = await loadHighs();
  const rows = hardMarkets().map((market) =>
    [
      market.name,
      ...(referenceOptimum(highs, market, SECONDS_FOR_AN_OPTIMUM) ?? ["unknown"]),
    ].join(),
  );
  return ["market,unplaced,beyond_top,rest", ...rows].join("\n");
}

const GROUPS = { a: 2, b: 1, c: 6 };
const LARGE: readonly (readonly [string, GenerateOptions, AllocateOptions?])[] = [
  ["10% twins", { twins: 0.1 }],
  ["30% friends", { friends: 0.3 }],
  ["Minimum sizes of 60%", { minimum: 0.6 }],
  ["Balance within 3 points", { groups: GROUPS }, { balanceWeight: 3, balanceTolerance: 3 }],
  ["All four", { twins: 0.03, friends: 0.3, minimum: 0.6, groups: GROUPS }, { balanceWeight: 3 }],
  ["30% friends", { friends: 0.3, scale: 3 }],
  ["Minimum sizes of 60%", { minimum: 0.6, scale: 5 }],
  ["30% friends", { friends: 0.3, scale: 10 }],
];

/** What `--prove auto` adds on cities, in time and in quality. */
export async function budget(): Promise<string> {
  const rows: (string | number)[][] = [];
  for (const [name, cohort, options] of LARGE) {
    const input = generate({ seed: 1, ...cohort });
    const alone = await timeAllocate(input, { ...options, seed: SEED, prove: "never" });
    const solved = await timeAllocate(input, { ...options, seed: SEED });
    rows.push([
      name,
      formatCount(input.students.length),
      formatTime(alone.ms),
      formatTime(Math.max(0, solved.ms - alone.ms)),
      ...[alone, solved].map(({ summary }) => summary.gap ?? "–"),
      solved.summary.solver?.stopped ?? "not needed",
    ]);
  }
  return table(["City", "Students", "Evolution", "Solver", "Gap before", "Gap after", "End"], rows);
}

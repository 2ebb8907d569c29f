// The race on plain ranks: from the lists in memory to an allocation that is proven optimal.
import { formatTime, formatTiming, summariseTimes } from "@schoolmatch/engine/private/bench";
import { formatCount } from "@schoolmatch/engine/private/words";
import { city } from "../cities.js";
import { against, median, table } from "../measure.js";
import { timeOverSeeds } from "../wall-clock.js";
import { type Contender, rankSettings, type Solved, type Trial } from "./contender.js";
import { nativeCandidates, ownContender, wasmCandidates } from "./entrants.js";
import { lemonCandidates } from "./lemon.js";
import { qualityAgainstTime } from "./quality-against-time.js";

const ROUNDS: number = 11;
const SEEDS: number = 30;
const STARTS = ["warm", "cold"] as const;
const TARGETS = { geneticAgainstHighs: 10, optimalAgainstLemon: 2 } as const;

type Start = (typeof STARTS)[number];
type Laps = { readonly contender: Contender } & Record<Start, Solved[]>;

export async function rivals(): Promise<string> {
  const input = await city();
  // These also warm our side up.
  await timeOverSeeds(input, { method: "optimal" }, SEEDS);
  const evolved = await timeOverSeeds(input, { polish: false }, SEEDS);

  const rankings = [
    await rankSettings(lemonCandidates(input)),
    await rankSettings(nativeCandidates(input)),
    await rankSettings(await wasmCandidates(input)),
  ];
  const [lemon, native, wasm] = rankings.map((trials) => trials[0] && noLaps(trials[0].contender));
  const optimal = noLaps(ownContender("optimal", input, { method: "optimal" }));
  const genetic = noLaps(ownContender("genetic --no-polish", input, { polish: false }));
  const others = [lemon, native, wasm].filter(Boolean);
  const field = [optimal, genetic, ...others];
  await race(field);

  const optimum = wasm.warm[0].cost;
  const reached = evolved.filter(({ points }) => points.at(-1)?.weight === optimum).length;
  const target = (ours: Laps, theirs: Laps | undefined, ratio: number): string[] => {
    if (!theirs) return [];
    const name = `${ours.contender.name} against ${theirs.contender.name}, warm`;
    const right = costsOf(ours) === costsOf(theirs);
    return [against(name, speedup(ours, theirs, "warm"), ratio, right)];
  };
  const dot = (name: string, laps: Laps | undefined): [string, number][] =>
    laps ? [[name, warmMs(laps)]] : [];
  return [
    timesTable(field),
    ratiosTable([optimal, genetic], others),
    `Evolution alone reached the optimum in ${reached} of ${SEEDS} seeds.`,
    ...target(genetic, wasm, TARGETS.geneticAgainstHighs),
    ...target(genetic, native, TARGETS.geneticAgainstHighs),
    ...target(optimal, lemon, TARGETS.optimalAgainstLemon),
    ...(lemon ? [] : ["LEMON is left out: it needs g++ and liblemon-dev."]),
    ...(native ? [] : ["Native HiGHS is left out: it needs python3-scipy."]),
    settingsTable(rankings.flat()),
    await qualityAgainstTime(input, optimum, warmMs(genetic), [
      ...dot("optimal", optimal),
      ...dot("LEMON", lemon),
      ...dot("HiGHS, native", native),
      ...dot("HiGHS, WASM", wasm),
    ]),
  ].join("\n\n");
}

function noLaps(contender: Contender): Laps {
  return { contender, warm: [], cold: [] };
}

/** The solvers take turns, so that a slow spell of the machine hits them alike. */
async function race(field: readonly Laps[]): Promise<void> {
  for (const start of STARTS) {
    for (let seed = 1; seed <= ROUNDS; seed++) {
      for (const laps of field) laps[start].push(await laps.contender[start](seed));
    }
  }
}

function warmMs({ warm }: Laps): number {
  return median(warm.map(({ ms }) => ms));
}

function speedup(ours: Laps, theirs: Laps, start: Start): number {
  return median(theirs[start].map(({ ms }, round) => ms / ours[start][round].ms));
}

function costsOf({ warm, cold }: Laps): string {
  return [...new Set([...warm, ...cold].map(({ cost }) => formatCount(cost)))].join(", ");
}

function timesTable(field: readonly Laps[]): string {
  return table(
    ["Solver", "Warm", "Cold", "Proven cost", "Settings"],
    field.map((laps) => [
      laps.contender.name,
      ...STARTS.map((start) => formatTiming(summariseTimes(laps[start].map(({ ms }) => ms)))),
      costsOf(laps),
      laps.contender.settings,
    ]),
  );
}

function ratiosTable(own: readonly Laps[], others: readonly Laps[]): string {
  return table(
    [
      "Its time over ours",
      ...own.flatMap(({ contender }) => STARTS.map((start) => `${contender.name}, ${start}`)),
    ],
    others.map((theirs) => [
      theirs.contender.name,
      ...own.flatMap((ours) =>
        STARTS.map((start) => `${speedup(ours, theirs, start).toFixed(2)}×`),
      ),
    ]),
  );
}

function settingsTable(trials: readonly Trial[]): string {
  return table(
    ["Solver", "Settings tried", "Warm"],
    trials.map(({ contender, ms }) => [contender.name, contender.settings, formatTime(ms)]),
  );
}

// The race with friends: the time until each side holds an allocation of the same quality.
import { createHash } from "node:crypto";
import type { Input } from "@schoolmatch/engine";
import { formatCount } from "@schoolmatch/engine/private/words";
import { cityWithFriends } from "../cities.js";
import { against, middle, table } from "../measure.js";
import { type TimedRun, timeAllocate, timeOverSeeds, weigh } from "../wall-clock.js";
import type { Search } from "./highs.js";
import { type HighsBuild, highsBuilds, type Setup } from "./highs-builds.js";
import { FRIENDS_WEIGHT } from "./linear-program.js";
import {
  type Costs,
  describeTimes,
  MILESTONES,
  type Milestone,
  medianTime,
  type Times,
  timesOf,
} from "./milestones.js";
import { inNewProcess } from "./new-process.js";

const OWN_SEEDS: number = 15;
/** How soon HiGHS rounds well is luck. The order of the students changes that, and its seed need not. */
const ORDERS: number = 5;
const HIGHS_SECONDS: number = 120;
const OPTIONS = { friendsWeight: FRIENDS_WEIGHT, prove: "never" } as const;
const TO_A_PROOF = { ...OPTIONS, prove: "always" } as const;
const PROOF_TARGET: number = 5;
const TARGETS: readonly [Milestone, number][] = [
  ["Within 0.3%", 30],
  ["Where genetic stops", 10],
];

interface Entry {
  readonly build: HighsBuild;
  readonly setup: Setup;
  readonly runs: Search[];
}

export async function friendsRivals(): Promise<string> {
  const input = await cityWithFriends();
  const warm = await timeOverSeeds(input, OPTIONS, OWN_SEEDS);
  const entries = entriesOf(await highsBuilds()).filter(({ setup }) => setup.isFastest);
  const cold: TimedRun[] = [];
  const proving: TimedRun[] = [];
  const provingWarm: TimedRun[] = [];
  await timeAllocate(input, { ...TO_A_PROOF, seed: 0 });
  // The sides take turns, so that a slow spell of the machine hits them alike.
  for (let round = 0; round < ORDERS; round++) {
    while (cold.length < ((round + 1) * OWN_SEEDS) / ORDERS) {
      const seed = cold.length + 1;
      cold.push(inNewProcess("allocate", input, { ...OPTIONS, seed }));
      proving.push(inNewProcess("allocate", input, { ...TO_A_PROOF, seed }));
      provingWarm.push(await timeAllocate(input, { ...TO_A_PROOF, seed }));
    }
    for (const entry of entries) entry.runs.push(search(entry, input, round, medianCost(warm)));
  }

  const costs = costsOf(warm, entries);
  const highsTimes = ({ runs }: Entry): Times[] => runs.map((run) => timesOf(run, costs));
  const ratioLines = entries.flatMap((entry) =>
    TARGETS.map(([milestone, target]) => {
      // A milestone that HiGHS never reached counts as its time limit, which errs against us.
      const theirs = Math.min(1000 * HIGHS_SECONDS, medianTime(highsTimes(entry), milestone));
      const ratio = theirs / medianTime(ownTimes(cold, costs), milestone);
      return against(`${milestone}, cold, against ${entry.build.name}`, ratio, target, true);
    }),
  );
  const isProven = proving.every(
    ({ summary }) => summary.provenOptimal && summary.cost === costs.optimum,
  );
  const timeOf = (runs: readonly { ms: number }[]): number => middle(runs.map(({ ms }) => ms));
  const proofLines = entries.flatMap(({ build, runs }) =>
    Object.entries({ warm: provingWarm, cold: proving }).map(([state, own]) =>
      against(
        `To a proof, ${state}, against ${build.name}`,
        timeOf(runs) / timeOf(own),
        PROOF_TARGET,
        isProven,
      ),
    ),
  );
  return [
    table(
      ["Median (range)", "Settings", ...MILESTONES],
      [
        ["genetic, warm", "--prove never", ...describeTimes(ownTimes(warm, costs))],
        ["genetic, cold", "--prove never", ...describeTimes(ownTimes(cold, costs))],
        ["genetic, warm", "--prove always", ...describeTimes(ownTimes(provingWarm, costs))],
        ["genetic, cold", "--prove always", ...describeTimes(ownTimes(proving, costs))],
        ...entries.map((entry) => [
          entry.build.name,
          entry.setup.name,
          ...describeTimes(highsTimes(entry)),
        ]),
      ],
    ),
    describeCosts(warm, costs),
    ...ratioLines,
    ...proofLines,
  ].join("\n\n");
}

/** One run of each build under each of its settings, to choose those that `friends` times. */
export async function friendsSettings(): Promise<string> {
  const input = await cityWithFriends();
  const own = await timeOverSeeds(input, OPTIONS, OWN_SEEDS);
  const entries = entriesOf(await highsBuilds());
  for (const entry of entries) entry.runs.push(search(entry, input, 0, medianCost(own)));
  const costs = costsOf(own, entries);
  return table(
    ["Solver", "Settings", ...MILESTONES],
    entries.map(({ build, setup, runs }) => [
      build.name,
      setup.name,
      ...describeTimes([timesOf(runs[0], costs)]),
    ]),
  );
}

function entriesOf(builds: readonly HighsBuild[]): Entry[] {
  return builds.flatMap((build) => build.setups.map((setup) => ({ build, setup, runs: [] })));
}

/** Runs to a proof. `costAtMost` is a cost that the optimum does not exceed. */
function search({ build, setup }: Entry, input: Input, order: number, costAtMost: number): Search {
  // Costs are whole numbers, so a bound less than 1 below the best allocation is a proof.
  const options = { ...setup.options, mip_rel_gap: 0.99 / costAtMost, time_limit: HIGHS_SECONDS };
  return build.search(reordered(input, order), { form: setup.form, options });
}

/** Order 0 is that of the input. The others are shuffles that are the same on every machine. */
function reordered(input: Input, order: number): Input {
  if (order === 0) return input;
  const students = input.students
    .map((student) => ({
      student,
      key: createHash("sha256").update(`${order}/${student.id}`).digest().readUInt32BE(),
    }))
    .sort((first, second) => first.key - second.key)
    .map(({ student }) => student);
  return { ...input, students };
}

function finalCost({ summary }: TimedRun): number {
  return weigh(summary.cost, summary.unplaced);
}

function medianCost(runs: readonly TimedRun[]): number {
  return middle(runs.map(finalCost));
}

function costsOf(own: readonly TimedRun[], entries: readonly Entry[]): Costs {
  const proof = entries.flatMap(({ runs }) => runs).find(({ finished }) => finished);
  if (!proof) throw new Error(`HiGHS proved no optimum within ${HIGHS_SECONDS} s.`);
  return { ours: medianCost(own), optimum: Math.min(...proof.points.map(({ weight }) => weight)) };
}

/** Our last cost counts only when the call returns, although evolution may have held it for longer. */
function ownTimes(runs: readonly TimedRun[], costs: Costs): Times[] {
  return runs.map((run) => {
    const points = [...run.points, { ms: run.ms, weight: finalCost(run) }];
    const times = timesOf({ points, ms: run.ms, finished: run.summary.provenOptimal }, costs);
    return { ...times, "Where genetic stops": run.ms };
  });
}

function describeCosts(own: readonly TimedRun[], { ours, optimum }: Costs): string {
  const costs = own.map(finalCost);
  const [least, most] = [Math.min(...costs), Math.max(...costs)].map((cost) => formatCount(cost));
  return `Over ${own.length} seeds genetic stops at ${least} to ${most}, median ${formatCount(ours)}; its bound is ${formatCount(own[0].summary.bound)}. HiGHS proves the optimum ${formatCount(optimum)}.`;
}

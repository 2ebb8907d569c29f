// The race on the city with priority classes: the time until each side is near the optimum, and until its proof.
import { formatTime } from "@schoolmatch/engine/private/bench";
import { formatCount } from "@schoolmatch/engine/private/words";
import { against, middle, table } from "../measure.js";
import { inNewProcess } from "../rivals/new-process.js";
import { type TimedRun, timeToReach, weigh } from "../wall-clock.js";
import { generatedCity, MOST_SECONDS, NEAR, priorityCity, provenOptimum } from "./cohorts.js";
import { Rival, SETUPS, SOONEST_NEAR, SOONEST_PROOF } from "./rival.js";

const SEEDS_ALONE: number = 9;
const SEEDS_TO_A_PROOF: number = 3;
const NEAR_TARGET: number = 100;
const PROOF_TARGET: number = 10;
const TRIAL_SCALE: number = 0.3;
const TRIAL_SECONDS: number = 120;

export async function priorityRival(): Promise<string> {
  const { input, source } = await priorityCity();
  const own = (count: number, prove: "never" | "always"): TimedRun[] =>
    Array.from({ length: count }, (_, seed) =>
      inNewProcess("allocate", input, { prove, seed: seed + 1, timeLimit: MOST_SECONDS }),
    );
  const [alone, proving] = [own(SEEDS_ALONE, "never"), own(SEEDS_TO_A_PROOF, "always")];
  const optimum = await provenOptimum(input);
  const rival = await Rival.load();
  const near = NEAR * optimum;
  const task = { seconds: MOST_SECONDS, placesAll: true };
  const quick = rival.run(input, { ...task, setup: SOONEST_NEAR, enough: near });
  const theirs = rival.run(input, { ...task, setup: SOONEST_PROOF });
  const excess = (theirs.best?.cost ?? Infinity) - optimum;
  if (excess < 0 || (theirs.finished && excess > 0))
    throw new Error(`We prove ${optimum}, but ${rival.name} ends at ${theirs.best?.cost}.`);

  const oursNear = middle(
    alone.map(({ points, ms, summary }) =>
      timeToReach([...points, { ms, weight: weigh(summary.cost, summary.unplaced) }], near),
    ),
  );
  const oursProven = middle(
    proving.map(({ ms, summary }) => (summary.provenOptimal ? ms : Infinity)),
  );
  // What HiGHS never reached counts as its time limit, which errs against us.
  const theirsNear = Math.min(quick.ms, timeToReach(theirs.points, near));
  return [
    `${source} Its optimum is ${formatCount(optimum)}.`,
    table(
      ["Cold", "Settings", "Within 0.1%", "Proven"],
      [
        ["genetic", "--prove never", describeTime(oursNear), ""],
        ["genetic", "--prove always", "", describeTime(oursProven)],
        [rival.name, SOONEST_NEAR.name, describeTime(timeToReach(quick.points, near)), ""],
        [
          rival.name,
          SOONEST_PROOF.name,
          describeTime(timeToReach(theirs.points, near)),
          describeTime(theirs.finished ? theirs.ms : Infinity),
        ],
      ],
    ),
    against(`Within 0.1%, against ${rival.name}`, theirsNear / oursNear, NEAR_TARGET, true),
    against(`To a proof, against ${rival.name}`, theirs.ms / oursProven, PROOF_TARGET, true),
  ].join("\n\n");
}

/** One run under each of the settings on a smaller city, to choose those that `priority-rival` times. */
export async function prioritySettings(): Promise<string> {
  const rival = await Rival.load();
  const input = generatedCity(TRIAL_SCALE);
  const runs = SETUPS.map((setup) =>
    rival.run(input, { setup, seconds: TRIAL_SECONDS, placesAll: true }),
  );
  const least = Math.min(...runs.map(({ best }) => best?.cost ?? Infinity));
  const rows = runs.map(({ points, ms, finished }, index) => [
    SETUPS[index].name,
    describeTime(timeToReach(points, NEAR * least)),
    describeTime(finished ? ms : Infinity),
  ]);
  return table([rival.name, "Within 0.1%", "Proven"], rows);
}

function describeTime(ms: number): string {
  return ms === Infinity ? "–" : formatTime(ms);
}

import { Random } from "../../base/random.js";
import type { Positions } from "../../model/market.js";
import type { Steps } from "../contract/steps.js";
import type { Standing } from "../exact/program/prover.js";
import {
  isTwin,
  type Objective,
  placeCost,
  type Score,
  scoreRanks,
} from "../objective/objective.js";
import { plainObjective } from "../objective/plain-objective.js";
import { studentsOfEntries } from "../objective/shorten.js";
import { Colony, type CutOffCalls } from "./colony.js";

/** The kernel's work in one of the solver's units, of which a thousand take about a second. */
const WORK_BY_UNIT = 210_000;
const UNITS_BY_STEP = 10;

interface Task {
  /** As `narrow` gave it. */
  readonly objective: Objective;
  /** It passes nobody over. */
  readonly start: Positions;
  readonly mostUnits: number;
  /** What the whole search knows, given what this one does. */
  standingWith(own: Standing): Standing;
}

interface Branched {
  /** The best ranks that it found, perhaps with twins apart. */
  readonly positions: Positions;
  readonly bound: Score;
  readonly units: number;
  readonly isCut: boolean;
}

/** A closed school and a reserved seat each let a weaker class go first, which the kernel's proof cannot weigh. */
export function canBranch({ limits, priority }: Objective): boolean {
  return !limits?.minimum.some(Boolean) && !priority?.reserves.length;
}

/** The kernel's branch and bound over cut-offs. Its bound holds with any wishes, and without them it finds the optimum. */
export function* branchOnCutOffs(calls: CutOffCalls, task: Task): Steps<Branched> {
  const { limits, costs } = task.objective;
  const objective = withoutWishes(task.objective);
  const setup = { objective, size: 1, mutationRate: 0, fewestUnplaced: 0 };
  const colony = new Colony(calls, setup, Random.fromSeed("", "unused"));
  colony.draw([task.start]);
  const proof = calls.beginProof(colony.handle, 0, costs.step, !limits && !costs.byEntry);
  const standing = (): Standing => {
    const best = scoreRanks(objective, colony.positionsOf(0));
    // Whole weights may be too large to count exactly.
    const cost = best.cost - calls.gapOf(proof);
    const fewer = Math.ceil(Math.max(0, -cost) / costs.unplaced);
    return {
      best,
      bound: { unplaced: best.unplaced - fewer, cost: cost + fewer * costs.unplaced },
    };
  };
  let [units, isCut] = [0, false];
  while (
    !isCut &&
    units < task.mostUnits &&
    calls.advanceProof(proof, UNITS_BY_STEP * WORK_BY_UNIT)
  ) {
    units += UNITS_BY_STEP;
    isCut = yield { standing: () => task.standingWith(standing()) };
  }
  return { positions: colony.positionsOf(0), bound: standing().bound, units, isCut };
}

/** Twins may part. They also like all places equally, so that none of them counts as passed over. */
function withoutWishes(objective: Objective): Objective {
  const { market, wishes, costs } = objective;
  const plain = { ...objective, wishes: plainObjective(market).wishes };
  if (!wishes.hasTwins) return plain;
  const studentOf = studentsOfEntries(market);
  const tier = market.tier?.map((own, entry) => (isTwin(wishes, studentOf[entry]) ? 0 : own));
  const byEntry = studentOf.map((student, entry) =>
    placeCost(objective, student, entry - market.listStart[student]),
  );
  return { ...plain, market: { ...market, tier }, costs: { ...costs, byEntry } };
}

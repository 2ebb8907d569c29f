// Runs the integer program within a run's budget, and checks what it answers.
import type { Warn } from "../../locales/warnings.js";
import type { Positions } from "../../model/market.js";
import type { SolverReport } from "../contract/evolution.js";
import type { Settings } from "../contract/options.js";
import { type Job, proofProgress, type Steps } from "../contract/steps.js";
import { type Ending, Prover, type Standing, type Start } from "../exact/program/prover.js";
import { compareScores, type Objective, type Score } from "../objective/objective.js";

/** What a run may still spend, in the solver's units. A thousand take about a second. */
export interface Work {
  left: number;
}

export interface Gap extends Standing, Omit<Start, "population"> {
  population(): Start["population"];
  /** Takes the solver's allocation unless it is worse by our own count, and then gives its score. */
  take(found: Positions): Score | undefined;
}

const USUAL_WORK = 9_000;
/** Setting up the program costs this much for each entry of the lists. */
const WORK_BY_ENTRY = 0.01;

export function workFor({ prove }: Pick<Settings, "prove">): Work {
  return { left: prove === "always" ? Infinity : USUAL_WORK };
}

export function* closeGap(gap: Gap, work: Work, warn: Warn): Steps<SolverReport> {
  const before = proofProgress(gap);
  if (!setUp(gap.objective, work)) {
    const isTooLarge = !setUp(gap.objective, workFor({}));
    return { stopped: isTooLarge ? "too-large" : "budget", before, after: before };
  }
  const prover = new Prover({ ...gap, population: gap.population() }, work);
  const ending = yield* answerRounds(prover.rounds(), warn);
  if (!ending) return { stopped: "failed", before, after: before };

  const [taken, proved] = [gap.take(prover.best()), prover.bound()];
  const best = taken ?? gap.best;
  if (ending === "failed" || !taken || compareScores(proved, best) > 0) {
    warn({ code: "solver-distrusted", params: {} });
    return { stopped: "rejected", before, after: proofProgress({ best, bound: gap.bound }) };
  }
  const stopped = ending === "cut" ? "cut-short" : ending;
  return { stopped, before, after: proofProgress({ best, bound: proved }) };
}

/** Seeks any allocation that keeps every floor, or else the one that breaks the fewest. */
export function* keepMostFloors(
  start: Start,
  work: Work,
  warn: Warn,
): Steps<{ positions: Positions; isProven: boolean } | undefined> {
  if (!setUp(start.objective, work)) return undefined;
  const prover = new Prover(start, work);
  const ending = yield* answerRounds(prover.rounds(["belowFloor"]), warn, true);
  return { positions: prover.best(), isProven: ending === "proven" };
}

/** Pays for that, unless it would leave too little to solve anything. */
function setUp({ market }: Objective, work: Work): boolean {
  const price = WORK_BY_ENTRY * market.listSchool.length;
  if (work.left < 2 * price) return false;
  work.left -= price;
  return true;
}

/** Undefined if the solver cannot run. */
function* answerRounds(
  rounds: ReturnType<Prover["rounds"]>,
  warn: Warn,
  isNeeded: boolean = false,
): Steps<Ending | undefined> {
  let next = rounds.next();
  while (!next.done) {
    const job: Job = { round: next.value, isNeeded };
    const isCut = yield job;
    if (!job.answer) {
      warn({ code: "no-solver", params: { reason: job.failure ?? "" } });
      return undefined;
    }
    next = rounds.next(job.answer);
    if (isCut && !isNeeded && !next.done) return "cut";
  }
  return next.value;
}

import { Random } from "../../base/random.js";
import type { MethodName } from "../../contract/names.js";
import { hasOneOptimalPlace } from "../../exact/only-place.js";
import { hasWishes } from "../../objective/objective.js";
import type { Market } from "../../problem/market.js";
import { NONE, positionOf, rankAt } from "../../problem/market.js";
import { rankPastList } from "../../problem/open-choices.js";
import { schoolIn } from "../../problem/placements.js";
import { buildProblem, type Problem } from "../../problem/problem.js";
import { createRunner, REGISTRY } from "../../runner/registry.js";
import type { Runner, Solved } from "../../runner/runner.js";
import { settingsOf } from "./source.js";
import { type Experiment, type StrategyStudy, seedOfRun } from "./study.js";
import type { Ploy } from "./tactics.js";
import { TACTICS, Tactician } from "./tactics.js";
import { withPloys } from "./told-problem.js";

export const SHARES = [0, 0.25, 0.5, 0.75, 1] as const;
/** In a record: nobody could use the tactic. */
export const NOT_TRIED = -1;

type Ploys = ReadonlyMap<number, Ploy>;

/** The true lists, and by student the rank that means no seat. */
interface Truth {
  readonly market: Market;
  readonly noSeat: Uint8Array;
}

/** What a method made of the lists that it was told. */
interface Ending {
  readonly told: Problem;
  readonly solved: Solved;
}

/**
 * A true rank is the rank in the true list. No seat, or a school that is not on it, is one past its end.
 *
 * The record of a lone tactic has, for each method and tactic, one sampled student's true rank when
 * honest, the same with the tactic, and the rank that means no seat. That of a shared tactic has, for
 * each method, tactic and share: the users and their rank sum, the rank sum of the others, the first
 * choices, and those without a seat that they wanted.
 */
export function strategyExperiment(study: StrategyStudy): Experiment {
  const problem = buildProblem(study.source.input, study.options);
  const truth = { market: problem.market, noSeat: Uint8Array.from(problem.students, rankPastList) };
  const honest = createRunner(problem);
  const tactician = new Tactician(problem);
  const ploysByTactic = TACTICS.map((tactic) => [...tactician.ploys(tactic)]);

  return (run, warn) => {
    const seed = seedOfRun(study.seed, run);
    const random = Random.fromSeed(seed, "tacticians");
    const solve = (runner: Runner, method: MethodName): Ending => ({
      told: runner.problem,
      solved: runner.solveNow(settingsOf(study, method, seed)),
    });
    const baselines = study.methods.map((method) => solve(honest, method));
    for (const warning of honest.warnings) warn(warning);

    /** With `watched`, only that student's place in an ending counts. */
    const endingsWith = (ploys: Ploys, watched?: number): Ending[] => {
      if (ploys.size === 0) return baselines;
      const told = withPloys(problem, ploys, study);
      const runner = createRunner(told);
      const onlyLabels = told.market === problem.market && !study.options.shareNumber;
      let optimum: Ending | undefined;
      return study.methods.map((method, index) => {
        // A label changes nothing for a method that does not read it.
        if (onlyLabels && !REGISTRY[method].honours.includes("friends")) return baselines[index];
        if (method === "genetic" && optimum && geneticAgrees(study, optimum, watched))
          return optimum;
        const ending = solve(runner, method);
        if (method === "optimal") optimum = ending;
        return ending;
      });
    };

    const loneRecords = (ploys: Ploys): number[][] => {
      if (ploys.size === 0) return baselines.map(() => [NOT_TRIED, NOT_TRIED, NOT_TRIED]);
      const [student] = ploys.keys();
      return endingsWith(ploys, student).map((ending, method) => [
        trueRank(truth, baselines[method], student),
        trueRank(truth, ending, student),
        truth.noSeat[student],
      ]);
    };
    const sharedRecords = (ploys: Ploys): number[][] =>
      endingsWith(ploys).map((ending) => sharedRecord(truth, ploys, ending));

    const byTrial = ploysByTactic.flatMap((able) => {
      const order = random.permutation(able.length);
      const firstOf = (count: number): Ploys =>
        new Map(Array.from(order.subarray(0, count), (index) => able[index]));
      return study.kind === "lone tactic"
        ? [loneRecords(firstOf(1))]
        : SHARES.map((share) => sharedRecords(firstOf(Math.round(share * able.length))));
    });
    return study.methods.flatMap((_, method) => byTrial.flatMap((records) => records[method]));
  };
}

/**
 * Whether `genetic` is certain to give a student the place that `optimal` did, so that it need not run. Where the
 * cost is a plain sum over students, the two have one goal, and the polish ends at an optimum of it.
 */
function geneticAgrees(
  { options }: StrategyStudy,
  { told, solved }: Ending,
  student: number | undefined,
): boolean {
  if (student === undefined || solved.kind !== "exact") return false;
  const { wishes, limits } = solved.goal.objective;
  const isPlainSum =
    !hasWishes(wishes) && !limits && told.twins.length === 0 && !told.rules?.reserves.length;
  return (
    isPlainSum &&
    options.polish !== false &&
    !options.placeRest &&
    hasOneOptimalPlace(solved.goal, student)
  );
}

function sharedRecord(truth: Truth, ploys: Ploys, ending: Ending): number[] {
  let [usersSum, othersSum, firstChoices, unwanted] = [0, 0, 0, 0];
  for (let student = 0; student < truth.noSeat.length; student++) {
    const rank = trueRank(truth, ending, student);
    if (ploys.has(student)) usersSum += rank;
    else othersSum += rank;
    if (rank === truth.noSeat[student]) unwanted++;
    else if (rank === 1) firstChoices++;
  }
  return [ploys.size, usersSum, othersSum, firstChoices, unwanted];
}

function trueRank({ market, noSeat }: Truth, { told, solved }: Ending, student: number): number {
  const position = positionOf(market, student, schoolIn(told.market, solved, student));
  return (position === NONE ? null : rankAt(market, student, position)) ?? noSeat[student];
}

import { Random } from "../../base/random.js";
import type { Market } from "../../model/market.js";
import { NONE, positionOf, rankAt } from "../../model/market.js";
import { rankPastList } from "../../model/open-choices.js";
import { schoolIn } from "../../model/placements.js";
import { buildProblem, type Problem } from "../../model/problem.js";
import type { MethodName } from "../../solve/contract/names.js";
import type { Settings } from "../../solve/contract/options.js";
import { hasOneOptimalPlace } from "../../solve/exact/only-place.js";
import { hasWishes } from "../../solve/objective/objective.js";
import { REGISTRY } from "../../solve/runner/registry.js";
import { Runner, type Solved } from "../../solve/runner/runner.js";
import { settingsOf } from "./source.js";
import { type Experiment, type StrategyStudy, seedOfRun } from "./study.js";
import { TACTICS } from "./tactic-names.js";
import type { Ploy } from "./tactics.js";
import { Tactician } from "./tactics.js";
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

/** By method. With `watched`, only that student's place in the ending counts. */
type Endings = (method: MethodName, watched?: number) => Ending;

/** One draw of the lottery, and of who uses a tactic. */
interface Draw {
  readonly number: number;
  readonly seed: string;
  readonly honest: Endings;
  /** By tactic of the study, the ploys of those who can use it, in the order in which they take it up. */
  readonly users: readonly (readonly [number, Ploy])[][];
}

/** A draw of shared tactics takes long, and so each tactic and share in it is a run of its own. */
export function runsPerDraw({ kind, tactics }: StrategyStudy): number {
  return kind === "lone tactic" ? 1 : tactics.length * SHARES.length;
}

/**
 * A true rank is the rank in the true list. No seat, or a school that is not on it, is one past its end.
 *
 * The record of a lone tactic has, for each tactic and method, one sampled student's true rank when
 * honest, the same with the tactic, and the rank that means no seat. That of a shared tactic has, for
 * each method: the users and their rank sum, the rank sum of the others, the first
 * choices, and those without a seat that they wanted.
 */
export function strategyExperiment(study: StrategyStudy): Experiment {
  const problem = buildProblem(study.source.input, study.options);
  const truth = { market: problem.market, noSeat: Uint8Array.from(problem.students, rankPastList) };
  const honest = new Runner(problem);
  const tactician = new Tactician(problem);
  const ploysByTactic = TACTICS.map((tactic) => [...tactician.ploys(tactic)]);

  const createDraw = (number: number): Draw => {
    const seed = seedOfRun(study.seed, number);
    const random = Random.fromSeed(seed, "tacticians");
    // Also for the tactics that are left out, so that the others draw the same.
    const users = ploysByTactic.map((able) =>
      Array.from(random.permutation(able.length), (index) => able[index]),
    );
    return {
      number,
      seed,
      honest: endingsOf(study, honest, seed),
      users: study.tactics.map((tactic) => users[TACTICS.indexOf(tactic)]),
    };
  };

  const endingsWith = (draw: Draw, ploys: Ploys): Endings => {
    if (ploys.size === 0) return draw.honest;
    const told = withPloys(problem, ploys, study);
    const endings = endingsOf(study, new Runner(told, false), draw.seed);
    if (told.market !== problem.market || study.options.shareNumber) return endings;
    // A label changes nothing for a method that does not read it.
    return (method, watched) =>
      (REGISTRY[method].honours.includes("friends") ? endings : draw.honest)(method, watched);
  };

  const loneRecord = (draw: Draw): number[] =>
    draw.users.flatMap(([first]) => {
      if (!first) return study.methods.flatMap(() => [NOT_TRIED, NOT_TRIED, NOT_TRIED]);
      const [student] = first;
      const tactical = endingsWith(draw, new Map([first]));
      return study.methods.flatMap((method) => [
        trueRank(truth, draw.honest(method, student), student),
        trueRank(truth, tactical(method, student), student),
        truth.noSeat[student],
      ]);
    });

  const shareRecord = (draw: Draw, part: number): number[] => {
    const able = draw.users[Math.floor(part / SHARES.length)];
    const ploys = new Map(able.slice(0, Math.round(SHARES[part % SHARES.length] * able.length)));
    const endings = endingsWith(draw, ploys);
    return study.methods.flatMap((method) => rankSums(truth, ploys, endings(method)));
  };

  let draw: Draw | undefined;
  return (run, warn) => {
    const number = Math.ceil(run / runsPerDraw(study));
    if (draw?.number !== number) draw = createDraw(number);
    if (study.kind === "shared tactic") return shareRecord(draw, (run - 1) % runsPerDraw(study));
    // The first run gives the methods' warnings.
    if (run === 1) for (const method of study.methods) draw.honest(method);
    for (const warning of honest.warnings) warn(warning);
    return loneRecord(draw);
  };
}

/** Runs each method once at most, and only when its ending is asked for. */
function endingsOf(study: StrategyStudy, runner: Runner, seed: string): Endings {
  const known = new Map<MethodName, Ending>();
  return (method, watched) => {
    const optimum = known.get("optimal");
    if (
      method === "genetic" &&
      optimum &&
      (isSameSearch(study, optimum) || geneticAgrees(study, optimum, watched))
    )
      return optimum;
    const ending = known.get(method) ?? {
      told: runner.problem,
      solved: runner.solveNow(settingsOf(study, method, seed)),
    };
    known.set(method, ending);
    return ending;
  };
}

/** With cut-offs, `optimal` is the search of `genetic` without wishes and at its usual parameters. */
function isSameSearch({ options }: StrategyStudy, { told, solved }: Ending): boolean {
  if (solved.kind !== "genetic" || !solved.goal || told.twins.length > 0) return false;
  const { genetic, optimal } = REGISTRY;
  const given: Partial<Settings> = options;
  return (
    !hasWishes(solved.goal.objective.wishes) &&
    genetic.options.every((name) => given[name] === undefined || optimal.options.includes(name))
  );
}

/**
 * Whether `genetic` is certain to give a student the place that `optimal` did, so that it need not run. Where the
 * cost is a plain sum over students and there are no cut-offs, the two have one goal, and the polish ends at an
 * optimum of it.
 */
function geneticAgrees(
  { options }: StrategyStudy,
  { told, solved }: Ending,
  student: number | undefined,
): boolean {
  if (student === undefined || solved.kind !== "exact") return false;
  const { wishes, limits, priority } = solved.goal.objective;
  const isPlainSum = !hasWishes(wishes) && !limits && !priority && told.twins.length === 0;
  return (
    isPlainSum &&
    options.polish !== false &&
    !options.placeRest &&
    hasOneOptimalPlace(solved.goal, student)
  );
}

function rankSums(truth: Truth, ploys: Ploys, ending: Ending): number[] {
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

import { Random } from "../../base/random.js";
import type { MethodName } from "../../contract/names.js";
import type { Positions } from "../../problem/market.js";
import { NONE, positionOf, rankAt } from "../../problem/market.js";
import { rankPastList } from "../../problem/open-choices.js";
import type { Seats } from "../../problem/placements.js";
import { schoolIn } from "../../problem/placements.js";
import { buildProblem, type Problem } from "../../problem/problem.js";
import { createRunner, REGISTRY } from "../../runner/registry.js";
import type { Runner } from "../../runner/runner.js";
import { settingsOf } from "./source.js";
import { type Experiment, type StrategyStudy, seedOfRun } from "./study.js";
import type { Ploy } from "./tactics.js";
import { TACTICS, Tactician } from "./tactics.js";
import { withPloys } from "./told-problem.js";

export const SHARES = [0, 0.25, 0.5, 0.75, 1] as const;
/** In a record: nobody could use the tactic. */
export const NOT_TRIED = -1;

type Ploys = ReadonlyMap<number, Ploy>;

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
  const noSeat = Uint8Array.from(problem.students, rankPastList);
  const honest = createRunner(problem);
  const tactician = new Tactician(problem);
  const ploysByTactic = TACTICS.map((tactic) => [...tactician.ploys(tactic)]);

  return (run, warn) => {
    const seed = seedOfRun(study.seed, run);
    const random = Random.fromSeed(seed, "tacticians");
    const trueRanks = (runner: Runner, method: MethodName): Positions =>
      toTrueRanks(
        problem,
        runner.problem,
        runner.solveNow(settingsOf(study, method, seed)),
        noSeat,
      );
    const baselines = study.methods.map((method) => trueRanks(honest, method));
    for (const warning of honest.warnings) warn(warning);
    const outcomes = (ploys: Ploys): Positions[] => {
      if (ploys.size === 0) return baselines;
      const told = withPloys(problem, ploys, study);
      const runner = createRunner(told);
      // A label changes nothing for a method that does not read it.
      return study.methods.map((method, index) =>
        told.market === problem.market &&
        !study.options.shareNumber &&
        !REGISTRY[method].honours.includes("friends")
          ? baselines[index]
          : trueRanks(runner, method),
      );
    };

    const byMethod = study.methods.map((): number[] => []);
    for (const able of ploysByTactic) {
      const order = random.permutation(able.length);
      const firstOf = (count: number): Ploys =>
        new Map(Array.from(order.subarray(0, count), (index) => able[index]));
      for (const ploys of study.kind === "lone tactic"
        ? [firstOf(1)]
        : SHARES.map((share) => firstOf(Math.round(share * able.length)))) {
        outcomes(ploys).forEach((ranks, method) => {
          byMethod[method].push(
            ...(study.kind === "lone tactic"
              ? loneRecord(noSeat, ploys, baselines[method], ranks)
              : sharedRecord(noSeat, ploys, ranks)),
          );
        });
      }
    }
    return byMethod.flat();
  };
}

function loneRecord(
  noSeat: Uint8Array,
  ploys: Ploys,
  honest: Positions,
  ranks: Positions,
): number[] {
  const [student] = ploys.keys();
  return ploys.size === 0
    ? [NOT_TRIED, NOT_TRIED, NOT_TRIED]
    : [honest[student], ranks[student], noSeat[student]];
}

function sharedRecord(noSeat: Uint8Array, ploys: Ploys, ranks: Positions): number[] {
  let [usersSum, othersSum, firstChoices, unwanted] = [0, 0, 0, 0];
  ranks.forEach((rank, student) => {
    if (ploys.has(student)) usersSum += rank;
    else othersSum += rank;
    if (rank === noSeat[student]) unwanted++;
    else if (rank === 1) firstChoices++;
  });
  return [ploys.size, usersSum, othersSum, firstChoices, unwanted];
}

function toTrueRanks(
  { market }: Problem,
  told: Problem,
  seats: Seats,
  noSeat: Uint8Array,
): Positions {
  return noSeat.map((past, student) => {
    const position = positionOf(market, student, schoolIn(told.market, seats, student));
    return (position === NONE ? null : rankAt(market, student, position)) ?? past;
  });
}

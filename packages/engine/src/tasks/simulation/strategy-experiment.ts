import { Random } from "../../base/random.js";
import type { MethodName } from "../../contract/names.js";
import { createMarket, listLength, type Positions } from "../../problem/market.js";
import { buildProblem, NO_PRIORITY, type Problem, priorityAt } from "../../problem/problem.js";
import { createRunner } from "../../runner/registry.js";
import type { Runner } from "../../runner/runner.js";
import { settingsOf } from "./source.js";
import { type Experiment, type StrategyStudy, seedOfRun } from "./study.js";
import { TACTICS, Tactician } from "./tactics.js";

export const SHARES = [0, 0.25, 0.5, 0.75, 1] as const;
/** In a record: nobody could use the tactic. */
export const NOT_TRIED = -1;

type Lists = ReadonlyMap<number, readonly number[]>;

/**
 * A true rank is the rank in the true list. No seat, or a school that is not on it, is one past its end.
 *
 * The record of a lone tactic has, for each method and tactic, one sampled student's true rank when
 * honest, the same with the tactic, and the rank that means no seat. That of a shared tactic has, for
 * each method, tactic and share: the users and their rank sum, the rank sum of the others, the first
 * choices, and those without a seat that they wanted.
 */
export function strategyExperiment(study: StrategyStudy): Experiment {
  const problem = buildProblem(study.source.input);
  const honest = createRunner(problem);
  const tactician = new Tactician(problem);
  const listsByTactic = TACTICS.map((tactic) => [...tactician.lists(tactic)]);

  return (run, warn) => {
    const seed = seedOfRun(study.seed, run);
    const random = Random.fromSeed(seed, "tacticians");
    const trueRanks = (runner: Runner, method: MethodName): Positions =>
      toTrueRanks(
        problem,
        runner.problem,
        runner.solveNow(settingsOf(study, method, seed)).positions,
      );
    const baselines = study.methods.map((method) => trueRanks(honest, method));
    for (const warning of honest.warnings) warn(warning);
    const outcomes = (lists: Lists): Positions[] => {
      if (lists.size === 0) return baselines;
      const runner = createRunner(withLists(problem, lists));
      return study.methods.map((method) => trueRanks(runner, method));
    };

    const byMethod = study.methods.map((): number[] => []);
    for (const able of listsByTactic) {
      const order = random.permutation(able.length);
      const firstOf = (count: number): Lists =>
        new Map(Array.from(order.subarray(0, count), (index) => able[index]));
      for (const lists of study.kind === "lone tactic"
        ? [firstOf(1)]
        : SHARES.map((share) => firstOf(Math.round(share * able.length)))) {
        outcomes(lists).forEach((ranks, method) => {
          byMethod[method].push(
            ...(study.kind === "lone tactic"
              ? loneRecord(problem, lists, baselines[method], ranks)
              : sharedRecord(problem, lists, ranks)),
          );
        });
      }
    }
    return byMethod.flat();
  };
}

function loneRecord(
  { market }: Problem,
  lists: Lists,
  honest: Positions,
  ranks: Positions,
): number[] {
  const [student] = lists.keys();
  return lists.size === 0
    ? [NOT_TRIED, NOT_TRIED, NOT_TRIED]
    : [honest[student], ranks[student], listLength(market, student) + 1];
}

function sharedRecord({ market }: Problem, lists: Lists, ranks: Positions): number[] {
  let [usersSum, othersSum, firstChoices, unwanted] = [0, 0, 0, 0];
  ranks.forEach((rank, student) => {
    if (lists.has(student)) usersSum += rank;
    else othersSum += rank;
    if (rank > listLength(market, student)) unwanted++;
    else if (rank === 1) firstChoices++;
  });
  return [lists.size, usersSum, othersSum, firstChoices, unwanted];
}

function toTrueRanks(truth: Problem, told: Problem, positions: Positions): Positions {
  return positions.map((position, student) => {
    const { choices } = truth.students[student];
    if (told.students[student].choices === choices) return position + 1;
    const truePosition = choices.indexOf(told.students[student].choices[position]);
    return (truePosition < 0 ? choices.length : truePosition) + 1;
  });
}

/** The same problem with some other lists. Students keep their numbers, and so their place in a draw. */
function withLists(problem: Problem, lists: Lists): Problem {
  const { market, schools } = problem;
  const told = createMarket(
    [...market.capacity.subarray(0, -1)],
    problem.students.map(
      (_, student) =>
        lists.get(student) ??
        market.listSchool.subarray(market.listStart[student], market.listStart[student + 1] - 1),
    ),
  );
  const students = problem.students.map((student, number) => {
    const list = lists.get(number);
    return list ? { ...student, choices: list.map((school) => schools[school].id) } : student;
  });
  const priority = problem.priority && new Float64Array(told.listSchool.length).fill(NO_PRIORITY);
  students.forEach(({ choices }, student) => {
    for (let position = 0; priority && position < choices.length; position++) {
      const truePosition = lists.has(student)
        ? problem.students[student].choices.indexOf(choices[position])
        : position;
      if (truePosition >= 0)
        priority[told.listStart[student] + position] = priorityAt(problem, student, truePosition);
    }
  });
  return { ...problem, market: told, students, priority };
}

// Explains one student after another, with what they share set up once.

import { say } from "../../base/message.js";
import { seen } from "../../base/seen.js";
import { closestName } from "../../base/text.js";
import { REASONS, type Reason } from "../../locales/en/messages/reasons.js";
import { UPDATE_REASONS, type UpdateReason } from "../../locales/en/messages/update/reasons.js";
import { wordWarnings } from "../../locales/warnings.js";
import { refuse } from "../../model/input-error.js";
import { NONE, positionOf, tierAt } from "../../model/market.js";
import { rankedChoices } from "../../model/open-choices.js";
import type { Seats } from "../../model/placements.js";
import { placementIn } from "../../model/placements.js";
import type { Problem } from "../../model/problem.js";
import { taskProblem } from "../../model/problems.js";
import type { MethodOptions, Settings } from "../../solve/contract/options.js";
import type { Outcome } from "../../solve/contract/outcome.js";
import { goalOf, lotteryOf } from "../../solve/contract/outcome.js";
import type { Runner } from "../../solve/runner/runner.js";
import { ownGoal } from "../../solve/runner/yardstick.js";
import { chainRefusals } from "./chain-refusal.js";
import { lotteryRefusals } from "./lottery-refusal.js";
import { priorityReasonsOf } from "./priority-reasons.js";
import { ruledOut, ruleThatPlaced, withCapacity } from "./rule-reasons.js";
import type { Explanation, Grounds, Setting } from "./types.js";

/** Takes a student's number in the problem. */
export type Explainer = (student: number) => Explanation;

export type AnyReason = Reason | UpdateReason;
export type AnyGrounds = Omit<Grounds, "reasons"> & { readonly reasons: readonly AnyReason[] };

/** How an allocation came about. */
export interface Account {
  readonly seats: Seats;
  readonly run?: Pick<Settings, "method" | "seed">;
  /** Seats by school, where some were added. */
  readonly capacity?: Int32Array;
  numberOf?(student: number): number;
  /** Why the student is not at a position above their own. */
  groundsFor(student: number): (position: number) => AnyGrounds;
  /** Why they are where they are, if there is more to say than that a rule placed them. */
  placedBy?(student: number): readonly AnyReason[] | undefined;
}

const WORDS = { ...REASONS, ...UPDATE_REASONS };

export function wordReasons(reasonCodes: readonly AnyReason[]): {
  reason: string;
  reasonCodes: readonly AnyReason[];
} {
  return { reason: reasonCodes.map((part) => say(WORDS, part)).join(" "), reasonCodes };
}

export function explainerOf({ problem, warnings }: Runner, account: Account): Explainer {
  const { market, schoolNumber } = problem;
  const { seats, run, capacity = market.capacity } = account;
  return (student) => {
    let groundsAt: ReturnType<Account["groundsFor"]> | undefined;
    const groundsOf = (position: number): AnyGrounds => {
      groundsAt ??= account.groundsFor(student);
      return groundsAt(position);
    };
    const ownTier = tierAt(market, student, seats.positions[student]);
    const above = rankedChoices(problem.students[student]).filter(({ tier }) => tier < ownTier);
    const placement = placementIn(problem, seats, student);
    const byRule = ruleThatPlaced(problem, student, placement);
    const placedBy = account.placedBy?.(student) ?? (byRule && [byRule]);
    return {
      ...(run && { method: run.method, seed: run.seed }),
      ...placement,
      ...(account.numberOf && { lottery: account.numberOf(student) }),
      ...(placedBy && wordReasons(placedBy)),
      refusals: above.map(({ school, tier }) => {
        const number = schoolNumber.get(school) as number;
        const position = positionOf(market, student, number);
        const { reasons: found, ...details } =
          position === NONE ? ruledOut(problem, student, school) : groundsOf(position);
        const reasons = found.map((part) => withCapacity(part as Reason, capacity[number]));
        return { school, rank: tier + 1, ...wordReasons(reasons), ...details };
      }),
      ...wordWarnings(warnings),
    };
  };
}

export function explainerOfRun(
  runner: Runner,
  settings: Settings,
  outcome: Outcome & Seats,
): Explainer {
  const { problem } = runner;
  const { positions, rest, capacity } = outcome;
  const account = { seats: outcome, run: settings, capacity };
  if (outcome.kind === "lottery") {
    const refusal = lotteryRefusals(problem, settings, outcome);
    return explainerOf(runner, {
      ...account,
      numberOf: lotteryOf(outcome)?.numberOf,
      groundsFor: (student) => (position) => refusal(student, position),
    });
  }
  const byCost = goalOf(outcome) ? "cost" : "unknown";
  const chosenBy =
    outcome.kind === "genetic" && outcome.evolution.fitness !== undefined ? "fitness" : byCost;
  const goal = ownGoal(runner, settings, outcome);
  const setting = { problem, positions, rest, goal, options: settings, chosenBy } as const;
  return explainerOf(runner, { ...account, ...byChains(setting) });
}

/** For an allocation as it stands, whatever made it. */
export function explainerOfGiven(runner: Runner, options: MethodOptions, seats: Seats): Explainer {
  const { problem } = runner;
  const goal = runner.goal(options, { keepTwins: true });
  const setting = { ...seats, problem, goal, options, chosenBy: "unknown" } as const;
  if (problem.priority && !priorityReasonsOf(setting).isKept)
    runner.warn({ code: "priorities-not-weighed", params: {} });
  return explainerOf(runner, { seats, ...byChains(setting) });
}

function byChains(setting: Setting): Pick<Account, "groundsFor"> {
  return { groundsFor: (student) => chainRefusals(setting, student) };
}

export function findStudent({ studentNumber }: Problem, id: string): number {
  const student = studentNumber.get(id);
  if (student !== undefined) return student;
  const suggestion = typeof id === "string" ? closestName(id, studentNumber.keys()) : undefined;
  return refuse(
    taskProblem({
      option: "student",
      code: "unknown-student",
      params: { student: seen(id), suggestion },
    }),
  );
}

import { readPossible } from "../../audit/assignments.js";
import { REASONS } from "../../base/english/reasons.js";
import { say } from "../../base/message.js";
import type { OptionTable, OptionValues } from "../../base/option.js";
import { option } from "../../base/option.js";
import { isObject, rule } from "../../base/rule.js";
import { seen } from "../../base/seen.js";
import { closestName } from "../../base/text.js";
import { wordWarnings } from "../../base/warnings.js";
import type { MethodOptions, Settings } from "../../contract/options.js";
import { ALLOCATION } from "../../contract/options.js";
import type { Outcome } from "../../contract/outcome.js";
import { goalOf, lotteryOf } from "../../contract/outcome.js";
import { prepare } from "../../options/prepare.js";
import type { AllocateOptions } from "../../options/task-options.js";
import { ALLOCATE_OPTIONS, resolveSettings } from "../../options/task-options.js";
import type { Input } from "../../problem/input.js";
import { refuse, throwIfAny } from "../../problem/input-error.js";
import type { Positions } from "../../problem/market.js";
import { NONE, positionOf, tierAt } from "../../problem/market.js";
import { rankedChoices } from "../../problem/open-choices.js";
import type { Seats } from "../../problem/placements.js";
import { placementIn, schoolIn, toPlacements } from "../../problem/placements.js";
import type { Problem } from "../../problem/problem.js";
import { taskProblem } from "../../problem/problems.js";
import { unusedOptions } from "../../runner/recorded-options.js";
import { createRunner } from "../../runner/registry.js";
import type { Runner } from "../../runner/runner.js";
import { ownGoal } from "../../runner/yardstick.js";
import { allocationDigest } from "../receipt/digests.js";
import type { Receipt } from "../receipt/receipt.js";
import { planReplay } from "../receipt/replay.js";
import { chainRefusals } from "./chain-refusal.js";
import { lotteryRefusal } from "./lottery-refusal.js";
import { ruledOut, ruleThatPlaced, withCapacity } from "./rule-reasons.js";
import type { Explanation, Setting } from "./types.js";

const EXPLAIN_OPTIONS = {
  ...ALLOCATE_OPTIONS,
  /**
   * The allocation to explain. With a seed or receipt, the method runs again and must give this one.
   * Without, it is explained as it stands, by chains of moves.
   */
  allocation: option({ rule: ALLOCATION }),
  /** The receipt of the run in question, in place of its method, options and seed. */
  receipt: option({ rule: rule<Receipt>(isObject, { code: "receipt", params: {} }) }),
} satisfies OptionTable;

export interface ExplainOptions extends AllocateOptions, OptionValues<typeof EXPLAIN_OPTIONS> {}

const GO_WITH_A_RECEIPT = [
  "receipt",
  "allocation",
  "start",
  "backend",
  "onProgress",
  "onProof",
  "signal",
];

/** Says why a student did not get each school above the one obtained. It runs the method again. */
export async function explain(
  input: Input,
  id: string,
  options: ExplainOptions = {},
): Promise<Explanation> {
  const problem = prepare(input, options, EXPLAIN_OPTIONS, options?.receipt?.options);
  const { receipt, allocation } = options;
  const student = findStudent(problem, id);
  const recorded = receipt && recordedSettings(input, receipt, options);

  const runner = createRunner(problem);
  const given = allocation && readPossible(problem, allocation, (recorded ?? options).placeRest);
  if (given && !receipt && options.seed === undefined) {
    if (options.method) runner.warn({ code: "explained-as-it-stands", params: {} });
    if (problem.priority) runner.warn({ code: "priorities-not-weighed", params: {} });
    return describe(runner, options, given, student);
  }

  const settings = recorded ?? resolveSettings(options, options.method);
  const { method, seed } = settings;
  const outcome = await runner.solve(settings, options);
  if (given) requireSame(problem, given, outcome);
  if (receipt) {
    const isRecorded = allocationDigest(toPlacements(problem, outcome)) === receipt.result.sha256;
    if (!isRecorded)
      refuse(taskProblem({ option: "receipt", code: "receipt-of-other-result", params: {} }));
  } else {
    for (const warning of unusedOptions([method], settings)) runner.warn(warning);
    const supplied = lotteryOf(outcome) && problem.students[student].lottery !== undefined;
    if (options.seed === undefined && !supplied) {
      runner.warn({ code: "fresh-draw-explained", params: {} });
    }
  }
  return { method, seed, ...describe(runner, settings, outcome, student, outcome) };
}

/** Without an outcome, the positions are those of an allocation that was given. */
function describe(
  runner: Runner,
  options: MethodOptions,
  seats: Seats,
  student: number,
  outcome?: Outcome,
): Explanation {
  const { problem } = runner;
  const { market, schoolNumber } = problem;
  const { positions } = seats;
  const lottery = outcome && lotteryOf(outcome);
  const groundsAt =
    outcome?.kind === "lottery"
      ? (position: number) => lotteryRefusal(problem, outcome.admissions, student, position)
      : chainRefusals(settingOf(runner, options, positions, outcome), student);
  const capacity = outcome?.capacity ?? market.capacity;
  const ownTier = tierAt(market, student, positions[student]);
  const above = rankedChoices(problem.students[student]).filter(({ tier }) => tier < ownTier);
  const placement = placementIn(problem, seats, student);
  const placedBy = ruleThatPlaced(problem, student, placement);
  return {
    ...placement,
    ...(lottery && { lottery: lottery.numberOf(student) }),
    ...(placedBy && { reason: say(REASONS, placedBy), reasonCodes: [placedBy] }),
    refusals: above.map(({ school, tier }) => {
      const number = schoolNumber.get(school) as number;
      const position = positionOf(market, student, number);
      const { reasons: found, ...details } =
        position === NONE ? ruledOut(problem, student, school) : groundsAt(position);
      const reasons = found.map((part) => withCapacity(part, capacity[number]));
      const reason = reasons.map((part) => say(REASONS, part)).join(" ");
      return { school, rank: tier + 1, reason, reasonCodes: reasons, ...details };
    }),
    ...wordWarnings(runner.warnings),
  };
}

function settingOf(
  runner: Runner,
  options: MethodOptions,
  positions: Positions,
  outcome?: Outcome,
): Setting {
  const { problem } = runner;
  if (!outcome)
    return {
      problem,
      positions,
      goal: runner.goal(options, { keepTwins: true }),
      chosenBy: "unknown",
    };
  const byCost = goalOf(outcome) ? "cost" : "unknown";
  const chosenBy =
    outcome.kind === "genetic" && outcome.evolution.fitness !== undefined ? "fitness" : byCost;
  return { problem, positions, goal: ownGoal(runner, options, outcome), chosenBy };
}

function recordedSettings(input: Input, receipt: Receipt, options: ExplainOptions): Settings {
  const { backend, start } = options;
  throwIfAny(
    Object.entries(options).flatMap(([option, value]) =>
      value === undefined || GO_WITH_A_RECEIPT.includes(option)
        ? []
        : taskProblem({ option, code: "option-beside-receipt", params: {} }),
    ),
  );
  const { settings, changes } = planReplay(
    input,
    receipt,
    typeof start === "string" ? undefined : start,
    backend,
  );
  throwIfAny(
    changes.map((finding) =>
      taskProblem({ option: "receipt", code: "receipt-of-other-input", params: { finding } }),
    ),
  );
  return settings;
}

function findStudent({ studentNumber }: Problem, id: string): number {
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

function requireSame({ market }: Problem, given: Seats, computed: Seats): void {
  const differing = given.positions.filter(
    (_, student) => schoolIn(market, given, student) !== schoolIn(market, computed, student),
  ).length;
  if (differing === 0) return;
  refuse(
    taskProblem({
      option: "allocation",
      code: "allocation-of-other-run",
      params: { students: differing },
    }),
  );
}

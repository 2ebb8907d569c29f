import { readPossible } from "../../audit/possible.js";
import { closestName, countOf, quote } from "../../base/text.js";
import type { Outcome } from "../../contract/method.js";
import type { Settings } from "../../contract/options.js";
import type { CostOptions } from "../../objective/cost-options.js";
import { resolveSettings } from "../../options/check-options.js";
import { prepare } from "../../options/prepare.js";
import { EXPLAIN_RULES } from "../../options/schemas.js";
import type { Assignment, Input } from "../../problem/input.js";
import { InputError, throwIfAny } from "../../problem/input-error.js";
import type { Positions } from "../../problem/market.js";
import { placementAt, toPlacements } from "../../problem/placements.js";
import type { Problem } from "../../problem/problem.js";
import { Runner } from "../../runner/runner.js";
import { unusedOptions } from "../../runner/unhonoured.js";
import type { AllocateOptions } from "../allocate.js";
import { allocationDigest } from "../receipt/digests.js";
import type { Receipt } from "../receipt/receipt.js";
import { planReplay } from "../receipt/replay.js";
import { chainRefusals } from "./chain-refusal.js";
import { lotteryRefusal } from "./lottery-refusal.js";
import type { Explanation } from "./types.js";

export interface ExplainOptions extends AllocateOptions {
  /** The receipt of the run in question, in place of its method, options and seed. */
  readonly receipt?: Receipt;
  /**
   * The allocation to explain. With a seed or receipt, the method runs again and must give this one.
   * Without, it is explained as it stands, by chains of moves.
   */
  readonly allocation?: readonly Assignment[];
}

const GO_WITH_A_RECEIPT = ["receipt", "allocation", "start", "backend", "onProgress", "signal"];

/** Says why a student did not get each school above the one obtained. It runs the method again. */
export async function explain(
  input: Input,
  id: string,
  options: ExplainOptions = {},
): Promise<Explanation> {
  const problem = prepare(input, options, EXPLAIN_RULES);
  const { receipt, allocation } = options;
  const student = findStudent(problem, id);
  const runner = new Runner(problem);
  const given = allocation && readPossible(problem, allocation);
  if (given && !receipt && options.seed === undefined) {
    if (options.method)
      runner.warn(
        "Without a seed the method is not run again; the allocation is explained as it stands.",
      );
    return describe(runner, options, { positions: given }, student);
  }

  const settings = receipt
    ? recordedSettings(input, receipt, options)
    : resolveSettings(options, options.method);
  const { method, seed } = settings;
  const outcome = await runner.solve(settings, options);
  if (given) requireSame(given, outcome.positions);
  if (receipt) {
    const isRecorded =
      allocationDigest(toPlacements(problem, outcome.positions)) === receipt.result.sha256;
    if (!isRecorded) refuseReceipt(["Its run gives another allocation here."]);
  } else {
    for (const warning of unusedOptions([method], settings)) runner.warn(warning);
    const supplied = outcome.lottery && problem.students[student].lottery !== undefined;
    if (options.seed === undefined && !supplied) {
      runner.warn(
        "No seed was given, so this explains a fresh draw. Give the seed or receipt of the run in question.",
      );
    }
  }
  return { method, seed, ...describe(runner, settings, outcome, student) };
}

function describe(
  runner: Runner,
  costs: CostOptions,
  outcome: Outcome,
  student: number,
): Explanation {
  const { problem } = runner;
  const { positions, admissions, goal, lottery } = outcome;
  const above = problem.students[student].choices.slice(0, positions[student]);
  const refuse = admissions
    ? (position: number) => lotteryRefusal(problem, admissions, student, position)
    : chainRefusals(
        problem,
        (goal ?? runner.goal(costs, { keepTwins: true })).objective,
        positions,
        student,
      );
  return {
    ...placementAt(problem, student, positions[student]),
    ...(lottery && { lottery: lottery.numberOf(student) }),
    refusals: above.map((school, position) => ({
      school,
      rank: position + 1,
      ...refuse(position),
    })),
    warnings: [...runner.warnings],
  };
}

function recordedSettings(input: Input, receipt: Receipt, options: ExplainOptions): Settings {
  const { backend, start } = options;
  throwIfAny(
    Object.entries(options).flatMap(([option, value]) =>
      value === undefined || GO_WITH_A_RECEIPT.includes(option)
        ? []
        : { option, cause: "The receipt already says how the run went.", remedy: "Leave it out." },
    ),
  );
  const { settings, changes } = planReplay(
    input,
    receipt,
    typeof start === "string" ? undefined : start,
    backend,
  );
  return changes.length === 0 ? settings : refuseReceipt(changes);
}

function refuseReceipt(causes: readonly string[]): never {
  throw new InputError(
    causes.map((cause) => ({
      option: "receipt",
      cause,
      remedy: "Use verify to see what differs.",
    })),
  );
}

function findStudent({ studentNumber }: Problem, id: string): number {
  const student = studentNumber.get(id);
  if (student !== undefined) return student;
  const suggestion = typeof id === "string" ? closestName(id, studentNumber.keys()) : undefined;
  const remedy = suggestion
    ? `Did you mean ${quote(suggestion)}?`
    : "Give an id from the students, as text.";
  throw new InputError([{ option: "student", cause: `There is no student ${quote(id)}.`, remedy }]);
}

function requireSame(given: Positions, computed: Positions): void {
  const differing = given.filter((position, student) => position !== computed[student]).length;
  if (differing === 0) return;
  throw new InputError([
    {
      option: "allocation",
      cause: `This method and seed place ${countOf(differing, "student")} differently.`,
      remedy:
        "Give the method, options and seed that made it, or no seed to explain it as it stands.",
    },
  ]);
}

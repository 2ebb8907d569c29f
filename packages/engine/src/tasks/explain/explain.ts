import type { OptionTable, OptionValues } from "../../base/option.js";
import { option } from "../../base/option.js";
import { VERSION } from "../../base/version.js";
import type { Assignment, Input } from "../../model/input.js";
import { InputError, refuse } from "../../model/input-error.js";
import type { Seats } from "../../model/placements.js";
import { schoolIn, toPlacements } from "../../model/placements.js";
import type { Problem } from "../../model/problem.js";
import { taskProblem, updateProblem } from "../../model/problems.js";
import { readPossible } from "../../solve/audit/assignments.js";
import { isLottery } from "../../solve/contract/names.js";
import { ALLOCATION, type Settings } from "../../solve/contract/options.js";
import { keepsTwins } from "../../solve/contract/rule-options.js";
import { haveOneList } from "../../solve/mechanisms/twins/joint-lists.js";
import { prepare } from "../../solve/options/prepare.js";
import type { AllocateOptions } from "../../solve/options/task-options.js";
import { ALLOCATE_OPTIONS, resolveSettings } from "../../solve/options/task-options.js";
import { unusedOptions } from "../../solve/runner/recorded-options.js";
import { REGISTRY } from "../../solve/runner/registry.js";
import { Runner } from "../../solve/runner/runner.js";
import { answersAsStored } from "../as-stored.js";
import { allocationDigest } from "../receipt/digests.js";
import { RECEIPT, type Receipt } from "../receipt/receipt.js";
import {
  type Replay,
  refuseBesideReceipt,
  requireRecorded,
  requireReplay,
} from "../receipt/replay.js";
import { WAITING_LISTS } from "../update/options.js";
import { replayUpdate } from "../update/update.js";
import { explainerOfGiven, explainerOfRun, findStudent } from "./explainer.js";
import type { Explanation } from "./types.js";

const EXPLAIN_OPTIONS = {
  ...ALLOCATE_OPTIONS,
  /**
   * The allocation to explain. With a seed or receipt, the method runs again and must give this one.
   * Without, it is explained as it stands, by chains of moves.
   */
  allocation: option({ rule: ALLOCATION }),
  /** The receipt of the run in question, in place of its method, options and seed. */
  receipt: option({ rule: RECEIPT }),
  /** With the receipt of an update, beside the allocation that it started from as `start`: the waiting lists that it had. */
  waitingLists: option({ rule: WAITING_LISTS }),
} satisfies OptionTable;

export interface ExplainOptions extends AllocateOptions, OptionValues<typeof EXPLAIN_OPTIONS> {}

/**
 * Says why a student did not get each school above the one obtained. It runs the method again, so it needs
 * the `receipt` or the `seed` of the run, or else an `allocation` to explain as it stands.
 */
export async function explain(
  input: Input,
  id: string,
  options: ExplainOptions = {},
): Promise<Explanation> {
  const problem = prepare(input, options, EXPLAIN_OPTIONS, options?.receipt?.options);
  const { receipt, allocation } = options;
  requireNotWithdrawn(problem, id, options);
  const student = findStudent(problem, id);
  const { settings: recorded, previous } = receipt ? replayOf(input, receipt, options) : {};

  const runner = new Runner(problem);
  const given = allocation && readPossible(problem, allocation, (recorded ?? options).placeRest);
  if (given && !receipt && options.seed === undefined) {
    if (options.method) runner.warn({ code: "explained-as-it-stands", params: {} });
    return explainerOfGiven(runner, options, given)(student);
  }

  const settings = recorded ?? resolveSettings(options, options.method);
  if (!receipt && options.seed === undefined && !isDrawnElsewhere(problem, settings))
    refuse(updateProblem({ option: "seed", code: "no-draw-to-explain", params: {} }));
  const replay = async (): Promise<Explanation> => {
    if (receipt && previous) {
      const plan = { settings, previous };
      const decision = await replayUpdate(input, problem, plan, receipt.update?.leftAsPublished);
      const again = decision.result.allocation;
      if (given) requireSame(problem, given, readPossible(problem, again, settings.placeRest));
      requireRecorded(receipt, again);
      return decision.explain(id);
    }
    const outcome = await runner.solve(settings, options);
    if (given) requireSame(problem, given, outcome);
    if (receipt) requireRecorded(receipt, toPlacements(problem, outcome));
    else for (const warning of unusedOptions([settings.method], settings)) runner.warn(warning);
    return explainerOfRun(runner, settings, outcome)(student);
  };
  return replay().catch((error) => {
    if (!(error instanceof InputError && allocation && isOfOtherRelease(receipt, allocation)))
      throw error;
    return answersAsStored(problem, settings, allocation, previous !== undefined).explainer()(
      student,
    );
  });
}

/** Whether another release published this allocation, which then stands whatever today's method gives. */
function isOfOtherRelease(
  receipt: Receipt | undefined,
  allocation: readonly Assignment[],
): boolean {
  return receipt?.program !== VERSION && allocationDigest(allocation) === receipt?.result.sha256;
}

/** Whether supplied lottery numbers leave nothing for a seed to decide. */
function isDrawnElsewhere(problem: Problem, settings: Settings): boolean {
  const { students, rules, twins } = problem;
  const { method, placeRest } = settings;
  const numbers = new Set(students.flatMap(({ lottery }) => lottery ?? []));
  return (
    isLottery(method) &&
    REGISTRY[method].honours.includes("lottery") &&
    numbers.size === students.length &&
    !rules?.names.includes("ties") &&
    // The seed orders the schools that twins with unlike lists rank equally in sum.
    (!keepsTwins(settings) || twins.every((set) => haveOneList(problem, set))) &&
    !placeRest
  );
}

function requireNotWithdrawn(
  { studentNumber }: Problem,
  student: string,
  { receipt, start }: ExplainOptions,
): void {
  if (!receipt?.update || studentNumber.has(student) || typeof start !== "object") return;
  if (start.some((row) => row.student === student))
    refuse(updateProblem({ option: "student", code: "student-withdrew", params: { student } }));
}

function replayOf(input: Input, receipt: Receipt, options: ExplainOptions): Replay {
  refuseBesideReceipt(options);
  const start = typeof options.start === "string" ? undefined : options.start;
  return requireReplay(input, receipt, { ...options, start });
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

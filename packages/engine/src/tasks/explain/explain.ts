import { readPossible } from "../../audit/assignments.js";
import type { OptionTable, OptionValues } from "../../base/option.js";
import { option } from "../../base/option.js";
import { isObject, rule } from "../../base/rule.js";
import type { Settings } from "../../contract/options.js";
import { ALLOCATION } from "../../contract/options.js";
import { lotteryOf } from "../../contract/outcome.js";
import { prepare } from "../../options/prepare.js";
import type { AllocateOptions } from "../../options/task-options.js";
import { ALLOCATE_OPTIONS, resolveSettings } from "../../options/task-options.js";
import type { Input } from "../../problem/input.js";
import { refuse, throwIfAny } from "../../problem/input-error.js";
import type { Seats } from "../../problem/placements.js";
import { schoolIn, toPlacements } from "../../problem/placements.js";
import type { Problem } from "../../problem/problem.js";
import { taskProblem } from "../../problem/problems.js";
import { unusedOptions } from "../../runner/recorded-options.js";
import { createRunner } from "../../runner/registry.js";
import { allocationDigest } from "../receipt/digests.js";
import type { Receipt } from "../receipt/receipt.js";
import { planReplay } from "../receipt/replay.js";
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
    return explainerOfGiven(runner, options, given)(student);
  }

  const settings = recorded ?? resolveSettings(options, options.method);
  const { method } = settings;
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
  return explainerOfRun(runner, settings, outcome)(student);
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

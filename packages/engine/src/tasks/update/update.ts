import type { Input } from "../../model/input.js";
import { InputError, refuse } from "../../model/input-error.js";
import { toPlacements } from "../../model/placements.js";
import type { Problem } from "../../model/problem.js";
import { updateProblem } from "../../model/problems.js";
import { isLottery } from "../../solve/contract/names.js";
import type { Control } from "../../solve/contract/steps.js";
import { prepare } from "../../solve/options/prepare.js";
import { requireTwinsRule } from "../../solve/runner/dropped-input.js";
import { requireKept } from "../../solve/runner/kept-rules.js";
import { unusedOptions } from "../../solve/runner/recorded-options.js";
import { REGISTRY } from "../../solve/runner/registry.js";
import { Runner } from "../../solve/runner/runner.js";
import { createDecision, type Decision } from "../decided.js";
import { allocationDigest, digest, inputDigests } from "../receipt/digests.js";
import type { Receipt } from "../receipt/receipt.js";
import { requireRecordedNumbers } from "./as-recorded.js";
import { settleByCost } from "./by-cost.js";
import { settleByLottery } from "./by-lottery.js";
import { changesOf, turnoverOf } from "./changes.js";
import { checkAllocation, checkLists } from "./check-previous.js";
import { explainerOfUpdate, type Updated } from "./explain-update.js";
import { goesByPriority } from "./lines.js";
import { requireKeepable } from "./losses.js";
import { type Plan, planUpdate, UPDATE_OPTIONS, type UpdateOptions } from "./options.js";
import { Published } from "./published.js";
import { resultOfUpdate } from "./result.js";
import { reviewUpdate } from "./review.js";
import type { UpdateResult } from "./types.js";

/** Asked only if students would move, though the published allocation shows no change. */
type IsUnchanged = (runner: Runner) => boolean | Promise<boolean>;

/**
 * Brings a published allocation up to today's input. Nobody loses their seat or moves down, and with nothing changed
 * nothing moves. Rejects with an `InputError` that names the students if a change leaves no such way.
 */
export async function update(input: Input, options: UpdateOptions): Promise<UpdateResult> {
  return (await decideUpdate(input, options)).result;
}

export async function decideUpdate(
  input: Input,
  options: UpdateOptions,
): Promise<Decision<UpdateResult>> {
  const runner = new Runner(prepare(input, options, UPDATE_OPTIONS, options?.receipt?.options));
  const plan = planUpdate(input, options);
  const { receipt } = options;
  const { method, waivePriorities } = plan.settings;
  const readsPriorities = isLottery(method) ? goesByPriority(method) : !waivePriorities;
  if (receipt && readsPriorities && !options.waitingLists) requirePriorities(input, receipt);
  if (receipt) {
    checkAllocation(runner.problem, plan.previous.allocation);
    requireRecordedNumbers(input, plan.previous.allocation, receipt);
  }
  if (receipt?.input.waitingLists && !options.waitingLists && method !== "da-mtb")
    runner.warn({ code: "lists-left-out", params: {} });
  if (!receipt && !isLottery(method)) requireNoDraw(input, plan);
  if (!receipt) unusedOptions([method], plan.settings).forEach(runner.warn);
  return runUpdate(input, runner, plan, async ({ problem, warn }) => {
    if (receipt) return isInputOf(receipt, input);
    if (await givesPublished(problem, plan, options)) return true;
    if (method.startsWith("genetic")) warn({ code: "moved-without-cause", params: {} });
    return false;
  });
}

/** For a receipt or a result, which say whether the allocation was left as published. */
export function replayUpdate(
  input: Input,
  problem: Problem,
  plan: Plan,
  leftAsPublished: boolean = false,
): Promise<Decision<UpdateResult>> {
  return runUpdate(input, new Runner(problem), plan, () => leftAsPublished);
}

async function runUpdate(
  input: Input,
  runner: Runner,
  plan: Plan,
  isUnchanged: IsUnchanged,
): Promise<Decision<UpdateResult>> {
  const { problem } = runner;
  const { settings, previous } = plan;
  const { method } = settings;
  requireKept(method, problem, settings);
  // The draw has settled which columns count, so only the rule for twins is at stake.
  requireTwinsRule(REGISTRY, problem, settings);
  checkAllocation(problem, previous.allocation);
  if (previous.waitingLists && !isLottery(method))
    refuse(
      updateProblem({ option: "waitingLists", code: "lists-need-lottery", params: { method } }),
    );
  if (previous.waitingLists) checkLists(previous.waitingLists);

  const start = performance.now();
  let updated = await settle(runner, plan, false);
  const { length: students } = updated.changes;
  if (students > 0 && !updated.published.showsChange() && (await isUnchanged(runner))) {
    const still = await settle(runner, plan, true);
    // The bound stays that of the search, so that the summary shows what there is to gain.
    const { goal } = still.settled.kind === "cost" ? updated.settled : still.settled;
    updated = { ...still, settled: { ...still.settled, goal } };
    runner.warn({ code: "left-as-published", params: { students } });
  }
  reviewUpdate(settings, updated).forEach(runner.warn);
  const { settled } = updated;
  return createDecision(input, resultOfUpdate(runner, plan, updated, performance.now() - start), {
    problem,
    explainer: () => explainerOfUpdate(runner, settings, updated),
    waitingLists: () => (settled.kind === "lottery" ? settled.waitingLists() : undefined),
  });
}

async function settle(
  runner: Runner,
  { settings, previous }: Plan,
  frozen: boolean,
): Promise<Updated> {
  const published = new Published(runner.problem, previous.allocation, settings, frozen);
  requireKeepable(published);
  const settled = isLottery(settings.method)
    ? settleByLottery(runner, published, settings, previous.waitingLists)
    : await settleByCost(runner, published, settings);
  const turnover = turnoverOf(published, settled);
  return { published, settled, turnover, changes: changesOf(published, settled, turnover) };
}

/** Numbers that the input does not supply were drawn, and an optimising update would pass over those in line. */
function requireNoDraw({ students }: Input, { settings: { method }, previous }: Plan): void {
  const isSupplied = students[0]?.lottery !== undefined;
  if (!isSupplied && previous.allocation.some((row) => typeof row?.lottery === "number"))
    refuse(updateProblem({ option: "method", code: "made-by-lottery", params: { method } }));
}

/** A table without rows says that none are left. */
function requirePriorities({ priorities }: Input, receipt: Receipt): void {
  if (!priorities && receipt.input.priorities !== digest([]))
    refuse(updateProblem({ option: "priorities", code: "priorities-left-out", params: {} }));
}

/** To ask to stay is no change. */
function isInputOf(receipt: Receipt, input: Input): boolean {
  const students = input.students.map((student) => ({ ...student, keep: undefined }));
  return [input, { ...input, students }].some((one) =>
    Object.entries(inputDigests(one)).every(
      ([table, digest]) => receipt.input[table as keyof Receipt["input"]] === digest,
    ),
  );
}

/** Without a receipt: whether today's input still gives the published allocation. */
async function givesPublished(
  problem: Problem,
  { settings, previous }: Plan,
  control: Control,
): Promise<boolean> {
  try {
    const again = await new Runner(problem).solve(settings, control);
    return allocationDigest(toPlacements(problem, again)) === allocationDigest(previous.allocation);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

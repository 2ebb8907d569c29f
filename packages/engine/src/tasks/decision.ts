import type { Assignment, Input } from "../model/input.js";
import { InputError, refuse } from "../model/input-error.js";
import { toPlacements } from "../model/placements.js";
import { buildProblem, type Problem } from "../model/problem.js";
import { updateProblem } from "../model/problems.js";
import { isLottery } from "../solve/contract/names.js";
import type { Settings } from "../solve/contract/options.js";
import type { WaitingLists } from "../solve/contract/waiting.js";
import { prepare } from "../solve/options/prepare.js";
import { Runner } from "../solve/runner/runner.js";
import { supersededMethod, twinsRuleOfResult } from "../solve/runner/versions.js";
import type { Result } from "./allocate.js";
import { answersAsStored } from "./as-stored.js";
import { answersOf, decideProblem } from "./decide.js";
import { createDecision, type Decision } from "./decided.js";
import { allocationDigest } from "./receipt/digests.js";
import type { Receipt } from "./receipt/receipt.js";
import { type Beside, requireRecorded, requireReplay, settingsOfRun } from "./receipt/replay.js";
import { isUpdate } from "./update/types.js";
import { replayUpdate } from "./update/update.js";

export type { Decision } from "./decided.js";

/** Runs a receipt's allocation or update again. Refuses unless input and result are the recorded ones. */
export async function decisionOfReceipt(
  input: Input,
  receipt: Receipt,
  beside: Beside = {},
): Promise<Decision> {
  const problem = prepare(input, {}, {}, receipt.options);
  const { settings, previous } = requireReplay(input, receipt, beside);
  const decision = await (previous
    ? replayUpdate(input, problem, { settings, previous }, receipt.update?.leftAsPublished)
    : decideProblem(input, problem, settings));
  requireRecorded(receipt, decision.result.allocation);
  return decision;
}

/**
 * For a result that was made before: it runs the method again, once. One that a change to the method has superseded
 * is taken as it stands.
 */
export async function decisionOf<Decided extends Result>(
  input: Input,
  result: Decided,
): Promise<Decision<Decided>> {
  const { options, method, versions = {}, unplaced } = result.summary;
  const problem = prepare(input, {}, {}, options);
  const again = await replayed(input, problem, result).catch(unlessRefused);
  if (again) return again;
  const run = {
    ...options,
    ...(isUpdate(result) ? { update: result.summary.update } : { unplaced }),
  };
  if (!supersededMethod([method], versions, problem, run))
    refuse(updateProblem({ code: "result-of-other-input", params: {} }));
  return asStored(input, problem, result);
}

/**
 * For a result whose receipt shows that it is of this input. Both were checked when it was made, and it stands
 * whatever today's checks and methods say.
 */
export async function decisionOfStored(input: Input, result: Result): Promise<Decision> {
  const problem = buildProblem(input, result.summary.options);
  const again = await replayed(input, problem, result).catch(unlessRefused);
  return again ?? asStored(input, problem, result);
}

function unlessRefused(error: unknown): undefined {
  if (!(error instanceof InputError)) throw error;
}

/** Undefined if the run now gives another allocation. */
async function replayed<Decided extends Result>(
  input: Input,
  problem: Problem,
  result: Decided,
): Promise<Decision<Decided> | undefined> {
  const { options, evolution } = result.summary;
  const isSame = (again: readonly Assignment[]): boolean =>
    allocationDigest(again) === allocationDigest(result.allocation);
  const settings = settingsOf(result);
  if (isUpdate(result)) {
    const plan = { settings, previous: result.previous };
    const again = await replayUpdate(input, problem, plan, result.summary.update.leftAsPublished);
    return isSame(again.result.allocation) ? { ...again, result } : undefined;
  }
  // A result holds neither a start that was given nor one's own fitness.
  if (options.start === "given" || evolution?.fitness !== undefined)
    return asStored(input, problem, result);
  const runner = new Runner(problem);
  const solved = await runner.solve(settings);
  return isSame(toPlacements(problem, solved))
    ? createDecision(input, result, answersOf(runner, settings, solved))
    : undefined;
}

function asStored<Decided extends Result>(
  input: Input,
  problem: Problem,
  result: Decided,
): Decision<Decided> {
  const answers = answersAsStored(problem, settingsOf(result), result.allocation, isUpdate(result));
  return createDecision(input, result, answers);
}

function settingsOf({ summary }: Result): Settings {
  const options = { ...summary.options, twinsRule: twinsRuleOfResult(summary) };
  return settingsOfRun({ ...summary, options, cutAtStep: summary.evolution?.cutAtStep });
}

/**
 * Each school's waiting list, in the order in which `update` gives out free seats, and what counted for the last
 * student admitted. For the result of a lottery method, or of its update. It runs the method again.
 */
export async function waitingLists(input: Input, result: Result): Promise<WaitingLists> {
  const { method } = result.summary;
  if (!isLottery(method)) refuse(updateProblem({ code: "lists-need-lottery", params: { method } }));
  const lists = (await decisionOf(input, result)).waitingLists();
  return lists ?? refuse(updateProblem({ code: "lists-not-known", params: {} }));
}

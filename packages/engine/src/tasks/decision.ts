import { readPossible } from "../audit/assignments.js";
import { isLottery } from "../contract/names.js";
import type { WaitingLists } from "../contract/waiting.js";
import { prepare } from "../options/prepare.js";
import type { Assignment, Input } from "../problem/input.js";
import { refuse } from "../problem/input-error.js";
import { toPlacements } from "../problem/placements.js";
import { updateProblem } from "../problem/problems.js";
import { createRunner } from "../runner/registry.js";
import type { Result } from "./allocate.js";
import { answersOf, decideProblem } from "./decide.js";
import { type Answers, createDecision, type Decision } from "./decided.js";
import { explainerOfGiven } from "./explain/explainer.js";
import { allocationDigest } from "./receipt/digests.js";
import { createReceipt, type Receipt } from "./receipt/receipt.js";
import { type Beside, requireRecorded, requireReplay, settingsAsGiven } from "./receipt/replay.js";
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
 * For a result that was made before: it runs the method again, once. A result holds neither a start that was
 * given nor one's own fitness, so such a run is explained as it stands.
 */
export async function decisionOf<Decided extends Result>(
  input: Input,
  result: Decided,
): Promise<Decision<Decided>> {
  const { options, evolution } = result.summary;
  const problem = prepare(input, {}, {}, options);
  if (isUpdate(result)) {
    const { previous, summary } = result;
    const plan = { settings: settingsAsGiven(createReceipt(input, result)), previous };
    const again = await replayUpdate(input, problem, plan, summary.update.leftAsPublished);
    requireSame(result, again.result.allocation);
    return { ...again, result };
  }
  const runner = createRunner(problem);
  if (options.start === "given" || evolution?.fitness !== undefined) {
    const { start: _, ...others } = options;
    const seats = readPossible(problem, result.allocation, options.placeRest);
    const explainer: Answers["explainer"] = () => explainerOfGiven(runner, others, seats);
    return createDecision(input, result, { problem, explainer, waitingLists: () => undefined });
  }
  const settings = settingsAsGiven(createReceipt(input, result));
  const solved = await runner.solve(settings);
  requireSame(result, toPlacements(problem, solved));
  return createDecision(input, result, answersOf(runner, settings, solved));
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

function requireSame({ allocation }: Result, again: readonly Assignment[]): void {
  if (allocationDigest(again) !== allocationDigest(allocation))
    refuse(updateProblem({ code: "result-of-other-input", params: {} }));
}

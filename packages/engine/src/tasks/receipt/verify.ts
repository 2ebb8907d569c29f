import type { Finding as RunFinding } from "../../base/english/findings.js";
import { FINDINGS } from "../../base/english/findings.js";
import { UPDATE_FINDINGS, type UpdateFinding } from "../../base/english/update/findings.js";
import type { Message } from "../../base/message.js";
import { say } from "../../base/message.js";
import type { OptionTable, OptionValues } from "../../base/option.js";
import { option } from "../../base/option.js";
import { ALLOCATION, RUN_OPTIONS } from "../../contract/options.js";
import { prepare } from "../../options/prepare.js";
import type { Input } from "../../problem/input.js";
import type { Problem } from "../../problem/problem.js";
import { createRunner, REGISTRY } from "../../runner/registry.js";
import { unknownVersion } from "../../runner/versions.js";
import type { Summary } from "../allocate.js";
import { allocateProblem, type Result } from "../allocate.js";
import { WAITING_LISTS } from "../update/options.js";
import { replayUpdate } from "../update/update.js";
import { allocationDigest, numbersDigest } from "./digests.js";
import { findAltered, findAlteredRounds, findMoved } from "./given-allocation.js";
import type { Receipt } from "./receipt.js";
import { versionsOf } from "./receipt.js";
import { planReplay } from "./replay.js";

type Finding = RunFinding | UpdateFinding;

export const VERIFY_OPTIONS = {
  /** The kernel of the genetic methods. Both give the same result. Default: `wasm`. */
  backend: RUN_OPTIONS.backend,
  /** An allocation, such as the published one, that must be the receipt's too. */
  allocation: option({
    rule: ALLOCATION,
    flag: "--allocation <file>",
    help: () => "an allocation that must be the receipt's too",
  }),
  /** The allocation that the run started from, if one was given, or that an update started from. */
  start: option({
    rule: ALLOCATION,
    flag: "--start <file>",
    help: () => "the allocation that the run started from, if it has moved",
  }),
  /** The published waiting lists that an update went by, if it had them. */
  waitingLists: option({ rule: WAITING_LISTS }),
} satisfies OptionTable;

export interface VerifyOptions extends OptionValues<typeof VERIFY_OPTIONS> {}

export interface Verification {
  /**
   * `inconclusive` says nothing against the receipt: it was made by a later version of its method,
   * and only a release that has that version can run it again; or it needs the solver, which did not load.
   */
  readonly verdict: "matches" | "differs" | "inconclusive";
  /** What differs, or why there is no verdict, in plain English. */
  readonly findings: readonly string[];
  /** The same as data, one for each. Absent where there are none. */
  readonly findingCodes?: readonly Message[];
}

/** Runs a receipt's allocation again, and says whether input and result are the recorded ones. */
export async function verify(
  input: Input,
  receipt: Receipt,
  options: VerifyOptions = {},
): Promise<Verification> {
  const problem = prepare(input, options, VERIFY_OPTIONS, receipt?.options);
  const { allocation } = options;
  const { settings, previous, ...replay } = planReplay(input, receipt, options);
  const changes = [...replay.changes, ...replay.updateChanges];

  const isOther =
    allocation !== undefined && allocationDigest(allocation) !== receipt.result.sha256;
  const findings: Finding[] = isOther
    ? [...changes, { code: "other-allocation-given", params: {} }]
    : [...changes];
  if (changes.length > 0) return verification("differs", findings);

  const again: Result = previous
    ? (await replayUpdate(input, problem, { settings, previous }, receipt.update?.leftAsPublished))
        .result
    : await allocateProblem(problem, settings, {});
  const differences = compareResults(receipt, again, problem);
  if (differences.length === 0 && allocation) {
    findings.push(
      ...(isOther ? findMoved(allocation, again) : findAltered(allocation, again, input)),
      ...(previous && !isOther ? findAlteredRounds(allocation, again) : []),
    );
  }
  if (differences.length > 0 && again.summary.solver?.stopped === "failed")
    return verification(isOther ? "differs" : "inconclusive", [
      ...findings,
      { code: "solver-needed", params: {} },
    ]);
  const versions = versionsOf(receipt);
  const method = unknownVersion(versions);
  if (differences.length === 0 || method === undefined) {
    findings.push(...differences);
    return verification(findings.length === 0 ? "matches" : "differs", findings);
  }
  const params = {
    method,
    version: REGISTRY[method].version,
    recorded: versions[method] ?? 1,
    program: receipt.program,
  };
  findings.push({ code: "other-method-version", params });
  return verification(isOther ? "differs" : "inconclusive", findings);
}

function verification(verdict: Verification["verdict"], found: readonly Finding[]): Verification {
  return {
    verdict,
    findings: found.map((finding) => say({ ...FINDINGS, ...UPDATE_FINDINGS }, finding)),
    ...(found.length > 0 && { findingCodes: found }),
  };
}

function compareResults(
  { result }: Receipt,
  { allocation, summary }: Result,
  problem: Problem,
): Finding[] {
  const findings: Finding[] = [];
  const hasOtherNumbers = result.numbers && numbersDigest(allocation) !== result.numbers;
  if (allocationDigest(allocation) !== result.sha256 || hasOtherNumbers)
    findings.push({ code: "other-result", params: {} });
  for (const figure of ["unplaced", "rankSum", "cost"] as const) {
    const [value, recorded] = [summary[figure], result[figure]];
    if (figure === "cost" && recorded === costWithoutRoomForTwins(problem, summary)) continue;
    if (value !== recorded)
      findings.push({ code: "other-figure", params: { figure, value, recorded } });
  }
  return findings;
}

/**
 * Under `top:K` and `worst`, a receipt of release 0.1.0 for a method that ignores twins has a lower power of
 * ten for each student beyond the top than is counted now.
 */
function costWithoutRoomForTwins(problem: Problem, { cost, terms, options }: Summary): number {
  if (terms.beyondTop === 0) return cost;
  const { start: _, ...costOptions } = options;
  const runner = createRunner(problem);
  const [lower, counted] = [false, true].map(
    (roomForTwins) =>
      runner.goal({ ...costOptions, objective: "top:1" }, { roomForTwins }).objective.costs
        .beyondTop,
  );
  return cost - terms.beyondTop + (terms.beyondTop / counted) * lower;
}

import type { Message } from "../../base/message.js";
import { say } from "../../base/message.js";
import type { OptionTable, OptionValues } from "../../base/option.js";
import { option } from "../../base/option.js";
import { VERSION } from "../../base/version.js";
import type { Finding as RunFinding } from "../../locales/en/messages/findings.js";
import { FINDINGS } from "../../locales/en/messages/findings.js";
import { UPDATE_FINDINGS, type UpdateFinding } from "../../locales/en/messages/update/findings.js";
import type { Assignment, Input } from "../../model/input.js";
import { InputError } from "../../model/input-error.js";
import { ALLOCATION, RUN_OPTIONS } from "../../solve/contract/options.js";
import { prepare } from "../../solve/options/prepare.js";
import { supersededMethod } from "../../solve/runner/versions.js";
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

const OTHER_ALLOCATION: Finding = { code: "other-allocation-given", params: {} };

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
   * `inconclusive` says nothing against the receipt: only the release that made it can repeat its run, or the run
   * needs the solver, which did not load.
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
  const isOther = isOtherAllocation(receipt, allocation);
  const ofGiven: Finding[] = isOther ? [OTHER_ALLOCATION] : [];
  if (changes.length > 0) return verification("differs", [...changes, ...ofGiven]);

  const { program, method, update } = receipt;
  const withoutReplay = (why: Finding): Verification =>
    verifyByDigests(receipt, [{ code: "same-input", params: {} }, why], allocation);
  let again: Result;
  try {
    again = previous
      ? (await replayUpdate(input, problem, { settings, previous }, update?.leftAsPublished)).result
      : await allocateProblem(problem, settings, {});
  } catch (error) {
    if (!(error instanceof InputError) || program === VERSION) throw error;
    return withoutReplay({ code: "run-refused", params: { program } });
  }

  const differences = compareResults(receipt, again);
  if (differences.length > 0) {
    if (again.summary.warningCodes?.some(({ code }) => code === "no-solver"))
      return withoutReplay({ code: "solver-needed", params: {} });
    const run = {
      ...receipt.options,
      update,
      unplaced: update ? undefined : receipt.result.unplaced,
    };
    const changed = supersededMethod([method], versionsOf(receipt), problem, run);
    return changed
      ? withoutReplay({ code: "other-method-version", params: { method: changed, program } })
      : verification("differs", [...ofGiven, ...differences]);
  }
  if (!allocation) return verification("matches", []);
  const findings = isOther
    ? [...ofGiven, ...findMoved(allocation, again)]
    : [
        ...findAltered(allocation, again, input),
        ...(previous ? findAlteredRounds(allocation, again) : []),
      ];
  return verification(findings.length === 0 ? "matches" : "differs", findings);
}

/** For the error with which `readInputOf` says that the receipt's release may have read its files differently. Throws any other. */
export function verifyUnread(
  receipt: Receipt,
  error: unknown,
  allocation?: readonly Assignment[],
): Verification {
  if (!isOtherReading(error)) throw error;
  const { code, params } = error.problems[0];
  return verifyByDigests(receipt, [{ code, params } as Finding], allocation);
}

export function isOtherReading(error: unknown): error is InputError {
  return error instanceof InputError && error.problems[0].code === "other-reading";
}

/** Without a replay, only an allocation with another digest is shown to be false. */
function verifyByDigests(
  receipt: Receipt,
  found: readonly Finding[],
  allocation: VerifyOptions["allocation"],
): Verification {
  if (isOtherAllocation(receipt, allocation))
    return verification("differs", [OTHER_ALLOCATION, ...found]);
  const code = allocation ? "same-allocation-given" : "no-allocation-given";
  return verification("inconclusive", [...found, { code, params: {} }]);
}

function isOtherAllocation({ result }: Receipt, allocation: VerifyOptions["allocation"]): boolean {
  return allocation !== undefined && allocationDigest(allocation) !== result.sha256;
}

function verification(verdict: Verification["verdict"], found: readonly Finding[]): Verification {
  return {
    verdict,
    findings: found.map((finding) => say({ ...FINDINGS, ...UPDATE_FINDINGS }, finding)),
    ...(found.length > 0 && { findingCodes: found }),
  };
}

function compareResults({ result, program }: Receipt, { allocation, summary }: Result): Finding[] {
  const findings: Finding[] = [];
  const hasOtherNumbers = result.numbers && numbersDigest(allocation) !== result.numbers;
  if (allocationDigest(allocation) !== result.sha256 || hasOtherNumbers)
    findings.push({ code: "other-result", params: {} });
  for (const figure of ["unplaced", "rankSum", "cost"] as const) {
    const [value, recorded] = [summary[figure], result[figure]];
    if (figure === "cost" && /^0\.[12]\./.test(program) && isInOtherUnit(recorded, summary))
      continue;
    if (value !== recorded)
      findings.push({ code: "other-figure", params: { figure, value, recorded } });
  }
  return findings;
}

/** Releases 0.1.0 and 0.2.0 may have counted a lower power of ten for each student beyond the top. */
function isInOtherUnit(recorded: number, { cost, terms: { beyondTop } }: Summary): boolean {
  return /^10+$/.test(`${beyondTop / (recorded - (cost - beyondTop))}`);
}

import type { Finding } from "../../base/english/findings.js";
import { FINDINGS } from "../../base/english/findings.js";
import type { Message } from "../../base/message.js";
import { say } from "../../base/message.js";
import type { OptionTable, OptionValues } from "../../base/option.js";
import { option } from "../../base/option.js";
import { seen } from "../../base/seen.js";
import { ALLOCATION, RUN_OPTIONS } from "../../contract/options.js";
import { prepare } from "../../options/prepare.js";
import type { Assignment, Input } from "../../problem/input.js";
import { REGISTRY } from "../../runner/registry.js";
import { allocateProblem, type Result } from "../allocate.js";
import { allocationDigest } from "./digests.js";
import type { Receipt } from "./receipt.js";
import { planReplay } from "./replay.js";

export const VERIFY_OPTIONS = {
  /** The kernel of the genetic methods. Both give the same result. Default: `wasm`. */
  backend: RUN_OPTIONS.backend,
  /** An allocation, such as the published one, that must be the receipt's too. */
  allocation: option({
    rule: ALLOCATION,
    flag: "--allocation <file>",
    help: () => "an allocation that must be the receipt's too",
  }),
  /** The allocation that the run started from, if one was given. */
  start: option({
    rule: ALLOCATION,
    flag: "--start <file>",
    help: () => "the allocation that the run started from, if it has moved",
  }),
} satisfies OptionTable;

export interface VerifyOptions extends OptionValues<typeof VERIFY_OPTIONS> {}

export interface Verification {
  /**
   * `inconclusive` says nothing against the receipt: it was made by another version of its method,
   * and only the release that made it can run it again.
   */
  readonly verdict: "matches" | "differs" | "inconclusive";
  /** What differs, or why there is no verdict, in plain English. */
  readonly findings: readonly string[];
  /** The same as data, one for each. Absent where there are none. */
  readonly findingCodes?: readonly Message[];
}

const STUDENTS_NAMED = 10;

/** Runs a receipt's allocation again, and says whether input and result are the recorded ones. */
export async function verify(
  input: Input,
  receipt: Receipt,
  options: VerifyOptions = {},
): Promise<Verification> {
  const problem = prepare(input, options, VERIFY_OPTIONS);
  const { allocation } = options;
  const { settings, changes } = planReplay(input, receipt, options.start, options.backend);
  const { method } = settings;
  const isOther =
    allocation !== undefined && allocationDigest(allocation) !== receipt.result.sha256;
  const findings: Finding[] = isOther
    ? [...changes, { code: "other-allocation-given", params: {} }]
    : [...changes];
  if (changes.length > 0) return verification("differs", findings);

  const again = await allocateProblem(problem, settings, {});
  const differences = compareResults(receipt, again);
  if (differences.length === 0 && isOther) findings.push(...findMoved(allocation, again));
  const { version } = REGISTRY[method];
  if (differences.length === 0 || version === receipt.methodVersion) {
    findings.push(...differences);
    return verification(findings.length === 0 ? "matches" : "differs", findings);
  }
  const params = { method, version, recorded: receipt.methodVersion, program: receipt.program };
  findings.push({ code: "other-method-version", params });
  return verification(isOther ? "differs" : "inconclusive", findings);
}

function verification(verdict: Verification["verdict"], found: readonly Finding[]): Verification {
  return {
    verdict,
    findings: found.map((finding) => say(FINDINGS, finding)),
    ...(found.length > 0 && { findingCodes: found }),
  };
}

function compareResults({ result }: Receipt, { allocation, summary }: Result): Finding[] {
  const findings: Finding[] = [];
  if (allocationDigest(allocation) !== result.sha256)
    findings.push({ code: "other-result", params: {} });
  for (const figure of ["unplaced", "rankSum", "cost"] as const) {
    const [value, recorded] = [summary[figure], result[figure]];
    if (value !== recorded)
      findings.push({ code: "other-figure", params: { figure, value, recorded } });
  }
  return findings;
}

function findMoved(given: readonly Assignment[], { allocation }: Result): Finding[] {
  const schoolOf = new Map(given.map(({ student, school }) => [student, seen(school || null)]));
  const moved = allocation.filter(({ student, school }) => schoolOf.get(student) !== school);
  const findings = moved.slice(0, STUDENTS_NAMED).map(
    ({ student, school }): Finding => ({
      code: "student-elsewhere",
      params: { student, given: schoolOf.get(student), school },
    }),
  );
  if (moved.length > STUDENTS_NAMED)
    findings.push({ code: "students-elsewhere", params: { students: moved.length } });
  if (given.length !== allocation.length)
    findings.push({
      code: "other-row-count",
      params: { rows: given.length, students: allocation.length },
    });
  return findings;
}

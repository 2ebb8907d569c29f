import { countOf, formatCount, quote } from "../../base/text.js";
import type { RunOptions } from "../../contract/options.js";
import { prepare } from "../../options/prepare.js";
import { VERIFY_RULES } from "../../options/schemas.js";
import type { Assignment, Input } from "../../problem/input.js";
import { REGISTRY } from "../../runner/registry.js";
import { allocateProblem, type Result } from "../allocate.js";
import { allocationDigest } from "./digests.js";
import type { Receipt } from "./receipt.js";
import { planReplay } from "./replay.js";

export interface VerifyOptions extends Pick<RunOptions, "backend"> {
  /** An allocation, such as the published one, that must be the receipt's too. */
  readonly allocation?: readonly Assignment[];
  /** The allocation that the run started from, if one was given. */
  readonly start?: readonly Assignment[];
}

export interface Verification {
  /**
   * `inconclusive` says nothing against the receipt: it was made by another version of its method,
   * and only the release that made it can run it again.
   */
  readonly verdict: "matches" | "differs" | "inconclusive";
  /** What differs, or why there is no verdict, in plain words. */
  readonly findings: readonly string[];
}

const STUDENTS_NAMED = 10;

/** Runs a receipt's allocation again, and says whether input and result are the recorded ones. */
export async function verify(
  input: Input,
  receipt: Receipt,
  options: VerifyOptions = {},
): Promise<Verification> {
  const problem = prepare(input, options, VERIFY_RULES);
  const { allocation } = options;
  const { settings, changes } = planReplay(input, receipt, options.start, options.backend);
  const { method } = settings;
  const isOther =
    allocation !== undefined && allocationDigest(allocation) !== receipt.result.sha256;
  const findings = isOther
    ? [...changes, "The given allocation is not the recorded one."]
    : [...changes];
  if (changes.length > 0) return { verdict: "differs", findings };

  const again = await allocateProblem(problem, settings, {});
  const differences = compareResults(receipt, again);
  if (differences.length === 0 && isOther) findings.push(...describeMoved(allocation, again));
  const { version } = REGISTRY[method];
  if (differences.length === 0 || version === receipt.methodVersion) {
    findings.push(...differences);
    return { verdict: findings.length === 0 ? "matches" : "differs", findings };
  }
  findings.push(
    `The input is the recorded one, but this release has version ${version} of ${method} and the receipt version ${receipt.methodVersion}. Run it again with schoolmatch ${receipt.program}.`,
  );
  return { verdict: isOther ? "differs" : "inconclusive", findings };
}

function compareResults({ result }: Receipt, { allocation, summary }: Result): string[] {
  const figures = { unplaced: "number of unplaced", rankSum: "rank sum", cost: "cost" } as const;
  return [
    ...(allocationDigest(allocation) === result.sha256
      ? []
      : ["The recorded method, options and seed give another allocation."]),
    ...(Object.keys(figures) as (keyof typeof figures)[])
      .filter((figure) => summary[figure] !== result[figure])
      .map(
        (figure) =>
          `The ${figures[figure]} is ${formatCount(summary[figure])}, and not the recorded ${formatCount(result[figure])}.`,
      ),
  ];
}

function describeMoved(given: readonly Assignment[], { allocation }: Result): string[] {
  const schoolOf = new Map(given.map(({ student, school }) => [student, school || null]));
  const place = (school: string | null | undefined): string =>
    school === undefined ? "missing" : school === null ? "unplaced" : `at ${quote(school)}`;
  const moved = allocation.filter(({ student, school }) => schoolOf.get(student) !== school);
  return [
    ...moved
      .slice(0, STUDENTS_NAMED)
      .map(
        ({ student, school }) =>
          `Student ${quote(student)} is ${place(schoolOf.get(student))}, but should be ${place(school)}.`,
      ),
    ...(moved.length > STUDENTS_NAMED
      ? [`In all, ${countOf(moved.length, "student")} are placed otherwise.`]
      : []),
    ...(given.length === allocation.length
      ? []
      : [`It has ${countOf(given.length, "row")} for ${countOf(allocation.length, "student")}.`]),
  ];
}

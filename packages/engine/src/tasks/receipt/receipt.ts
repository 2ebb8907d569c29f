import { isObject, type Rule, rule } from "../../base/rule.js";
import { VERSION } from "../../base/version.js";
import type { Assignment, Input } from "../../model/input.js";
import { refuse } from "../../model/input-error.js";
import { taskProblem } from "../../model/problems.js";
import type { MethodName, Versions } from "../../solve/contract/names.js";
import type { ResolvedOptions } from "../../solve/contract/options.js";
import type { RecordedReadOptions } from "../../solve/options/read-options.js";
import { todaysVersions } from "../../solve/runner/versions.js";
import type { Result } from "../allocate.js";
import { isUpdate } from "../update/types.js";
import {
  allocationDigest,
  type FileDigests,
  inputDigests,
  numbersDigest,
  previousDigests,
} from "./digests.js";

export const RECEIPT_FORMAT = "schoolmatch-receipt";
export const RECEIPT_VERSION = 1;
/** A release that knows no updates refuses this version, and so cannot take an update for a plain run. */
export const UPDATE_RECEIPT_VERSION = 2;

/** `checkReceipt` looks inside. */
export const RECEIPT: Rule<Receipt> = rule(isObject, { code: "receipt", params: {} });

/**
 * All that is needed to run an allocation again, but for the input itself. It names no student, but
 * its seed and digests can reveal lottery numbers and a small allocation.
 */
export interface Receipt {
  readonly format: typeof RECEIPT_FORMAT;
  readonly version: typeof RECEIPT_VERSION | typeof UPDATE_RECEIPT_VERSION;
  /** The release of schoolmatch that made it. */
  readonly program: string;
  readonly method: MethodName;
  /** Goes up whenever a release changes what a seed gives under this method. */
  readonly methodVersion: number;
  /** The same for the lotteries that the method ran for its floors or its start, where it is above 1. */
  readonly lotteryVersions?: Versions;
  readonly seed: string;
  readonly options: ResolvedOptions;
  /** For a run that was cut short. */
  readonly cutAtStep?: number;
  /** For an update. One by an optimising method has a version of its own, where that is above 1. */
  readonly update?: { readonly leftAsPublished: boolean; readonly version?: number };
  /** SHA-256 digests of the tables' content. */
  readonly input: {
    readonly schools: string;
    readonly students: string;
    readonly priorities: string;
    /** The allocation that the run or the update started from. */
    readonly start?: string;
    /** For an update: the ranks and lottery numbers in that allocation, and the waiting lists if it had them. */
    readonly numbers?: string;
    readonly waitingLists?: string;
  };
  readonly result: {
    readonly sha256: string;
    /** For an update: its ranks and lottery numbers, which are the `input.numbers` of the next. */
    readonly numbers?: string;
    readonly unplaced: number;
    readonly rankSum: number;
    readonly cost: number;
  };
  /** Where the input came from, so that it can be read again in the same way. */
  readonly source?: RecordedReadOptions & {
    /** Relative to the receipt. */
    readonly files?: Readonly<
      Partial<
        Record<
          "schools" | "students" | "priorities" | "input" | "start" | "waitingLists" | "receipt",
          string
        >
      >
    >;
    /** Of the bytes of the files that hold the tables. */
    readonly sha256?: FileDigests;
  };
}

export interface ReceiptOptions extends Pick<Receipt, "source"> {
  /** The allocation that the run started from, if one was given. */
  readonly start?: readonly Assignment[];
}

/** A receipt holds only the digest of an allocation that a run started from. */
export function requireStart(isNeeded: boolean, start: ReceiptOptions["start"]): void {
  if (isNeeded && !start) {
    refuse(taskProblem({ option: "start", code: "start-needed", params: {} }));
  }
}

/** Records a run of `allocate` or `update`, for `verify`. */
export function createReceipt(
  input: Input,
  result: Result,
  { start, source }: ReceiptOptions = {},
): Receipt {
  const { allocation, summary } = result;
  const { method, seed, options, evolution, unplaced, rankSum, cost } = summary;
  if (evolution?.fitness !== undefined) {
    refuse(taskProblem({ option: "fitness", code: "fitness-in-receipt", params: {} }));
  }
  requireStart(options.start === "given", start);
  const updated = isUpdate(result) ? result : undefined;
  const { leftAsPublished, version } = updated?.summary.update ?? {};
  const { [method]: methodVersion = 1, ...lotteryVersions } = updated
    ? todaysVersions([method])
    : (summary.versions ?? {});
  return {
    format: RECEIPT_FORMAT,
    version: updated ? UPDATE_RECEIPT_VERSION : RECEIPT_VERSION,
    program: VERSION,
    method,
    methodVersion,
    ...(Object.keys(lotteryVersions).length > 0 && { lotteryVersions }),
    seed,
    options,
    ...(evolution?.cutAtStep !== undefined && { cutAtStep: evolution.cutAtStep }),
    ...(updated && {
      update: { leftAsPublished: leftAsPublished === true, ...(version && { version }) },
    }),
    input: {
      ...inputDigests(input),
      ...(updated && previousDigests(updated.previous)),
      ...(options.start === "given" && start && { start: allocationDigest(start) }),
    },
    result: {
      sha256: allocationDigest(allocation),
      ...(updated && { numbers: numbersDigest(allocation) }),
      unplaced,
      rankSum,
      cost,
    },
    ...(source && { source }),
  };
}

export function versionsOf(receipt: Receipt): Versions {
  const { method, methodVersion, lotteryVersions, update, program } = receipt;
  // That release wrote version 1 into every receipt of an update.
  if (update && program === "0.2.0") return { ttc: 2, genetic: 3 };
  return { ...lotteryVersions, [method]: methodVersion };
}

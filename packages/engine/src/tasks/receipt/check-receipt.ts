import * as v from "valibot";
import type { Location } from "../../base/message.js";
import { seen } from "../../base/seen.js";
import { requireVersion } from "../../model/format-version.js";
import { refuse, throwIfAny } from "../../model/input-error.js";
import { taskProblem } from "../../model/problems.js";
import { METHOD_NAMES } from "../../solve/contract/names.js";
import { METHOD_OPTIONS } from "../../solve/contract/options.js";
import { checkOptions } from "../../solve/options/check-options.js";
import { READ_OPTIONS } from "../../solve/options/read-options.js";
import {
  RECEIPT_FORMAT,
  RECEIPT_VERSION,
  type Receipt,
  UPDATE_RECEIPT_VERSION,
} from "./receipt.js";

const digest = v.pipe(v.string(), v.regex(/^[\da-f]{64}$/));
const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const texts = v.record(v.string(), v.string());

const RECEIPT = v.object({
  program: v.string(),
  method: v.picklist(METHOD_NAMES),
  methodVersion: count,
  lotteryVersions: v.optional(v.record(v.picklist(METHOD_NAMES), count)),
  seed: v.pipe(v.string(), v.nonEmpty()),
  options: v.looseObject({}),
  cutAtStep: v.optional(count),
  update: v.optional(v.object({ leftAsPublished: v.boolean(), version: v.optional(count) })),
  input: v.object({
    schools: digest,
    students: digest,
    priorities: digest,
    start: v.optional(digest),
    numbers: v.optional(digest),
    waitingLists: v.optional(digest),
  }),
  result: v.object({
    sha256: digest,
    numbers: v.optional(digest),
    unplaced: count,
    rankSum: count,
    cost: count,
  }),
  source: v.optional(
    v.object({
      files: v.optional(texts),
      sha256: v.optional(v.record(v.string(), digest)),
      ...Object.fromEntries(
        Object.entries(READ_OPTIONS).map(([name, { rule }]) => [
          name,
          v.optional(v.custom(rule.accepts)),
        ]),
      ),
    }),
  ),
});

export function checkReceipt(value: unknown, where: Location): Receipt {
  const receipt = value as Receipt;
  if (receipt?.format !== RECEIPT_FORMAT) {
    refuse(taskProblem({ ...where, code: "not-a-receipt", params: {} }));
  }
  const isOfUpdate = receipt.update !== undefined;
  requireVersion(receipt.version, isOfUpdate ? UPDATE_RECEIPT_VERSION : RECEIPT_VERSION, where);
  const damaged = (paths: (string | null | undefined)[]): void =>
    throwIfAny(
      paths.map((path) =>
        taskProblem({ ...where, code: "damaged-receipt", params: { key: seen(path) } }),
      ),
    );
  damaged((v.safeParse(RECEIPT, value).issues ?? []).map((issue) => v.getDotPath(issue)));
  const { start, ...options } = receipt.options;
  const startIsWhole = (start === "given" || isOfUpdate) === (receipt.input.start !== undefined);
  damaged([
    ...checkOptions(start === "given" ? options : receipt.options, METHOD_OPTIONS).map(
      ({ option }) => `options.${option}`,
    ),
    ...(startIsWhole ? [] : ["input.start"]),
  ]);
  return receipt;
}

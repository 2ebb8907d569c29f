import * as v from "valibot";
import { quote } from "../../base/text.js";
import { METHOD_NAMES } from "../../contract/names.js";
import { checkOptions } from "../../options/check-options.js";
import { METHOD_RULES } from "../../options/schemas.js";
import { requireVersion } from "../../problem/format-version.js";
import { InputError, type Location, throwIfAny } from "../../problem/input-error.js";
import { RECEIPT_FORMAT, RECEIPT_VERSION, type Receipt } from "./receipt.js";

const REMEDY = "Use the receipt as schoolmatch wrote it.";
const digest = v.pipe(v.string(), v.regex(/^[\da-f]{64}$/));
const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const texts = v.record(v.string(), v.string());

const RECEIPT = v.object({
  program: v.string(),
  method: v.picklist(METHOD_NAMES),
  methodVersion: count,
  seed: v.pipe(v.string(), v.nonEmpty()),
  options: v.looseObject({}),
  cutAtStep: v.optional(count),
  input: v.object({
    schools: digest,
    students: digest,
    priorities: digest,
    start: v.optional(digest),
  }),
  result: v.object({ sha256: digest, unplaced: count, rankSum: count, cost: count }),
  source: v.optional(
    v.object({
      files: v.optional(texts),
      columns: v.optional(texts),
      lenient: v.optional(v.boolean()),
    }),
  ),
});

export function checkReceipt(value: unknown, where: Location): Receipt {
  const receipt = value as Receipt;
  if (receipt?.format !== RECEIPT_FORMAT) {
    throw new InputError([
      { ...where, cause: "It is not a schoolmatch receipt.", remedy: "Make one with allocate." },
    ]);
  }
  requireVersion(receipt.version, RECEIPT_VERSION, where);
  const damaged = (paths: (string | null | undefined)[]): void =>
    throwIfAny(
      paths.map((path) => ({
        ...where,
        cause: `Its ${quote(path)} is missing or cannot be right.`,
        remedy: REMEDY,
      })),
    );
  damaged((v.safeParse(RECEIPT, value).issues ?? []).map((issue) => v.getDotPath(issue)));
  const { start, ...options } = receipt.options;
  const startIsWhole = (start === "given") === (receipt.input.start !== undefined);
  damaged([
    ...checkOptions(start === "given" ? options : receipt.options, METHOD_RULES).map(
      ({ option }) => `options.${option}`,
    ),
    ...(startIsWhole ? [] : ["input.start"]),
  ]);
  return receipt;
}

// Recognises the receipts and published allocations of earlier draws among the files that a command would replace.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Input, InputProblem, MethodName, Receipt, Result } from "@schoolmatch/engine";
import { readAllocation } from "@schoolmatch/engine/formats";
import { MAX_FILE_BYTES } from "@schoolmatch/engine/private/files";
import { allocationDigest, otherTables } from "@schoolmatch/engine/private/receipts";
import { commandProblem } from "../problems.js";
import { orNothing, statOrNothing } from "./paths.js";

/** Far more than any receipt takes. */
const MOST_RECEIPT_BYTES = 2 ** 20;

/** As much as is known of a draw: before the run, all but its allocation. */
export interface NewDraw extends Partial<Pick<Result, "allocation">> {
  readonly input: Input;
  readonly method: MethodName;
  readonly seed: string;
  readonly isUpdate?: boolean;
}

/** It is not checked, since one that is damaged or of a later release may still be the only record of a seed. */
type FoundReceipt = Partial<Receipt> & { readonly path: string };

/** Takes paths with the name of their option. */
export async function otherDrawsIn(
  outputs: readonly (readonly [option: string, path: string])[],
  draw: NewDraw | undefined,
): Promise<InputProblem[]> {
  const problems: InputProblem[] = [];
  for (const [option, path] of outputs) {
    const own = receiptAt(path);
    const receipts = own ? [own] : await receiptsOfAllocation(path);
    const differences = receipts.map((receipt) => differenceFrom(receipt, draw));
    if (receipts.length === 0 || differences.includes(undefined)) continue;
    const params = { path, receipt: receipts[0].path, difference: differences[0] as string };
    const code = own ? "receipt-of-other-draw" : "allocation-of-other-draw";
    problems.push(commandProblem({ option, code, params }));
  }
  return problems;
}

/** Undefined if the receipt is, as far as is known, that of this very draw. */
function differenceFrom(receipt: FoundReceipt, draw: NewDraw | undefined): string | undefined {
  if (!draw) return "which this command does not make";
  if (receipt.seed !== draw.seed) return `made with the seed ${receipt.seed}`;
  if (receipt.method !== draw.method) return `made with the method ${receipt.method}`;
  if (Boolean(receipt.update) !== Boolean(draw.isUpdate))
    return receipt.update ? "made by an update" : "made before this update";
  const { input } = receipt;
  if (!input || otherTables({ input }, draw.input).length > 0) return "made from other input";
  if (draw.allocation && receipt.result?.sha256 !== allocationDigest(draw.allocation))
    return "which had another result";
  return undefined;
}

function receiptAt(path: string): FoundReceipt | undefined {
  const stats = statOrNothing(path);
  if (!stats?.isFile() || stats.size > MOST_RECEIPT_BYTES) return undefined;
  const found = orNothing(() => JSON.parse(readFileSync(path, "utf8").trim()));
  return found?.format === "schoolmatch-receipt" ? { ...found, path } : undefined;
}

/** The receipts in the file's folder that record the allocation in it. */
async function receiptsOfAllocation(path: string): Promise<FoundReceipt[]> {
  try {
    const folder = dirname(path);
    const beside = readdirSync(folder)
      .filter((name) => /\.json$/i.test(name))
      .flatMap((name) => receiptAt(join(folder, name)) ?? []);
    if (beside.length === 0 || statSync(path).size > MAX_FILE_BYTES || /\.html?$/i.test(path))
      return [];
    const file = { name: path, bytes: readFileSync(path) };
    const { allocation } = await readAllocation(file, { schools: [], students: [] });
    const digest = allocationDigest(allocation);
    return beside.filter(({ result }) => result?.sha256 === digest);
  } catch {
    // It holds no allocation.
    return [];
  }
}

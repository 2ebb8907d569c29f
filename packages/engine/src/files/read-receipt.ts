import { VERSION } from "../base/version.js";
import { refuse } from "../model/input-error.js";
import { taskProblem } from "../model/problems.js";
import { checkReceipt } from "../tasks/receipt/check-receipt.js";
import { fileDigests, otherTables } from "../tasks/receipt/digests.js";
import type { Receipt } from "../tasks/receipt/receipt.js";
import { readUnasked } from "./read.js";
import { ReadError } from "./read-error.js";
import { decodeText } from "./sheets/decode.js";
import { parseJson } from "./sheets/json.js";
import type { InputFile, InputFiles, ReadOptions, ReadResult } from "./types.js";
import { isAsWritten } from "./write/as-written.js";

export function readReceipt(file: InputFile): Receipt {
  return checkReceipt(parseJson(file.name, decodeText(file).text), { file: file.name });
}

/**
 * Reads the files of a receipt, with the options that it records. Refuses with the code `other-reading` where they do
 * not give the recorded tables, and the cause may be that the receipt's release read them differently.
 */
export async function readInputOf(
  receipt: Receipt,
  files: InputFiles,
  options: ReadOptions = {},
): Promise<ReadResult> {
  const { program, source: { files: _, sha256, ...recorded } = {} } = receipt;
  const reading = readUnasked(files, { ...recorded, ...options });
  if (program === VERSION) return reading;
  const read = await reading.catch((error) => {
    if (error instanceof ReadError) return error;
    throw error;
  });
  const refuseAsOther = (isSameFile: boolean): never => {
    const params = { program, isSameFile, isRefused: read instanceof ReadError };
    return refuse(taskProblem({ option: "receipt", code: "other-reading", params }));
  };
  const tables = read instanceof ReadError ? undefined : otherTables(receipt, read.input);
  if (tables?.length === 0) return reading;
  if (sha256) {
    const given = fileDigests(files);
    const names = Object.keys({ ...sha256, ...given }) as (keyof InputFiles)[];
    return names.every((name) => sha256[name] === given[name]) ? refuseAsOther(true) : reading;
  }
  if (read instanceof ReadError || Object.keys(recorded).length > 0) return refuseAsOther(false);
  for (const table of tables ?? [])
    if (await isAsWritten(files[table], table, read.input)) return read;
  return refuseAsOther(false);
}

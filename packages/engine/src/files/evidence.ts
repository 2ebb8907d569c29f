// A receipt with all the files that it takes to verify it, in one zip. It has the students' ids and lists, and no names.
import type { Input, Placement } from "../model/input.js";
import type { Result } from "../tasks/allocate.js";
import type { Decision } from "../tasks/decided.js";
import { fileDigests } from "../tasks/receipt/digests.js";
import type { Receipt } from "../tasks/receipt/receipt.js";
import { isUpdate } from "../tasks/update/types.js";
import { strToU8, unzipSync, zipSync } from "./fflate.js";
import { MAX_FILE_BYTES } from "./limits.js";
import { waitingListsFile } from "./lists/waiting-lists.js";
import { JSON_VERSION } from "./sheets/json.js";
import type { InputFile } from "./types.js";
import { writeAllocation } from "./write/allocation.js";

const NAMES = {
  receipt: "receipt.json",
  input: "input.json",
  allocation: "allocation.csv",
  start: "previous-allocation.csv",
  waitingLists: "previous-waiting-lists.csv",
} as const;

export type Evidence = Readonly<Partial<Record<keyof typeof NAMES, InputFile>>>;

export async function packEvidence(
  full: Input,
  result: Result,
  receipt: Receipt,
): Promise<Uint8Array> {
  const input = bareInput(full, false);
  const previous = isUpdate(result) ? result.previous : undefined;
  const before = { ...result, allocation: previous?.allocation as readonly Placement[] };
  // The lists have those who have since withdrawn, too.
  const students = previous?.allocation.map(({ student }) => ({ id: student, choices: [] })) ?? [];
  const published: Decision = {
    input: { ...input, students },
    result: before,
    waitingLists: () => previous?.waitingLists,
    explain: () => Promise.reject(new Error("A waiting list gives no reasons.")),
  };
  const files = {
    input: NAMES.input,
    ...(previous && { start: NAMES.start }),
    ...(previous?.waitingLists && { waitingLists: NAMES.waitingLists }),
  };
  const bytes = strToU8(`${JSON.stringify({ version: JSON_VERSION, ...input })}\n`);
  const source = { files, sha256: fileDigests({ input: { bytes } }) };
  return zipSync({
    [NAMES.receipt]: strToU8(`${JSON.stringify({ ...receipt, source }, null, 2)}\n`),
    [NAMES.input]: bytes,
    [NAMES.allocation]: await writeAllocation(input, result),
    ...(files.start && { [NAMES.start]: await writeAllocation(input, before) }),
    ...(files.waitingLists && { [NAMES.waitingLists]: await waitingListsFile(published, "csv") }),
  });
}

/** Undefined for any other file. */
export function unpackEvidence({ name: zip, bytes }: InputFile): Evidence | undefined {
  const names: readonly string[] = Object.values(NAMES);
  try {
    const files = unzipSync(bytes, {
      filter: ({ name, originalSize }) => names.includes(name) && originalSize <= MAX_FILE_BYTES,
    });
    const found = Object.entries(NAMES).flatMap(([part, name]) =>
      files[name] ? [[part, { name: `${zip}/${name}`, bytes: files[name] }]] : [],
    );
    return files[NAMES.receipt] && Object.fromEntries(found);
  } catch {
    return undefined;
  }
}

/** Without the rows that it was read from. */
export function bareInput(
  { schools, students, priorities }: Input,
  withOtherColumns: boolean,
): Input {
  const bare = <Item extends object>(item: Item): Item => ({
    ...item,
    origin: undefined,
    ...(!withOtherColumns && { extra: undefined }),
  });
  return {
    schools: schools.map(bare),
    students: students.map(bare),
    priorities: priorities?.map(bare),
  };
}

// The waiting lists that were published, from their file or from the receipt of their run.
import { resolve } from "node:path";
import { InputError, type WaitingLists } from "@schoolmatch/engine";
import { readAllocation, readInputOf, readReceipt } from "@schoolmatch/engine/formats";
import { decisionOfReceipt } from "@schoolmatch/engine/private/decisions";
import { READ_OPTIONS, splitOptions } from "@schoolmatch/engine/private/options";
import { readFile } from "./files/read-file.js";
import { tableFiles } from "./input-flags.js";
import { type ListsFlags, withSource } from "./receipt-source.js";

/** `read` gathers the paths of all files that it takes. */
export async function loadLists(
  { previousLists, previousReceipt }: ListsFlags,
  read: string[] = [],
): Promise<WaitingLists | undefined> {
  const open = (path: string): ReturnType<typeof readFile> => {
    read.push(resolve(path));
    return readFile(path);
  };
  if (previousLists !== undefined)
    return (await import("./worded.js")).readWaitingLists(open(previousLists));
  // A receipt that was copied over the one before it names itself.
  if (previousReceipt === undefined || read.includes(resolve(previousReceipt))) return undefined;
  const receipt = readReceipt(open(previousReceipt));
  const source = withSource({}, receipt, previousReceipt);
  const [options] = splitOptions(source, READ_OPTIONS);
  const { input } = await readInputOf(receipt, tableFiles(source, open), options);
  const start = source.start && (await readAllocation(open(source.start), input, options));
  const waitingLists = await loadLists(source, read);
  const beside = { start: start ? start.allocation : undefined, waitingLists };
  return (await decisionOfReceipt(input, receipt, beside)).waitingLists();
}

const REMEDIES: Readonly<Record<string, string>> = {
  "draw-unknown":
    "Add --previous-lists with the file that --waiting-lists wrote then. Or add --previous-receipt, with the files that it names as they were then.",
};

/** In `update`, `--receipt` and `--waiting-lists` are written, and those that it reads have other names. */
export function inUpdateFlags(error: unknown): never {
  if (!(error instanceof InputError)) throw error;
  throw new InputError(
    error.problems.map((problem) => ({
      ...problem,
      ...(problem.option === "waitingLists" && { option: "previousLists" }),
      ...(problem.code === "update-needs" &&
        problem.option !== "allocation" && { remedy: "Give it, or add --previous-receipt." }),
      ...(REMEDIES[problem.code ?? ""] && { remedy: REMEDIES[problem.code ?? ""] }),
    })),
  );
}

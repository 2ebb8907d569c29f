import { existsSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import type { AllocateOptions, Receipt } from "@schoolmatch/engine";
import { fileDigests } from "@schoolmatch/engine/formats";
import { READ_OPTIONS, STARTS, splitOptions } from "@schoolmatch/engine/private/options";
import { flagOf } from "./flags.js";
import { type InputFlags, TABLE_FLAGS, tableFiles } from "./input-flags.js";
import { printUnderstood } from "./terminal/text.js";

/** Where an update has the published waiting lists from: their file, or a receipt whose run gives them. */
export interface ListsFlags {
  readonly previousLists?: string;
  readonly previousReceipt?: string;
}

export type SourceFlags = InputFlags & ListsFlags & { readonly start?: string };
type Recorded = keyof NonNullable<NonNullable<Receipt["source"]>["files"]>;

/** Paths are relative to the receipt, so that the folder can be moved as a whole. */
export function describeSource(
  flags: InputFlags & Pick<AllocateOptions, "start">,
  receiptPath: string,
  others: Partial<Record<Recorded, string>> = { start: startPath(flags) },
): Receipt["source"] {
  const [tables] = splitOptions(flags, TABLE_FLAGS);
  const paths = Object.entries({ ...tables, ...others }).flatMap(([name, path]) =>
    path === undefined ? [] : [[name, relative(dirname(receiptPath), path).split(sep).join("/")]],
  );
  return {
    files: Object.fromEntries(paths),
    sha256: fileDigests(tableFiles(flags)),
    ...splitOptions(flags, READ_OPTIONS)[0],
  };
}

/** The flags, with what they leave open taken from the receipt. */
export function withSource(
  flags: SourceFlags,
  { source = {} }: Receipt,
  receiptPath: string,
): SourceFlags {
  const folder = dirname(receiptPath);
  const recorded = (name: Recorded): string | undefined => {
    const path = source.files?.[name];
    if (path === undefined) return undefined;
    // Files that were sent along with a receipt tend to lie beside it.
    const places = [relative(".", resolve(folder, path)), join(folder, basename(path))];
    return places.find(existsSync) ?? places[0];
  };
  const allGiven =
    flags.input !== undefined || (flags.schools !== undefined && flags.students !== undefined);
  const table = (name: "schools" | "students" | "priorities" | "input"): string | undefined =>
    flags[name] ?? (allGiven ? undefined : recorded(name));
  return {
    schools: table("schools"),
    students: table("students"),
    priorities: table("priorities"),
    input: table("input"),
    start: flags.start ?? recorded("start"),
    previousLists: flags.previousLists ?? recorded("waitingLists"),
    previousReceipt: recorded("receipt"),
    ...splitOptions(source, READ_OPTIONS)[0],
    ...splitOptions(flags, READ_OPTIONS)[0],
  };
}

/** For an update, the receipt's reading flags that were not given again. A new alias adds to the earlier ones. */
export function readingAsBefore(flags: InputFlags, receipt: Receipt | undefined): InputFlags {
  const [recorded] = splitOptions(receipt?.source ?? {}, READ_OPTIONS);
  const [given] = splitOptions(flags, READ_OPTIONS);
  const taken = Object.keys(recorded).filter((name) => !(name in given));
  if (taken.length > 0)
    printUnderstood([
      `As in the previous receipt: ${taken.map(flagOf).join(", ")}. To do without, add --read-afresh.`,
    ]);
  const aliases = recorded.aliases && { aliases: { ...recorded.aliases, ...given.aliases } };
  return { ...recorded, ...given, ...aliases };
}

/** The file that `--start` names, if it names no method. */
export function startPath({ start }: Pick<AllocateOptions, "start">): string | undefined {
  const isPath =
    typeof start === "string" &&
    !STARTS.includes(start) &&
    (/[./\\]/.test(start) || existsSync(start));
  return isPath ? start : undefined;
}

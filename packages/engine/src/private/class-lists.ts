// Class lists as a file or as pages to print.
import { classListsFile, classListsToPrint } from "../formats/documents/class-lists.js";
import type { ListFormat } from "../formats/documents/list-file.js";
import { type Printable, printableFile } from "../report/documents/printable.js";
import { printableLists } from "../report/documents/printed-lists.js";
import type { DocumentOptions } from "../tasks/documents/options.js";
import type { Decided } from "../tasks/documents/roll.js";

export async function classLists(
  decided: Decided,
  format: ListFormat | "html",
  options: DocumentOptions = {},
): Promise<Uint8Array> {
  return format === "html"
    ? printableFile(printableClassLists(decided, options))
    : classListsFile(decided, format, options);
}

export function printableClassLists(decided: Decided, options: DocumentOptions = {}): Printable {
  return printableLists(classListsToPrint(decided, options));
}

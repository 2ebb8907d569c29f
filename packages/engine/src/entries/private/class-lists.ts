// Class lists as a file or as pages to print.

import { type Printable, printableFile } from "../../documents/letters/printable.js";
import { printableLists } from "../../documents/letters/printed-lists.js";
import { classListsFile, classListsToPrint } from "../../files/lists/class-lists.js";
import type { ListFormat } from "../../files/lists/list-file.js";
import type { DocumentOptions } from "../../tasks/documents/options.js";
import type { Decided } from "../../tasks/documents/roll.js";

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

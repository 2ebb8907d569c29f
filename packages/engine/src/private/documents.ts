// Lists and letters, with names, for a result that a front end holds.
import { classListsFile, classListsToPrint } from "../formats/documents/class-lists.js";
import type { ListFormat } from "../formats/documents/list-file.js";
import { type Printable, printableFile } from "../report/documents/printable.js";
import { printableLists } from "../report/documents/printed-lists.js";
import type { DocumentOptions } from "../tasks/documents/options.js";
import type { Decided } from "../tasks/documents/roll.js";

export { isLottery } from "../contract/names.js";
export { byHandList } from "../formats/documents/by-hand-list.js";
export { waitingListsFile } from "../formats/documents/waiting-lists.js";
export { letters, printableLetters } from "../report/documents/letters.js";
export { PRINTABLE_CSS, printableBody } from "../report/documents/printable.js";
export { carriedColumns, looksLikeName, nameColumns } from "../tasks/documents/name-columns.js";
export { inFilingOrder, namer } from "../tasks/documents/names.js";
export {
  DOCUMENT_OPTIONS,
  type LetterOptions,
  OFFICE_OPTIONS,
} from "../tasks/documents/options.js";
export { changedIn, requireStudents } from "../tasks/documents/recipients.js";
export type { DocumentOptions, ListFormat, Printable };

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

// Lists and letters, with names, for a result that a front end holds.

export { letters, printableLetters } from "../../documents/letters/letters.js";
export { PRINTABLE_CSS, printableBody } from "../../documents/letters/printable.js";
export { byHandList } from "../../files/lists/by-hand-list.js";
export type { ListFormat } from "../../files/lists/list-file.js";
export { waitingListsFile } from "../../files/lists/waiting-lists.js";
export { isLottery } from "../../solve/contract/names.js";
export { carriedColumns, looksLikeName, nameColumns } from "../../tasks/documents/name-columns.js";
export { inFilingOrder, namer } from "../../tasks/documents/names.js";
export {
  DOCUMENT_OPTIONS,
  type DocumentOptions,
  type LetterOptions,
  OFFICE_OPTIONS,
} from "../../tasks/documents/options.js";
export { changedIn, requireStudents } from "../../tasks/documents/recipients.js";
export { classLists, printableClassLists } from "./class-lists.js";

// Lists and letters, with names, for a result that a front end holds.
export { isLottery } from "../contract/names.js";
export { byHandList } from "../formats/documents/by-hand-list.js";
export type { ListFormat } from "../formats/documents/list-file.js";
export { waitingListsFile } from "../formats/documents/waiting-lists.js";
export { letters, printableLetters } from "../report/documents/letters.js";
export { PRINTABLE_CSS, printableBody } from "../report/documents/printable.js";
export { carriedColumns, looksLikeName, nameColumns } from "../tasks/documents/name-columns.js";
export { inFilingOrder, namer } from "../tasks/documents/names.js";
export {
  DOCUMENT_OPTIONS,
  type DocumentOptions,
  type LetterOptions,
  OFFICE_OPTIONS,
} from "../tasks/documents/options.js";
export { changedIn, requireStudents } from "../tasks/documents/recipients.js";
export { classLists, printableClassLists } from "./class-lists.js";

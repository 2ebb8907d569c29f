export type { Understanding } from "./base/understood.js";
export { readAllocation, readDemand, readInput } from "./formats/read.js";
export { ReadError } from "./formats/read-error.js";
export { readInputOf, readReceipt } from "./formats/read-receipt.js";
export { readWaitingLists } from "./formats/read-waiting-lists.js";
export type {
  InputFile,
  InputFiles,
  ReadOptions,
  ReadResult,
} from "./formats/types.js";
export { type OutputFormat, writeAllocation } from "./formats/write/allocation.js";
export { changesCsv } from "./formats/write/changes.js";
export { comparisonCsv, reserveListsCsv, schoolsCsv, studentsCsv } from "./formats/write/tables.js";
export type { LanguageOptions } from "./options/language-options.js";
export type { WriteOptions } from "./options/write-options.js";
export {
  type ListOptions,
  writeByHandList,
  writeClassLists,
  writeLetters,
  writeWaitingLists,
} from "./private/result-documents.js";
export { allocationReport } from "./report/allocation-report.js";
export { comparisonReport } from "./report/comparison-report.js";
export { seatsReport } from "./report/seats-report.js";
export { simulationReport } from "./report/simulation-report.js";
export { explanationIn } from "./report/words.js";
export type { DocumentOptions, LetterOptions } from "./tasks/documents/options.js";
export { fileDigests } from "./tasks/receipt/digests.js";

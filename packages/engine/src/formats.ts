export type { Understanding } from "./base/understood.js";
export { allocationReport } from "./documents/allocation-report.js";
export { comparisonReport } from "./documents/comparison-report.js";
export { seatsReport } from "./documents/seats-report.js";
export { simulationReport } from "./documents/simulation-report.js";
export { explanationIn } from "./documents/words.js";
export {
  type ListOptions,
  writeByHandList,
  writeClassLists,
  writeLetters,
  writeWaitingLists,
} from "./entries/private/result-documents.js";
export { readAllocation, readDemand, readInput } from "./files/read.js";
export { ReadError } from "./files/read-error.js";
export { readInputOf, readReceipt } from "./files/read-receipt.js";
export { readWaitingLists } from "./files/read-waiting-lists.js";
export type {
  InputFile,
  InputFiles,
  ReadOptions,
  ReadResult,
} from "./files/types.js";
export { type OutputFormat, writeAllocation } from "./files/write/allocation.js";
export { changesCsv } from "./files/write/changes.js";
export {
  comparisonCsv,
  prioritiesCsv,
  reserveListsCsv,
  schoolsCsv,
  studentsCsv,
} from "./files/write/tables.js";
export type { LanguageOptions } from "./solve/options/language-options.js";
export type { WriteOptions } from "./solve/options/write-options.js";
export type { DocumentOptions, LetterOptions } from "./tasks/documents/options.js";
export { fileDigests } from "./tasks/receipt/digests.js";

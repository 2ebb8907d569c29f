export { readAllocation, readDemand, readInput } from "./formats/read.js";
export { readReceipt } from "./formats/read-receipt.js";
export { allocationReport, comparisonReport } from "./formats/report/reports.js";
export { simulationReport } from "./formats/report/simulation-report.js";
export type { InputFile, InputFiles, ReadOptions, ReadResult } from "./formats/types.js";
export { type OutputFormat, writeAllocation } from "./formats/write/allocation.js";
export { comparisonCsv, reserveListsCsv, schoolsCsv, studentsCsv } from "./formats/write/tables.js";

// All that brings the Dutch catalogues with it, for a front end that loads them only when it needs them.
export { allocationReport } from "../report/allocation-report.js";
export { comparisonReport } from "../report/comparison-report.js";
export { simulationReport } from "../report/simulation-report.js";
export { wordsIn } from "../report/words.js";

// For a front end that sets studies up, and shows and writes their results.

export {
  simulationByLevel,
  simulationCaveats,
  simulationFigures,
  simulationPage,
} from "../../documents/simulation-report.js";
export {
  strategyCaveats,
  strategyFigures,
  strategyLead,
  strategyPage,
  strategyTables,
  strategyVerdict,
} from "../../documents/strategy-report.js";
export type { StudyMeasure, StudyWords } from "../../documents/study-figures.js";
export {
  together,
  whatIfsByLevel,
  whatIfsFigures,
  whatIfsPage,
} from "../../documents/what-if-report.js";
export { detectDemand } from "../../files/detect-demand.js";
export { seatsCsv, simulationsCsv, strategyCsv } from "../../files/write/studies.js";
export { studentsByLevel } from "../../solve/audit/breakdown.js";
export { digest } from "../../tasks/receipt/digests.js";
export type { Watcher } from "../../tasks/simulation/conduct.js";

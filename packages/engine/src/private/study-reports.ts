// For a front end that sets studies up, and shows and writes their results.
export { studentsByLevel } from "../audit/breakdown.js";
export { detectDemand } from "../formats/detect-demand.js";
export { seatsCsv, simulationsCsv, strategyCsv } from "../formats/write/studies.js";
export {
  simulationByLevel,
  simulationCaveats,
  simulationFigures,
  simulationPage,
} from "../report/simulation-report.js";
export {
  strategyCaveats,
  strategyFigures,
  strategyLead,
  strategyPage,
  strategyTables,
  strategyVerdict,
} from "../report/strategy-report.js";
export type { StudyContext, StudyMeasure } from "../report/study-figures.js";
export {
  together,
  whatIfsByLevel,
  whatIfsFigures,
  whatIfsPage,
} from "../report/what-if-report.js";
export { digest } from "../tasks/receipt/digests.js";
export type { Watcher } from "../tasks/simulation/conduct.js";

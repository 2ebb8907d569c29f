// The parts of the reports that the page and the terminal show too.

export {
  byDemand,
  describeDemand,
  fillChart,
  ranksChart,
  summaryFigures,
} from "../../documents/allocation-figures.js";
export { dataTable } from "../../documents/charts.js";
export { comparisonFigures } from "../../documents/comparison-figures.js";
export { convergenceCharts } from "../../documents/convergence-charts.js";
export { rankBars } from "../../documents/rank-bars.js";
export { CHART_STYLES } from "../../documents/styles.js";
export { comparisonVerdict } from "../../documents/verdict.js";
export { schoolFill } from "../../solve/audit/school-fill.js";
export { withSchoolRules } from "../../solve/audit/school-rules.js";
export { sweepPrices } from "../../tasks/compare/sweep.js";

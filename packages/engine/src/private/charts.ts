// The parts of the reports that the page and the terminal show too.
export { schoolFill } from "../audit/school-fill.js";
export { withSchoolRules } from "../audit/school-rules.js";
export {
  byDemand,
  describeDemand,
  fillChart,
  ranksChart,
  summaryFigures,
} from "../report/allocation-figures.js";
export { dataTable } from "../report/charts.js";
export { comparisonFigures } from "../report/comparison-figures.js";
export { convergenceCharts } from "../report/convergence-charts.js";
export { rankBars } from "../report/rank-bars.js";
export { CHART_STYLES } from "../report/styles.js";
export { comparisonVerdict } from "../report/verdict.js";
export { sweepPrices } from "../tasks/compare/sweep.js";

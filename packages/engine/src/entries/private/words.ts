// Numbers, measures and warnings in words, the same in the terminal, the report and the page.

export { withoutCodes } from "../../base/message.js";
export { plain } from "../../base/text.js";
export { VERSION } from "../../base/version.js";
export {
  describeByHand,
  describeCompleteLists,
  describeDropped,
  describeEnvy,
  describeFloorsPrice,
  describeGamingOf,
  describeNotChosen,
  describeOverCapacity,
  describePriorityPrice,
  describeRules,
  sentences,
} from "../../documents/caveats.js";
export { formatEstimate } from "../../documents/estimate.js";
export { inEnglish } from "../../documents/language.js";
export {
  type ComparisonTable,
  comparedMeasures,
  hasBaseline,
  scaleOf,
  simulatedMeasures,
} from "../../documents/measures.js";
export { describeSolver } from "../../documents/solver-gains.js";
export { formatMeasure } from "../../documents/study-figures.js";
export {
  countOf,
  formatCount,
  formatDecimal,
  formatPercent,
  listWith,
  quote,
} from "../../locales/en/messages/phrases.js";
export { cannotKeep, listRules } from "../../locales/en/messages/rule-names.js";
export { useOr } from "../../locales/en/messages/rule-problems.js";
export { describeSize, describeTerms } from "../../locales/en/reports/allocation-texts.js";
export { MEASURE_TITLES, simulationTitles } from "../../locales/en/reports/measure-titles.js";
export type { Warning } from "../../locales/warnings.js";

// Numbers, measures and warnings in words, the same in the terminal, the report and the page.
export {
  countOf,
  formatCount,
  listWith,
  quote,
} from "../base/english/phrases.js";
export { cannotKeep, listRules } from "../base/english/rule-names.js";
export { useOr } from "../base/english/rule-problems.js";
export { withoutCodes } from "../base/message.js";
export { VERSION } from "../base/version.js";
export { type Warning, wordWarnings } from "../base/warnings.js";
export {
  describeByHand,
  describeCompleteLists,
  describeDropped,
  describeEnvy,
  describeFloorsPrice,
  describeGamingOf,
  describeNotChosen,
  describeOverCapacity,
  describeRules,
  sentences,
} from "../report/caveats.js";
export { describeSize, describeTerms } from "../report/english/allocation-texts.js";
export { MEASURE_TITLES, simulationTitles } from "../report/english/measure-titles.js";
export { formatDecimal, formatPercent } from "../report/english/numbers.js";
export { formatEstimate } from "../report/estimate.js";
export { inEnglish } from "../report/language.js";
export {
  type ComparisonTable,
  comparedMeasures,
  hasBaseline,
  type Measure,
  scaleOf,
  simulatedMeasures,
} from "../report/measures.js";

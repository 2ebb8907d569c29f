// The declared options, from which front ends make their flags and fields.
export {
  type Option,
  type OptionTable,
  type OptionValues,
  option,
  type RunOption,
  splitOptions,
} from "../base/option.js";
export { type Form, TEXT, wholeNumber } from "../base/rule.js";
export { GENERATE_OPTIONS } from "../cohorts/generate.js";
export { ALL_COHORT_OPTIONS as COHORT_OPTIONS } from "../cohorts/rules.js";
export { STARTS } from "../contract/evolution.js";
export { RUN_OPTIONS } from "../contract/options.js";
export { COST_OPTIONS } from "../objective/cost-options.js";
export { checkOptions } from "../options/check-options.js";
export { READ_OPTIONS } from "../options/read-options.js";
export { ALLOCATE_OPTIONS, seedOf } from "../options/task-options.js";
export { WRITE_OPTIONS } from "../options/write-options.js";
export { rulesOfInput } from "../runner/rules-of-input.js";
export { AUDIT_OPTIONS } from "../tasks/audit.js";
export { BENCH_OPTIONS } from "../tasks/bench/benchmark.js";
export { COMPARE_OPTIONS } from "../tasks/compare/options.js";
export { VERIFY_OPTIONS } from "../tasks/receipt/verify.js";
export {
  CHANCES_OPTIONS,
  CHILD_OPTIONS,
  SIMULATE_OPTIONS,
  STRATEGY_OPTIONS,
  WHAT_IF_OPTIONS,
} from "../tasks/simulation/options.js";
export { UPDATE_OPTIONS } from "../tasks/update/options.js";

// The declared options, from which front ends make their flags and fields.
export {
  type Option,
  type OptionTable,
  type OptionValues,
  option,
  type RunOption,
  splitOptions,
} from "../../base/option.js";
export { type Form, TEXT, wholeNumber } from "../../base/rule.js";
export { STARTS } from "../../solve/contract/evolution.js";
export { RUN_OPTIONS } from "../../solve/contract/options.js";
export { COST_OPTIONS } from "../../solve/objective/cost-options.js";
export { checkOptions } from "../../solve/options/check-options.js";
export { READ_OPTIONS } from "../../solve/options/read-options.js";
export { ALLOCATE_OPTIONS, seedOf } from "../../solve/options/task-options.js";
export { WRITE_OPTIONS } from "../../solve/options/write-options.js";
export { rulesOfInput } from "../../solve/runner/rules-of-input.js";
export { AUDIT_OPTIONS } from "../../tasks/audit.js";
export { BENCH_OPTIONS } from "../../tasks/bench/benchmark.js";
export { GENERATE_OPTIONS } from "../../tasks/cohorts/generate.js";
export { COHORT_OPTIONS } from "../../tasks/cohorts/options.js";
export { COMPARE_OPTIONS } from "../../tasks/compare/options.js";
export { VERIFY_OPTIONS } from "../../tasks/receipt/verify.js";
export {
  CHANCES_OPTIONS,
  CHILD_OPTIONS,
  SIMULATE_OPTIONS,
  STRATEGY_OPTIONS,
  WHAT_IF_OPTIONS,
} from "../../tasks/simulation/options.js";
export { UPDATE_OPTIONS } from "../../tasks/update/options.js";

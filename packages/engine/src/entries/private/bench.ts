// Timing the two kernels against each other.

export { Random } from "../../base/random.js";
export { type BenchmarkRow, benchmark, wholeRunsFirst } from "../../tasks/bench/benchmark.js";
export { formatTime, formatTiming, summariseTimes } from "../../tasks/bench/timing.js";

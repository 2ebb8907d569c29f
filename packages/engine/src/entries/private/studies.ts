// For running a study on other threads or machines, and storing its runs.

export { payoffOf } from "../../documents/payoff.js";
export type { SeriesOptions } from "../../solve/options/task-options.js";
export { adviseSeatsOn } from "../../tasks/seats/advise.js";
export { SEAT_OPTIONS, SEATS_OPTIONS } from "../../tasks/seats/options.js";
export { prepareFor, runBatch } from "../../tasks/simulation/batch.js";
export { chancesOn } from "../../tasks/simulation/chances.js";
export { createExperiment } from "../../tasks/simulation/experiment.js";
export type { Estimates } from "../../tasks/simulation/outcome-tallies.js";
export { RESULT_VERSIONS } from "../../tasks/simulation/result-versions.js";
export { type RunStore, simulateOn } from "../../tasks/simulation/simulate.js";
export {
  describeStudy,
  differencesFrom,
  lineToRun,
  RUNS_FORMAT,
  RUNS_VERSION,
  runToLine,
} from "../../tasks/simulation/stored-runs.js";
export { testStrategiesOn } from "../../tasks/simulation/strategy.js";
export type { TacticResult } from "../../tasks/simulation/strategy-tallies.js";
export type {
  Batch,
  BatchResult,
  Experiment,
  OutcomeStudy,
  Study,
  Workforce,
} from "../../tasks/simulation/study.js";

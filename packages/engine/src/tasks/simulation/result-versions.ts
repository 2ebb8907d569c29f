import { REGISTRY } from "../../solve/runner/registry.js";
import { COHORT_VERSION } from "./stored-runs.js";

/** The versions of all that decides what a seed gives in a study. */
export const RESULT_VERSIONS: Readonly<Record<string, number>> = {
  cohorts: COHORT_VERSION,
  ...Object.fromEntries(Object.entries(REGISTRY).map(([name, { version }]) => [name, version])),
};

import { shareFit } from "../cohorts/city.js";
import { seatExperiment } from "../seats/experiment.js";
import { chanceExperiment } from "./chance-experiment.js";
import { outcomeExperiment } from "./outcome-experiment.js";
import { strategyExperiment } from "./strategy-experiment.js";
import type { Experiment, Study } from "./study.js";

/** For a thread or machine that may be handed any kind of study. */
export function createExperiment(study: Study): Experiment {
  if ("cohort" in study.source) shareFit(study.source.cohort, study.source.fit);
  if (study.kind === "outcomes") return outcomeExperiment(study);
  if (study.kind === "seats") return seatExperiment(study);
  return study.kind === "chances" ? chanceExperiment(study) : strategyExperiment(study);
}

import { Tally } from "../simulation/counts.js";
import { namelessCohorts } from "../simulation/nameless-cohorts.js";
import { inputsFrom } from "../simulation/source.js";
import type { Experiment, SeatStudy, Trials } from "../simulation/study.js";
import { seedOfRun } from "../simulation/study.js";
import { Cohort, capacityWith } from "./cohort.js";
import { seatCounts } from "./counts.js";

export function seedOfSearch(seed: string, draw: number): string {
  return seedOfRun(`${seed}/search`, draw + 1);
}

export function seatExperiment(study: SeatStudy): Experiment {
  const { source, draws, cohorts } = study;
  const inputFor = inputsFrom(source);
  const searched: Cohort[] = [];
  const searchedCohort = (index: number): Cohort =>
    (searched[index] ??= new Cohort(inputFor(seedOfSearch(study.seed, index)), study));
  const cohortFor = "cohort" in source && namelessCohorts(study, source);

  return (run, warn, trials) => {
    const { kind, granted, plans, stride = 1 } = trials as Trials;
    if (kind === "fresh") {
      const seed = seedOfRun(study.seed, run);
      if (cohortFor && run > 1) {
        const {
          entrants,
          draws: [draw],
        } = cohortFor(seed);
        const tally = new Tally(entrants, study.options);
        return plans.flatMap((plan) => {
          const capacity = capacityWith(entrants.market, searchedCohort(0).numbers, plan);
          return seatCounts(tally.count(draw(seed, { capacity })), study.top);
        });
      }
      const cohort = "input" in source ? searchedCohort(0) : new Cohort(inputFor(seed), study);
      if (run === 1) cohort.review(seed, warn);
      return plans.flatMap((plan) => cohort.with(granted, plan).count(seed));
    }
    const perPlan = Math.ceil(draws / stride);
    const draw = ((run - 1) % perPlan) * stride;
    const plan = plans[Math.floor((run - 1) / perPlan)];
    const cohort = searchedCohort(Math.floor((draw * cohorts) / draws)).with(granted, plan);
    const seed = seedOfSearch(study.seed, draw);
    return kind === "loads" ? cohort.loads(seed) : cohort.count(seed);
  };
}

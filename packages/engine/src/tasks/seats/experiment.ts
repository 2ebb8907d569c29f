import { quickCohortLotteries } from "../simulation/quick-study.js";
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
  const loadCohort = "cohort" in source && quickCohortLotteries(study, source);

  return (run, warn, trials) => {
    const { kind, granted, plans, stride = 1 } = trials as Trials;
    if (kind === "fresh") {
      const seed = seedOfRun(study.seed, run);
      if (loadCohort && run > 1) {
        const { lottery, market } = loadCohort(seed);
        return plans.flatMap((plan) => {
          lottery.setCapacity(capacityWith(market, searchedCohort(0).numbers, plan));
          return seatCounts(lottery.draw(study.methods[0], seed), study.top);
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

import type { Positions } from "../../model/market.js";
import type { StartMethod } from "../contract/evolution.js";
import type { FloorPlan } from "../contract/floor-plan.js";
import type { Run } from "../contract/method.js";
import { minCostFlow } from "../exact/min-cost-flow.js";
import type { Kernel } from "../kernel/kernel.js";
import type { Shuffled } from "../objective/shuffle.js";
import { LimitedStart } from "./limited-start.js";
import { template } from "./template.js";

/** Fills the kernel's first population. A start that breaks a rule is changed as far as needed. */
export function drawPopulation(
  kernel: Kernel,
  start: StartMethod | Positions,
  run: Run,
  shuffled: Shuffled,
  floors?: FloorPlan,
): void {
  const { objective, apply } = shuffled;
  const keptBy = floors && apply(floors.keptBy);
  const limited = objective.limits && new LimitedStart(objective, keptBy);
  const templateFor = (wanted?: Positions): Positions =>
    limited ? limited.templateFor(wanted) : template(objective, wanted, keptBy);
  let shared: Positions | undefined;
  if (start === "rsd") shared = templateFor();
  else if (start === "optimal")
    shared = limited ? limited.possible : templateFor(minCostFlow(objective).positions);
  else if (typeof start !== "string") {
    const given = apply(start);
    shared = templateFor(given);
    const changed = shared.filter((position, student) => position !== given[student]).length;
    if (changed > 0)
      run.warn({
        code: "start-changed",
        params: { students: changed, ...(run.problem.rules && { rules: true }) },
      });
  }
  for (let individual = 0; individual < kernel.scores.cost.length; individual++) {
    // The first lottery is the seed's own, so that the result is never worse than that one.
    const seed = individual === 0 ? run.settings.seed : `${run.settings.seed}/start/${individual}`;
    kernel.draw(
      individual,
      shared ?? templateFor(apply(run.lottery(start as "da-stb" | "da-mtb", seed).positions)),
    );
  }
}

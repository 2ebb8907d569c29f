import type { Positions } from "../../model/market.js";
import type { Kernel } from "../kernel/kernel.js";
import type { Shuffled } from "../objective/shuffle.js";
import type { SearchRun, Task } from "./task.js";
import { plainTemplates } from "./template.js";

/** Fills the kernel's first population. A start that breaks a rule is changed as far as needed. */
export function drawPopulation(
  kernel: Kernel,
  run: SearchRun,
  { parameters, givenStart, lottery, floors, withinLimits }: Omit<Task, "bound" | "seeksBound">,
  { objective, apply }: Shuffled,
): void {
  const keptBy = floors && apply(floors.keptBy);
  const templates = (withinLimits?.templates ?? plainTemplates)(objective, keptBy);
  let shared: Positions | undefined;
  if (givenStart) {
    const given = apply(givenStart);
    shared = templates.templateFor(given);
    const students = shared.filter((position, student) => position !== given[student]).length;
    const params = { students, ...(run.problem.rules && { rules: true }) };
    if (students > 0) run.warn({ code: "start-changed", params });
  } else if (parameters.start === "rsd") shared = templates.templateFor();
  else if (parameters.start === "optimal") shared = templates.optimal();

  for (let individual = 0; individual < parameters.population; individual++) {
    // The first lottery is the seed's own, so that the result is never worse than that one.
    const seed = individual === 0 ? run.settings.seed : `${run.settings.seed}/start/${individual}`;
    kernel.draw(individual, shared ?? templates.templateFor(lottery && apply(lottery(seed))));
  }
}

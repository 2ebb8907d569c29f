import { Random } from "../../base/random.js";
import type { Positions } from "../../model/market.js";
import type { Population, StopReason } from "../contract/evolution.js";
import type { Extras, Run } from "../contract/method.js";
import type { GeneticOutcome } from "../contract/outcome.js";
import type { Steps } from "../contract/steps.js";
import type { Objective } from "../objective/objective.js";
import { hasWishes } from "../objective/objective.js";
import type { Shuffled } from "../objective/shuffle.js";
import type { Evolved } from "./evolve.js";
import { Finisher } from "./polish.js";
import type { Task } from "./task.js";

export interface Finished {
  readonly positions: Positions;
  readonly stopped: StopReason;
  /** Whether the polish ran to its end. */
  readonly polished: boolean;
  readonly solver: GeneticOutcome["solver"];
}

/** Takes the best of the last population through the polish, the solver, the draw for twins and the last exchanges, as far as they apply. */
export function* finish(
  run: Run,
  population: Population & Shuffled,
  evolved: Evolved,
  { parameters, bound, prices, proof, seeksBound }: Task,
): Steps<Finished> {
  const { kernel, objective } = population;
  const finisher = new Finisher(objective, kernel, evolved.best);
  let { stopped } = evolved;
  let polished = false;
  if (parameters.polish && stopped !== "bound" && stopped !== "cancelled") {
    polished = yield* finisher.polish(bound);
    if (!polished) stopped = "cancelled";
  }
  let solver: Finished["solver"];
  const hasGap = stopped !== "bound" && stopped !== "cancelled";
  if (prices && hasGap && proof?.isLast(population.restore(finisher.positions))) {
    const task = { bound, prices, work: proof.work };
    solver = yield* (run.extras as Extras).prove(
      run,
      population,
      evolved.best,
      finisher.positions,
      task,
    );
    finisher.positions = kernel.positionsOf(evolved.best);
    if (solver?.stopped === "cut-short") stopped = "cancelled";
  }
  if (seeksBound && objective.wishes.hasTwins) {
    const random = Random.fromSeed(run.settings.seed, "equal chances");
    run.extras.evenChances?.(objective, kernel, evolved.best, random);
    finisher.positions = kernel.positionsOf(evolved.best);
  }
  const isSettled = (polished || stopped === "bound") && optimumIsSettled(objective);
  if (seeksBound && !isSettled) finisher.settle();
  return { positions: finisher.positions, stopped, polished, solver };
}

/** Without wishes, and where each rank costs more than the one above, an optimum leaves nothing to settle. */
function optimumIsSettled({ costs, wishes }: Objective): boolean {
  const rises = costs.byTier.every(
    (cost, position, all) => position === 0 || cost > all[position - 1],
  );
  return rises && !hasWishes(wishes);
}

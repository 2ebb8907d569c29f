import { Random } from "../../base/random.js";
import { NONE } from "../../model/market.js";
import type { GeneticParameters } from "../contract/evolution.js";
import type { CrossoverOperator, Plan, Scores } from "../kernel/kernel.js";
import type { Objective } from "../objective/objective.js";
import type { Selector } from "./selection.js";
import { roulette, tournament } from "./selection.js";

export interface Breeding {
  readonly selector: Selector;
  readonly random: Random;
  readonly operator: CrossoverOperator;
  /** The share of the population that crosses over. */
  readonly share: number;
  readonly schoolCount: number;
}

export function createBreeding(
  parameters: GeneticParameters,
  objective: Objective,
  scores: Scores,
  seed: string,
): Breeding {
  const random = Random.fromSeed(seed, "selection");
  return {
    random,
    selector:
      parameters.selection === "tournament"
        ? tournament(scores, random)
        : roulette(scores, random, objective),
    operator: parameters.crossoverOperator,
    share: parameters.crossover,
    schoolCount: objective.nowhere,
  };
}

/** Decides who breeds with whom. The kernel does the rest. */
export function planGeneration(plan: Plan, elite: number, breeding: Breeding): void {
  const { parent, mate, block } = plan;
  const { selector, random, share, schoolCount } = breeding;
  const size = parent.length;
  selector.update();
  parent[0] = elite;
  for (let child = 1; child < size; child++) parent[child] = selector.pickParent();

  mate.fill(NONE);
  // The margin keeps a product such as 100 × 0.58 from rounding down to 57.
  const crossing = Math.min(Math.floor(size * share + 1e-9), size - 1);
  if (breeding.operator === "cycle") {
    // Mates come from the whole population, which keeps it diverse.
    for (let child = 1; child <= crossing; child++) mate[child] = random.below(size);
  } else if (schoolCount > 0) {
    // As in the paper, selected parents pair up and exchange one school both ways.
    for (let child = 1; child < crossing; child += 2) {
      mate[child] = parent[child + 1];
      mate[child + 1] = parent[child];
      block[child] = random.below(schoolCount);
      block[child + 1] = block[child];
    }
  }
}

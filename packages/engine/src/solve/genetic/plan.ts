import { Random } from "../../base/random.js";
import { NONE } from "../../model/market.js";
import type { GeneticParameters, Population } from "../contract/evolution.js";
import { roulette, tournament } from "./selection.js";

/** Gives the function that decides who breeds with whom in a generation. The kernel does the rest. */
export function createPlanner(
  { kernel, judge: { scores }, objective }: Population,
  { selection, crossover, crossoverOperator }: GeneticParameters,
  seed: string,
): (elite: number) => void {
  const { parent, mate, block } = kernel.plan;
  const size = parent.length;
  const schoolCount = objective.nowhere;
  const random = Random.fromSeed(seed, "selection");
  const selector =
    selection === "tournament" ? tournament(scores, random) : roulette(scores, random, objective);
  // The margin keeps a product such as 100 × 0.58 from rounding down to 57.
  const crossing = Math.min(Math.floor(size * crossover + 1e-9), size - 1);

  return (elite) => {
    selector.update();
    parent[0] = elite;
    for (let child = 1; child < size; child++) parent[child] = selector.pickParent();

    mate.fill(NONE);
    if (crossoverOperator === "cycle") {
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
  };
}

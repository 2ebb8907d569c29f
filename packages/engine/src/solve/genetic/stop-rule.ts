import type { GeneticParameters, StopReason } from "../contract/evolution.js";
import type { Scores } from "../kernel/kernel.js";
import type { Score } from "../objective/objective.js";

type StopRule = (generation: number, scores: Scores, best: number) => StopReason | undefined;

/** Stops at `target`, if there is one, and otherwise after the generations or once progress stalls. */
export function createStopRule(
  { generations, patience }: GeneticParameters,
  target: Score | undefined,
): StopRule {
  let record = { generation: 0, faults: Infinity, unplaced: Infinity, cost: Infinity };
  return (generation, scores, best) => {
    const [faults, unplaced, cost] = [
      scores.faults[best],
      scores.unplaced[best],
      scores.cost[best],
    ];
    if (faults === 0 && unplaced === target?.unplaced && cost <= target.cost) return "bound";
    if (generation >= generations) return "generations";
    if (faults !== record.faults || unplaced !== record.unplaced || cost !== record.cost) {
      record = { generation, faults, unplaced, cost };
    }
    return generations === Infinity && generation - record.generation >= patience
      ? "stalled"
      : undefined;
  };
}

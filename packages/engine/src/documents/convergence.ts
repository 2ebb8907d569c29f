import type { Generation } from "../solve/contract/evolution.js";

/** A search places more students first, and only then lowers the cost. Each phase is charted apart. */
export interface Phases<Point> {
  /** The unplaced fall here. Empty if they never did. */
  readonly placing: readonly Point[];
  /** As many are placed as in the end, so costs compare, and none is above the one before. */
  readonly lowering: readonly Point[];
}

/** What comes before is left out: a search that is still mending twins' floors may get worse by both. */
export function phasesOf<Point extends Generation>(history: readonly Point[]): Phases<Point> {
  const since = (improves: (before: Point, after: Point) => boolean): Point[] =>
    history.slice(
      history.findLastIndex((point, index) => index === 0 || !improves(history[index - 1], point)),
    );
  const placing = since((before, after) => after.unplaced <= before.unplaced);
  return {
    placing: placing[0].unplaced > placing[placing.length - 1].unplaced ? placing : [],
    lowering: since(
      (before, after) => after.unplaced === before.unplaced && after.cost <= before.cost,
    ),
  };
}

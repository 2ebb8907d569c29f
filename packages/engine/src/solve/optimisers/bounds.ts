import type { Positions } from "../../model/market.js";
import { readStart } from "../audit/assignments.js";
import type { GeneticParameters } from "../contract/evolution.js";
import type { FloorPlan } from "../contract/floor-plan.js";
import type { Run } from "../contract/method.js";
import { keepsTwins } from "../contract/rule-options.js";
import type { Goal } from "../exact/goal.js";
import type { Task } from "../genetic/task.js";
import { hasCutOffs } from "../objective/priority.js";

/** What a search keeps to, beside the options. */
export interface Bounds {
  readonly floors: FloorPlan | undefined;
  /** By student, 1 for those who must have a seat. */
  readonly seated?: Uint8Array;
  /** In place of the start that the options give. */
  readonly start?: Positions;
}

export function goalWithin({ goal, problem, settings }: Run, { floors, seated }: Bounds): Goal {
  const { floor, capacity, isOfPriority } = floors ?? {};
  const onTop = settings.reserves === "on-top";
  return goal(settings, {
    floor,
    capacity,
    seated,
    keepTwins: keepsTwins(settings),
    keepsPriority: problem.priority !== undefined,
    cutOffs: hasCutOffs(problem) && !isOfPriority ? { model: problem, onTop } : undefined,
  });
}

/** `from` goes before the parameter. */
export function startOf(
  run: Run,
  { start }: GeneticParameters,
  from?: Positions,
): Pick<Task, "givenStart" | "lottery"> {
  const { placeRest } = run.settings;
  if (from) return { givenStart: from };
  if (typeof start === "object") return { givenStart: readStart(run.problem, start, placeRest) };
  const isLottery = start === "da-stb" || start === "da-mtb";
  return isLottery ? { lottery: (seed) => run.lottery(start, seed).positions } : {};
}

import { FULL_ENGINE } from "../base/build.js";
import type { StartMethod } from "../contract/evolution.js";
import type { FloorPlan } from "../contract/floor-plan.js";
import type { Run } from "../contract/method.js";
import { minCostFlow } from "../exact/min-cost-flow.js";
import { type Kernel, UNDECIDED } from "../kernel/kernel.js";
import { isTwin, type Objective, ring } from "../objective/objective.js";
import type { Shuffled } from "../objective/shuffle.js";
import { listLength, type Positions, schoolAt } from "../problem/market.js";
import { LimitedStart } from "./limited-start.js";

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
  const limited = FULL_ENGINE && objective.limits && new LimitedStart(objective, keptBy);
  const templateFor = (wanted?: Positions): Positions =>
    limited ? limited.templateFor(wanted) : template(objective, wanted, keptBy);
  let shared: Positions | undefined;
  if (start === "rsd") shared = templateFor();
  else if (start === "optimal")
    shared = limited ? limited.possible : templateFor(minCostFlow(objective).positions);
  else if (FULL_ENGINE && typeof start !== "string") {
    const given = apply(start);
    shared = templateFor(given);
    const changed = shared.filter((position, student) => position !== given[student]).length;
    if (changed > 0)
      run.warn({
        code: "start-changed",
        params: { students: changed, ...(FULL_ENGINE && run.problem.rules && { rules: true }) },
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

/** Students with a floor are seated first, then those whose wanted seat is free. The rest are undecided. */
function template(objective: Objective, wanted?: Positions, keptBy?: Positions): Positions {
  const { market, floor } = objective;
  const undecided = new Uint8Array(market.studentCount).fill(UNDECIDED);
  if (!wanted && !keptBy) return undecided;
  const hasFloor = (student: number): boolean => floor[student] < listLength(market, student);
  const isSingle = (student: number): boolean => !isTwin(objective.wishes, student);
  const seatFloorsAs = (source?: Positions): Template => {
    const draft = new Template(objective, undecided.slice());
    if (!source) return draft;
    draft.seatWhere(source, (student) => hasFloor(student) && isSingle(student));
    draft.seatWhere(source, hasFloor);
    return draft;
  };
  let draft = seatFloorsAs(keptBy && wanted);
  if (
    draft.positions.some(
      (position, student) => isSingle(student) && hasFloor(student) && position > floor[student],
    )
  ) {
    draft = seatFloorsAs(keptBy);
  }
  if (wanted) draft.seatWhere(wanted, () => true);
  return draft.positions;
}

class Template {
  private readonly freeSeats: Int32Array;

  constructor(
    private readonly objective: Objective,
    readonly positions: Positions,
  ) {
    this.freeSeats = objective.market.capacity.slice();
  }

  /** Seats the chosen students as in `source`, with their twins, where those are together and fit. */
  seatWhere(source: Positions, chosen: (student: number) => boolean): void {
    const { market, wishes } = this.objective;
    for (let student = 0; student < market.studentCount; student++) {
      if (this.positions[student] !== UNDECIDED || !chosen(student)) continue;
      const set = ring(wishes.nextTwin, student);
      const school = schoolAt(market, student, source[student]);
      if (this.freeSeats[school] < set.length) continue;
      if (set.some((twin) => schoolAt(market, twin, source[twin]) !== school)) continue;
      this.freeSeats[school] -= set.length;
      for (const twin of set) this.positions[twin] = source[twin];
    }
  }
}

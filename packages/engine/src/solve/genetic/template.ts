import { type Positions, schoolAt } from "../../model/market.js";
import { minCostFlow } from "../exact/min-cost-flow.js";
import { UNDECIDED } from "../kernel/kernel.js";
import { type Objective, ring } from "../objective/objective.js";
import type { Templates } from "./task.js";

/** In which pass a student is seated at the earliest. */
const SINGLE_WITH_FLOOR = 0;
const TWIN_WITH_FLOOR = 1;
const WITHOUT_FLOOR = 2;

/** For an objective without limits on seats. `keptBy` is an allocation that keeps its floors. */
export function plainTemplates(objective: Objective, keptBy?: Positions): Templates {
  return {
    templateFor: (wanted) => template(objective, wanted, keptBy),
    optimal: () => template(objective, minCostFlow(objective).positions, keptBy),
  };
}

/** Students with a floor are seated first, then those whose wanted seat is free. The rest are undecided. */
function template(objective: Objective, wanted?: Positions, keptBy?: Positions): Positions {
  let draft = new Draft(objective);
  if (keptBy) {
    draft.seatFloors(wanted ?? keptBy);
    if (wanted && draft.breaksFloor()) {
      draft = new Draft(objective);
      draft.seatFloors(keptBy);
    }
  }
  if (wanted) draft.seat(wanted, WITHOUT_FLOOR);
  return draft.positions;
}

class Draft {
  readonly positions: Positions;
  private readonly freeSeats: Int32Array;
  private readonly passOf: Uint8Array;

  constructor(private readonly objective: Objective) {
    this.positions = new Uint8Array(objective.floor.length).fill(UNDECIDED);
    this.freeSeats = objective.market.capacity.slice();
    this.passOf = firstPasses(objective);
  }

  seatFloors(source: Positions): void {
    this.seat(source, SINGLE_WITH_FLOOR);
    this.seat(source, TWIN_WITH_FLOOR);
  }

  breaksFloor(): boolean {
    const { floor } = this.objective;
    return this.passOf.some(
      (pass, student) => pass === SINGLE_WITH_FLOOR && this.positions[student] > floor[student],
    );
  }

  /** Seats the students of a pass as in `source`, where they fit. */
  seat(source: Positions, pass: number): void {
    const { positions, freeSeats, passOf } = this;
    const { listStart, listSchool } = this.objective.market;
    const { nextTwin } = this.objective.wishes;
    for (let student = 0; student < positions.length; student++) {
      if (passOf[student] > pass || positions[student] !== UNDECIDED) continue;
      const school = listSchool[listStart[student] + source[student]];
      if (nextTwin[student] !== student) {
        this.seatTwins(ring(nextTwin, student), source, school);
      } else if (freeSeats[school] > 0) {
        freeSeats[school]--;
        positions[student] = source[student];
      }
    }
  }

  /** Only if `source` has them together. */
  private seatTwins(set: readonly number[], source: Positions, school: number): void {
    if (this.freeSeats[school] < set.length) return;
    if (set.some((twin) => schoolAt(this.objective.market, twin, source[twin]) !== school)) return;
    this.freeSeats[school] -= set.length;
    for (const twin of set) this.positions[twin] = source[twin];
  }
}

function firstPasses({
  market: { listStart },
  floor,
  wishes: { nextTwin },
}: Objective): Uint8Array {
  const passOf = new Uint8Array(floor.length).fill(WITHOUT_FLOOR);
  for (let student = 0; student < floor.length; student++) {
    if (listStart[student] + floor[student] < listStart[student + 1] - 1)
      passOf[student] = nextTwin[student] === student ? SINGLE_WITH_FLOOR : TWIN_WITH_FLOOR;
  }
  return passOf;
}

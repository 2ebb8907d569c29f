// The solvers that know nothing of classes keep priority by shorter lists, floors and quotas.
import { applicationStarts } from "../../model/applications.js";
import { countLoads, NONE, type Positions, positionOf, tierAt } from "../../model/market.js";
import { type Reserve, reserveByEntry } from "../../model/rules/compiled.js";
import { lastOfTier } from "../../model/ties.js";
import { withOpenAsIn } from "./limits.js";
import { isTwin, type Objective, type Priority, ring, type SeatLimits } from "./objective.js";
import { entriesBySchool } from "./priority.js";
import { type Shortened, shorten, studentsOfEntries } from "./shorten.js";

/** For an allocation that passes nobody over: an objective that has it, and only others of which that is true. */
export function withinCutOffs(objective: Objective, positions: Positions): Shortened {
  const within = new Within(objective, positions);
  for (let school = 0; school < objective.nowhere; school++) within.restrict(school);
  const limited = withQuotas(withOpenAsIn(objective, positions), within.quotas);
  return shorten({ ...limited, priority: undefined }, within.barred, within.floor);
}

/** Reserved seats that the group must fill. The school leaves `empty` more of them unused. */
interface Quota extends Reserve {
  readonly empty: number;
}

class Within {
  readonly barred: Uint8Array;
  readonly floor: Positions;
  readonly quotas: Quota[] = [];
  private readonly priority: Priority;
  private readonly start: Int32Array;
  private readonly bySchool: Int32Array;
  private readonly studentOf: Int32Array;
  private readonly reserveOf: Int32Array;
  private readonly loads: Int32Array;

  constructor(
    private readonly objective: Objective,
    private readonly positions: Positions,
  ) {
    const { market } = objective;
    this.priority = objective.priority as Priority;
    this.barred = new Uint8Array(market.listSchool.length);
    this.floor = objective.floor.slice();
    this.start = applicationStarts(market);
    this.bySchool = entriesBySchool(market, this.priority.classOf);
    this.studentOf = studentsOfEntries(market);
    this.reserveOf = reserveByEntry(market, this.priority.reserves, this.priority.groupOf);
    this.loads = countLoads(market, positions);
  }

  restrict(school: number): void {
    const { market, limits } = this.objective;
    const { classOf, reserves } = this.priority;
    const { barred, reserveOf, loads } = this;
    if (loads[school] === 0 && limits?.minimum[school]) return;
    const entries = [...this.bySchool.subarray(this.start[school], this.start[school + 1])];
    const cutOff = this.cutOffAmong(entries, loads[school] < market.capacity[school]);
    for (const entry of entries) {
      if (classOf[entry] > cutOff) barred[entry] = Number(!this.isHeld(entry));
      if (classOf[entry] < cutOff) this.serve(entry, entries);
    }
    for (const reserve of new Set(entries.map((entry) => reserveOf[entry]))) {
      const group = entries.filter((entry) => reserveOf[entry] === reserve);
      if (reserve !== NONE) this.keepReserve(reserves[reserve], group, entries, cutOff);
    }
  }

  /** The strongest class that wants the school. Twins who are level with its weakest students keep their chance at a full one. */
  private cutOffAmong(entries: readonly number[], hasRoom: boolean): number {
    const { classOf } = this.priority;
    let weakest = 0;
    for (const entry of entries) if (this.isHeld(entry)) weakest = classOf[entry];
    const counts = (entry: number): boolean =>
      this.isSingle(entry) || (!hasRoom && classOf[entry] >= weakest);
    const first = entries.find((entry) => counts(entry) && this.isWanted(entry));
    return classOf[first ?? entries[entries.length - 1]];
  }

  private keepReserve(
    reserve: Reserve,
    group: readonly number[],
    all: readonly number[],
    ofSchool: number,
  ): void {
    const { classOf, onTop } = this.priority;
    const admitted = group.filter((entry) => this.isHeld(entry));
    const first = group.find((entry) => this.isSingle(entry) && this.isWanted(entry));
    const cutOff = first === undefined ? Infinity : classOf[first];
    // One more of the group might push its weakest into an open seat.
    const isComplete = !onTop && admitted.some((entry) => classOf[entry] > ofSchool);
    for (const entry of group) {
      if (isComplete && !this.isHeld(entry)) this.barred[entry] = 1;
      if (classOf[entry] >= ofSchool && classOf[entry] < cutOff) this.serve(entry, all);
    }
    const seats = Math.min(reserve.seats, admitted.length);
    if (first !== undefined) this.quotas.push({ ...reserve, seats, empty: reserve.seats - seats });
  }

  /** The student gets that school or one as good. */
  private serve(entry: number, rivals: readonly number[]): void {
    const { market } = this.objective;
    const student = this.studentOf[entry];
    if (this.isSingle(entry)) {
      const last = lastOfTier(market, student, entry - market.listStart[student]);
      this.floor[student] = Math.min(this.floor[student], last);
    } else if (!this.isWanted(entry)) {
      this.allowOnly(student, (own) => this.tierOf(own) <= this.tierOf(entry));
    } else this.keepOut(entry, rivals);
  }

  /** Those who keep a set out stay. If they might leave it room, nobody comes who could pass it over. */
  private keepOut(entry: number, rivals: readonly number[]): void {
    const { market, wishes } = this.objective;
    const { classOf } = this.priority;
    const isLevel = (rival: number): boolean => classOf[rival] <= classOf[entry];
    const staying = rivals.filter((rival) => isLevel(rival) && this.isHeld(rival));
    const room = market.capacity[market.listSchool[entry]] - staying.length;
    const mayFit = room >= ring(wishes.nextTwin, this.studentOf[entry]).length;
    for (const rival of mayFit ? rivals : staying) {
      const isReserved = this.reserveOf[rival] !== NONE;
      if (!this.isHeld(rival)) this.barred[rival] ||= Number(isReserved || !isLevel(rival));
      else if (isReserved || isLevel(rival))
        this.allowOnly(this.studentOf[rival], (own) => own === rival);
    }
  }

  private allowOnly(student: number, isAllowed: (entry: number) => boolean): void {
    const { listStart } = this.objective.market;
    const unplaced = listStart[student + 1] - 1;
    for (let entry = listStart[student]; entry < unplaced; entry++)
      if (!isAllowed(entry)) this.barred[entry] = 1;
    this.floor[student] = Math.min(this.floor[student], unplaced - 1 - listStart[student]);
  }

  private seatOf(entry: number): number {
    const student = this.studentOf[entry];
    return this.objective.market.listStart[student] + this.positions[student];
  }

  private isHeld(entry: number): boolean {
    return this.seatOf(entry) === entry;
  }

  private isWanted(entry: number): boolean {
    return this.tierOf(entry) < this.tierOf(this.seatOf(entry));
  }

  private isSingle(entry: number): boolean {
    return !isTwin(this.objective.wishes, this.studentOf[entry]);
  }

  /** For twins, the sum over their set. */
  private tierOf(entry: number): number {
    const { market, wishes } = this.objective;
    const student = this.studentOf[entry];
    if (this.isSingle(entry)) return tierAt(market, student, entry - market.listStart[student]);
    return ring(wishes.nextTwin, student).reduce(
      (sum, twin) => sum + tierAt(market, twin, positionOf(market, twin, market.listSchool[entry])),
      0,
    );
  }
}

function withQuotas(objective: Objective, quotas: readonly Quota[]): Objective {
  if (quotas.length === 0) return objective;
  const { market } = objective;
  const capacity = market.capacity.slice();
  const limits: Omit<SeatLimits, "quotas" | "groupOf"> = objective.limits ?? {
    institutionOf: capacity.map(() => NONE),
    institutionSeats: new Int32Array(),
    minimum: new Int32Array(capacity.length),
    open: new Uint8Array(capacity.length).fill(1),
  };
  const institutionSeats = limits.institutionSeats.slice();
  for (const { school, empty } of quotas) {
    capacity[school] -= empty;
    if (limits.institutionOf[school] !== NONE)
      institutionSeats[limits.institutionOf[school]] -= empty;
  }
  return {
    ...objective,
    market: { ...market, capacity },
    limits: {
      ...limits,
      institutionSeats,
      quotas: quotas.filter(({ seats }) => seats > 0),
      groupOf: (objective.priority as Priority).groupOf,
    },
  };
}

// The moves that pass nobody over: those within the cut-offs that an allocation shows.

import { countLoads, listLength, NONE, type Positions, schoolAt } from "../../model/market.js";
import { NO_PRIORITY } from "../../model/priority.js";
import type { Problem } from "../../model/problem.js";
import { reserveByEntry } from "../../model/rules/compiled.js";
import { type ReserveUse, reserveUses } from "../../model/rules/reserve-use.js";
import { firstOfTier, lastOfTier } from "../../model/ties.js";
import type { Step } from "../../solve/audit/costs.js";
import { type EnvyOptions, weakestRivals } from "../../solve/audit/envy.js";
import { passesNobodyOver } from "../../solve/audit/priority.js";
import { TwinClaims } from "../../solve/audit/twin-claims.js";
import { isTwin, type Objective } from "../../solve/objective/objective.js";
import { type Shortened, shorten } from "../../solve/objective/shorten.js";
import { isStrongerWaiting, withSteps } from "./class-reached.js";
import { SeatFreeing, type Way } from "./seat-freeing.js";

/** For an allocation that passes nobody over. The cut-offs guide a search, and the audit has the last word on it. */
export class CutOffs {
  private readonly twins: TwinClaims;
  private readonly weakestRival: ReturnType<typeof weakestRivals>;
  private readonly loads: Int32Array;
  /** By school, the strongest class that would rather be there. */
  private readonly wanting: Float64Array;

  constructor(
    private readonly problem: Problem,
    private readonly objective: Objective,
    private readonly positions: Positions,
    private readonly options: EnvyOptions,
  ) {
    const { market } = problem;
    this.twins = new TwinClaims(problem, positions, options.twinsRule);
    this.weakestRival = weakestRivals(problem, positions, this.twins, options);
    this.loads = countLoads(market, positions);
    this.wanting = new Float64Array(market.schoolCount).fill(NO_PRIORITY);
    positions.forEach((own, student) => {
      const better = isTwin(objective.wishes, student) ? 0 : firstOfTier(market, student, own);
      for (let position = 0; position < better; position++) {
        const school = schoolAt(market, student, position);
        const held = this.twins.classAt(student, position);
        this.wanting[school] = Math.min(this.wanting[school], held);
      }
    });
  }

  /** Whether nobody loses a seat to a weaker class there, or a reserved seat to another group. */
  allow(moved: Positions): boolean {
    return passesNobodyOver(this.problem, this.objective, moved, this.options);
  }

  /** At an open school that has room for the newcomers. */
  isStrongerWaiting(newcomers: readonly Step[]): boolean {
    return isStrongerWaiting(this.problem, this.positions, this.options, newcomers);
  }

  ways(newcomers: readonly Step[], school: number): Way[] {
    const { positions } = this;
    const { objective, apply, restore } = this.within(newcomers, school);
    const at = (some: Positions, steps: readonly Step[]): Step[] =>
      steps.map(({ student }) => ({ student, position: some[student] }));
    const start = apply(positions);
    return new SeatFreeing(objective, start, false)
      .ways(at(apply(withSteps(positions, newcomers)), newcomers), school)
      .map((way) => ({ ...way, steps: at(restore(withSteps(start, way.steps)), way.steps) }))
      .filter(({ steps }) => this.allow(withSteps(positions, [...newcomers, ...steps])));
  }

  /** The objective within the cut-offs, of which that of the newcomers' school reaches their class. */
  within(newcomers: readonly Step[], target: number): Shortened {
    const { problem, objective, positions, twins, loads } = this;
    const { market, rules } = problem;
    const arrived = withSteps(positions, newcomers);
    const reserveAt = reserveFinder(problem, arrived);
    const newClass = twins.classAt(newcomers[0].student, newcomers[0].position);
    const barred = new Uint8Array(objective.market.listSchool.length);
    const floor = objective.floor.slice();

    positions.forEach((own, student) => {
      if (arrived[student] !== own) {
        floor[student] = Math.max(floor[student], own, arrived[student]);
        return;
      }
      const better = firstOfTier(market, student, own);
      floor[student] = Math.max(floor[student], own);
      for (let position = 0; position < listLength(market, student); position++) {
        const school = schoolAt(market, student, position);
        const held = twins.classAt(student, position);
        const rival = this.weakestRival(student, position);
        const reached = rival === NONE ? -Infinity : twins.classAt(rival, positions[rival]);
        const cutOff = school === target ? Math.max(reached, newClass) : reached;
        const reserve = reserveAt(student, position);
        const isOwed = reserve && reserve.admitted - Number(position === own) < reserve.seats;
        const hasRoom = school !== target && loads[school] < market.capacity[school];

        const isOpen = isOwed || held <= (hasRoom ? this.wanting[school] : cutOff);
        if (!isOpen && position !== own && rules?.claim[student] !== school)
          barred[objective.market.listStart[student] + position] = 1;

        // Only a school that opens owes a seat to those who are without it now.
        const counts = position >= better || (school === target && loads[school] === 0);
        const isDue = held < cutOff || (isOwed && (loads[school] > 0 || school === target));
        if (counts && isDue && !isTwin(objective.wishes, student))
          floor[student] = Math.min(floor[student], lastOfTier(market, student, position));
      }
    });
    return shorten(objective, barred, floor);
  }
}

/** Gives the seats that a school on a student's list reserves for their group. */
function reserveFinder(
  problem: Problem,
  positions: Positions,
): (student: number, position: number) => ReserveUse | undefined {
  const { market, rules } = problem;
  const uses = reserveUses(problem, positions, true);
  if (!rules || uses.length === 0) return () => undefined;
  const reserveOf = reserveByEntry(market, rules.reserves, rules.groupOf);
  return (student, position) => uses[reserveOf[market.listStart[student] + position]];
}

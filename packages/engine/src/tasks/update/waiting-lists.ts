// The waiting lists that a draw or an update leaves, as the next update will find them.
import { countLoads, NONE } from "../../model/market.js";
import type { Standing } from "../../model/order.js";
import { type Seats, schoolIn } from "../../model/placements.js";
import type { Problem } from "../../model/problem.js";
import type { Settings } from "../../solve/contract/options.js";
import type { LotteryOutcome } from "../../solve/contract/outcome.js";
import type { WaitingLists } from "../../solve/contract/waiting.js";
import { type Draw, Lines } from "./lines.js";

/** What counted for the student who got a full school's last seat. No number decided where `isClaimed`. */
export type LastAt = (
  school: number,
  isClaimed: (student: number) => boolean,
  lines: Lines,
) => Standing | undefined;

export function listsOf(
  problem: Problem,
  settings: Settings,
  seats: Seats,
  draw: Draw,
  lastAt?: LastAt,
): WaitingLists {
  const { market, schools, students, rules } = problem;
  const { positions } = seats;
  const lines = new Lines(problem, settings, draw, {
    cohort: students.map(({ id }) => id),
    schoolOf: (student) => schoolIn(market, seats, student),
    isBarred: (student) => students[student].keep === true,
  });
  const waiting = lines
    .lineUp(positions)
    .map((line) => line.filter(({ student, school }) => lines.mayWait(student, school, positions)));
  const loads = countLoads(market, positions);
  return {
    entries: waiting.flatMap((line) =>
      line.map(({ student, school, standing }, index) => ({
        school: schools[school].id,
        place: index + 1,
        student: students[student].id,
        ...standing,
      })),
    ),
    lastAdmitted: schools.flatMap(({ id }, school) => {
      // Twins may wait beside a free seat. Anyone else who waits shows that there is no room.
      const isFull =
        loads[school] >= market.capacity[school] ||
        waiting[school].some(({ student }) => lines.setOf(student).length === 1);
      const isClaimed = (student: number): boolean =>
        lines.setOf(student).some((one) => rules?.claim[one] === school);
      const last = isFull && lastAt?.(school, isClaimed, lines);
      return last ? { school: id, ...last } : [];
    }),
  };
}

export function listsOfDraw(
  problem: Problem,
  settings: Settings,
  { positions, admissions }: LotteryOutcome,
): WaitingLists {
  const draw: Draw = {
    numberAt: (student, school) => admissions.standingAt(student, school).lottery,
    lateRound: () => 0,
  };
  return listsOf(problem, settings, { positions }, draw, (school, isClaimed) => {
    const last = admissions.lastAdmitted[school];
    return last === NONE || isClaimed(last) ? undefined : admissions.standingAt(last, school);
  });
}

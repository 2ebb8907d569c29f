import type { Admissions, Standing } from "../../contract/lottery.js";
import { NONE, schoolAt } from "../../problem/market.js";
import { NAMED_PRIORITY, NO_PRIORITY, type Problem } from "../../problem/problem.js";
import type { Grounds } from "./types.js";

export function lotteryRefusal(
  problem: Problem,
  admissions: Admissions,
  student: number,
  position: number,
): Grounds {
  const school = schoolAt(problem.market, student, position);
  const last = admissions.lastAdmitted[school];
  if (last === NONE) return { reasons: [{ code: "no-seats", params: {} }] };
  const lastPosition = problem.students[last].choices.indexOf(problem.schools[school].id);
  const standings = {
    own: standingAt(admissions, student, position, school),
    last: standingAt(admissions, last, lastPosition, school),
  };
  return { reasons: admissions.reason(standings, student), standings };
}

function standingAt(
  admissions: Admissions,
  student: number,
  position: number,
  school: number,
): Standing {
  const held = admissions.priorityAt(student, position, school);
  const priority = held === NAMED_PRIORITY ? "named" : held;
  return {
    rank: position + 1,
    priority: held === NO_PRIORITY ? null : priority,
    lottery: admissions.numberAt(student, position),
  };
}

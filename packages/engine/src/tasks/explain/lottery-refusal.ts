import type { Reason } from "../../base/english/reasons.js";
import type { Admissions, Standing } from "../../contract/lottery.js";
import { shownPriority } from "../../contract/waiting.js";
import { NONE, positionOf, rankAt, schoolAt } from "../../problem/market.js";
import type { Problem } from "../../problem/problem.js";
import type { Grounds } from "./types.js";

export function lotteryRefusal(
  problem: Problem,
  admissions: Admissions,
  student: number,
  position: number,
): Grounds {
  const { market, rules, students } = problem;
  const school = schoolAt(market, student, position);
  if (market.capacity[school] === 0) return { reasons: [{ code: "no-seats", params: {} }] };
  const contest = admissions.contestOf?.(student, school);
  const {
    reasons = [],
    last = admissions.lastAdmitted[school],
    lastSchool = school,
  } = contest ?? {};
  if (last === NONE || rules?.claim[last] === lastSchool) {
    const isClaimed = last !== NONE || reasons.length === 0;
    return {
      reasons: isClaimed
        ? [...reasons, { code: "rest-claimed", params: { all: reasons.length === 0 } }]
        : reasons,
    };
  }
  const standings = {
    own: standingAt(problem, admissions, student, school),
    last: standingAt(problem, admissions, last, lastSchool),
  };
  const { twins } = students[student];
  const areFriends =
    standings.own.lottery === standings.last.lottery && (!twins || twins !== students[last].twins);
  const told: Reason[] =
    reasons.length > 0
      ? [...reasons, { code: "last-open-seat", params: standings }]
      : admissions.reason(standings, student, school);
  return { reasons: areFriends ? told.map(asFriends) : told, standings };
}

/** Students who are no twins can have one number only as friends. */
function asFriends(reason: Reason): Reason {
  return "last" in reason.params
    ? ({ ...reason, params: { ...reason.params, friends: true } } as Reason)
    : reason;
}

export function standingAt(
  { market }: Problem,
  admissions: Admissions,
  student: number,
  school: number,
): Standing {
  const position = positionOf(market, student, school);
  return {
    rank: position === NONE ? 0 : (rankAt(market, student, position) ?? 0),
    priority: shownPriority(admissions.priorityAt(student, position, school)),
    lottery: admissions.numberAt(student, position),
  };
}

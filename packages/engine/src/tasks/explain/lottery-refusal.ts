import type { Reason } from "../../base/english/reasons.js";
import type { Admissions, Standing } from "../../contract/lottery.js";
import type { MethodName } from "../../contract/names.js";
import type { LotteryOutcome } from "../../contract/outcome.js";
import { heldPriority, shownPriority } from "../../contract/waiting.js";
import { NONE, type Positions, positionOf, rankAt, schoolAt } from "../../problem/market.js";
import type { Problem } from "../../problem/problem.js";
import type { Grounds } from "./types.js";

/** Under these a seat can go to a student whom the school would not have chosen. */
const TRADING: readonly MethodName[] = ["ttc", "eadam"];
const TRADED: Reason = { code: "seat-traded", params: {} };

/** Why a lottery did not give a student a position on their list. */
export function lotteryRefusals(
  problem: Problem,
  method: MethodName,
  { admissions, positions }: LotteryOutcome,
): (student: number, position: number) => Grounds {
  const weakest = TRADING.includes(method) ? weakestAdmitted(problem, admissions, positions) : [];
  return (student, position) => {
    const grounds = lostDraw(problem, admissions, student, position);
    const school = schoolAt(problem.market, student, position);
    const admitted = weakest[school];
    if (!admitted || !isAhead(standingAt(problem, admissions, student, school), admitted))
      return grounds;
    return { ...grounds, reasons: grounds.reasons.toSpliced(1, 0, TRADED) };
  };
}

/** By school, among those who are there in the end. */
function weakestAdmitted(
  problem: Problem,
  admissions: Admissions,
  positions: Positions,
): (Standing | undefined)[] {
  const weakest: (Standing | undefined)[] = [];
  positions.forEach((position, student) => {
    const school = schoolAt(problem.market, student, position);
    if (school === problem.market.schoolCount) return;
    const standing = standingAt(problem, admissions, student, school);
    const known = weakest[school];
    if (!known || isAhead(known, standing)) weakest[school] = standing;
  });
  return weakest;
}

function isAhead(one: Standing, other: Standing): boolean {
  const [oneClass, otherClass] = [heldPriority(one.priority), heldPriority(other.priority)];
  return oneClass === otherClass ? one.lottery < other.lottery : oneClass < otherClass;
}

function lostDraw(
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

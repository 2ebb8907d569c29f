import type { Reason } from "../../locales/en/messages/reasons.js";
import { countLoads, NONE, positionOf, schoolAt } from "../../model/market.js";
import { SCHOOL_ORDER, type Standing } from "../../model/order.js";
import type { Problem } from "../../model/problem.js";
import type { Admissions } from "../../solve/contract/lottery.js";
import type { MethodName } from "../../solve/contract/names.js";
import type { Settings } from "../../solve/contract/options.js";
import type { LotteryOutcome } from "../../solve/contract/outcome.js";
import { togetherOf } from "../../solve/contract/together.js";
import { twinRuledOut } from "./rule-reasons.js";
import type { Grounds } from "./types.js";

/** Under these a seat can go to a student whom the school would not have chosen. */
const TRADING: readonly MethodName[] = ["ttc", "eadam"];
/** Under these, seats for a set can send other students round, who then push the set out again. */
const DEFERRING: readonly MethodName[] = ["da-stb", "da-mtb"];
const OF_EXTRA_SEATS: readonly Reason["code"][] = ["no-extra-seat-left", "list-incomplete"];
const ALL_CLAIMED: Reason = { code: "rest-claimed", params: { all: true } };
const TRADED: Reason = { code: "seat-traded", params: {} };

/** Why a lottery did not give a student a position on their list. */
export function lotteryRefusals(
  problem: Problem,
  settings: Settings,
  outcome: LotteryOutcome,
): (student: number, position: number) => Grounds {
  const { market, rules } = problem;
  const { admissions } = outcome;
  const passers = passersAt(problem, outcome);
  const setOf = togetherOf(problem, settings)?.setOf;
  const forTwins = twinRefusals(problem, settings.method, outcome, passers);
  // One twin's fixed or guaranteed school is that of the set.
  const hasClaim = (student: number, school: number): boolean =>
    (setOf?.get(student) ?? [student]).some((one) => rules?.claim[one] === school);

  return (student, position) => {
    const school = schoolAt(market, student, position);
    if (market.capacity[school] === 0) return { reasons: [{ code: "no-seats", params: {} }] };
    const alone = (): Grounds => lostDraw(problem, admissions, student, school, hasClaim);
    const set = setOf?.get(student);
    if (set) return forTwins(set, student, school, alone);
    const found = alone();
    const grounds = found.reasons.length > 0 ? found : { reasons: [ALL_CLAIMED] };
    if (!TRADING.includes(settings.method) || passers(student, school) === 0) return grounds;
    return { ...grounds, reasons: grounds.reasons.toSpliced(1, 0, TRADED) };
  };
}

/** Twins who stay together miss a school as a single student would have, which `alone` tells, or for being a set. */
function twinRefusals(
  problem: Problem,
  method: MethodName,
  outcome: LotteryOutcome,
  passers: ReturnType<typeof passersAt>,
): (set: readonly number[], student: number, school: number, alone: () => Grounds) => Grounds {
  const { market } = problem;
  const { admissions, positions } = outcome;
  const loads = countLoads(market, positions);
  return (set, student, school, alone) => {
    const outsider = set.find((twin) => positionOf(market, twin, school) === NONE);
    if (outsider !== undefined) return { reasons: [twinRuledOut(problem, outsider, school)] };
    const tried = admissions.listOf(student);
    const obtained = tried.indexOf(schoolAt(market, student, positions[student]));
    if (obtained !== NONE && obtained < tried.indexOf(school))
      return { reasons: [{ code: "twins-chose-other", params: {} }] };

    const grounds = alone();
    const has = (code: Reason["code"]): boolean => grounds.reasons.some((one) => one.code === code);
    const { standings } = grounds;
    const isFull = loads[school] >= market.capacity[school] || has("institution-full");
    const lostTurn =
      !standings || has("full-in-earlier-round") || !isAhead(standings.own, standings.last);
    if (isFull && lostTurn && grounds.reasons.length > 0) return grounds;
    const room = market.capacity[school] - loads[school] + passers(student, school);
    if (DEFERRING.includes(method) && room >= set.length)
      return { reasons: [{ code: "twins-would-pass-over", params: {} }] };
    return {
      reasons: [
        { code: "twins-did-not-fit", params: { seats: set.length } },
        ...grounds.reasons.filter(({ code }) => OF_EXTRA_SEATS.includes(code)),
      ],
    };
  };
}

/** Counts the students at a school who come after a given one there. */
function passersAt(
  problem: Problem,
  { admissions, positions }: LotteryOutcome,
): (student: number, school: number) => number {
  const { market } = problem;
  let admitted: Standing[][] | undefined;
  return (student, school) => {
    if (!admitted) {
      admitted = problem.schools.map(() => []);
      for (const [other, position] of positions.entries()) {
        const own = schoolAt(market, other, position);
        admitted[own]?.push(admissions.standingAt(other, own));
      }
    }
    const own = admissions.standingAt(student, school);
    return admitted[school].filter((other) => isAhead(own, other)).length;
  };
}

function isAhead(one: Standing, other: Standing): boolean {
  return SCHOOL_ORDER.compare(one, other) < 0;
}

function lostDraw(
  problem: Problem,
  admissions: Admissions,
  student: number,
  school: number,
  hasClaim: (student: number, school: number) => boolean,
): Grounds {
  const { students } = problem;
  const contest = admissions.contestOf?.(student, school);
  const {
    reasons = [],
    last = admissions.lastAdmitted[school],
    lastSchool = school,
  } = contest ?? {};
  if (last === NONE) return { reasons };
  if (hasClaim(last, lastSchool))
    return {
      reasons: [...reasons, { code: "rest-claimed", params: { all: reasons.length === 0 } }],
    };
  const standings = {
    own: admissions.standingAt(student, school),
    last: admissions.standingAt(last, lastSchool),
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

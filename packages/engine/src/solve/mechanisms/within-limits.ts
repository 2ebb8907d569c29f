import type { Reason } from "../../locales/en/messages/reasons.js";
import { NONE, type Positions, positionOf, schoolAt } from "../../model/market.js";
import type { Problem } from "../../model/problem.js";
import type { Rules } from "../../model/rules.js";
import type { Contest, Lottery } from "../contract/lottery.js";
import type { Run } from "../contract/method.js";
import type { LotteryOutcome } from "../contract/outcome.js";
import { turnsIn } from "./lottery.js";
import { admissionsBy, type Ranking } from "./ranking.js";
import { lastSeatReason } from "./reasons.js";
import { Ground, SchoolChoice } from "./school-choice.js";
import { type Accepted, acceptTogether, type TwinMoves } from "./twins/accept-together.js";

/**
 * Deferred acceptance with reserved seats (Hafalir, Yenmez and Yildirim 2013), and with seats that
 * departments share.
 *
 * 1. Students without a seat apply to the next school on their list.
 * 2. The school, or its institution, chooses afresh among them and those whom it holds.
 *
 * More applicants never make a school take someone whom it would have refused, or take fewer. So the order of
 * the steps does not matter, and an honest list stays best (Hatfield and Milgrom 2005).
 */
export function acceptWithinLimits(run: Run, ranking: Ranking, lottery?: Lottery): LotteryOutcome {
  const { problem } = run;
  const { market } = problem;
  const { institutions, institutionOf } = problem.rules as Rules;
  const { applicant, position } = ranking;
  const turns = lottery && turnsIn(lottery.order);
  const choice = new SchoolChoice(run, ranking, (application) =>
    turns
      ? turns[applicant[application]]
      : ranking.numberAt(applicant[application], position[application]),
  );
  const departments = institutions.map((): number[] => []);
  for (const [school, institution] of institutionOf.entries())
    departments[institution]?.push(school);

  const contest = { problem, ranking, choice, departments };
  const { positions, held } = acceptTogether(run, (moves) => accept(contest, moves));

  const inReservedSeat = new Uint8Array(market.studentCount);
  held.forEach((applications, school) => {
    for (const application of choice.atSchool(school, [...applications]))
      inReservedSeat[applicant[application]] = Number(
        choice.ground[application] === Ground.reserved,
      );
  });
  const lastAdmitted = Int32Array.from(held, (own) => applicant[own.at(-1) ?? NONE] ?? NONE);
  return {
    kind: "lottery",
    efficient: false,
    positions,
    lottery,
    admissions: {
      ...admissionsBy(problem, ranking.numberAt, lastAdmitted, lastSeatReason),
      contestOf: (student, school) => contestOf({ ...contest, positions, held }, student, school),
      inReservedSeat,
    },
  };
}

interface Choosers {
  readonly problem: Problem;
  readonly ranking: Ranking;
  readonly choice: SchoolChoice;
  /** By institution, its schools. */
  readonly departments: readonly (readonly number[])[];
}

interface Held {
  readonly positions: Positions;
  /** By school its applications, best first. */
  readonly held: readonly (readonly number[])[];
}

function accept(choosers: Choosers, { isSkipped, moversAfter }: TwinMoves): Held & Accepted {
  const { problem, ranking } = choosers;
  const { market } = problem;
  const { applicant, applicationOf } = ranking;
  const positions = new Uint8Array(market.studentCount);
  const held = problem.schools.map((): number[] => []);
  const undecided = new Set<number>();
  const apply = (student: number): void => {
    while (isSkipped?.[market.listStart[student] + positions[student]]) positions[student]++;
    const entry = market.listStart[student] + positions[student];
    const school = market.listSchool[entry];
    if (school === market.schoolCount) return;
    held[school].push(applicationOf[entry]);
    undecided.add(decidingWith(choosers, school)[0]);
  };
  for (let student = 0; student < market.studentCount; student++) apply(student);
  for (const first of undecided) {
    undecided.delete(first);
    const schools = decidingWith(choosers, first);
    const applications = schools.flatMap((school) => held[school]);
    const chosen = choose(choosers, first, (school) => held[school]);
    if (chosen.length === applications.length) continue;
    const kept = new Set(chosen);
    for (const school of schools) held[school] = held[school].filter((one) => kept.has(one));
    for (const application of applications.filter((one) => !kept.has(one))) {
      for (const student of moversAfter?.(applicant[application]) ?? [applicant[application]]) {
        positions[student]++;
        apply(student);
      }
    }
  }
  return {
    positions,
    held,
    wouldTake: (set, position) => wouldTake({ ...choosers, positions, held }, set, position),
  };
}

/** A school, with the others that share its seats. */
function decidingWith({ problem, departments }: Choosers, school: number): readonly number[] {
  return departments[(problem.rules as Rules).institutionOf[school]] ?? [school];
}

function choose(
  choosers: Choosers,
  school: number,
  applicationsAt: (school: number) => number[],
): number[] {
  const { problem, choice } = choosers;
  const { institutions, institutionOf } = problem.rules as Rules;
  const chosen = decidingWith(choosers, school).flatMap((one) =>
    choice.atSchool(one, applicationsAt(one)),
  );
  const seats = institutions[institutionOf[school]]?.seats ?? Infinity;
  return chosen.length > seats ? choice.inInstitution(chosen).order.slice(0, seats) : chosen;
}

function wouldTake(result: Choosers & Held, set: readonly number[], position: number): boolean {
  const { problem, ranking, held } = result;
  const { market } = problem;
  const school = schoolAt(market, set[0], position);
  const own = set.map((student) => ranking.applicationOf[market.listStart[student] + position]);
  const chosen = choose(result, school, (one) => [
    ...held[one].filter((application) => !set.includes(ranking.applicant[application])),
    ...(one === school ? own : []),
  ]);
  return own.every((application) => chosen.includes(application));
}

function contestOf(accepted: Choosers & Held, student: number, school: number): Contest {
  const { problem, ranking, choice, positions, held, departments } = accepted;
  const { market } = problem;
  const rules = problem.rules as Rules;
  const against = (reasons: Reason[], application: number | undefined): Contest => {
    const last = application === undefined ? NONE : ranking.applicant[application];
    return {
      reasons,
      last,
      lastSchool: last === NONE ? NONE : schoolAt(market, last, positions[last]),
    };
  };
  const position = positionOf(market, student, school);
  const isTwin = problem.twins.some((set) => set.includes(student));
  // Only a twin is turned away where there is room for them alone.
  if (isTwin && wouldTake(accepted, [student], position)) return against([], undefined);
  const own = ranking.applicationOf[market.listStart[student] + position];
  const fitsSchool = choice.atSchool(school, [...held[school], own]).includes(own);
  choice.atSchool(school, [...held[school]]);
  if (fitsSchool) {
    const institution = rules.institutionOf[school];
    const chosen = departments[institution].flatMap((department) => held[department]);
    const { order, unreserved } = choice.inInstitution(chosen);
    const { name, seats } = rules.institutions[institution];
    const params = { institution: name, seats, promised: order.length - unreserved };
    return against(
      [{ code: "institution-full", params }],
      unreserved > 0 ? order.at(-1) : undefined,
    );
  }

  const reserved = held[school].filter((one) => choice.ground[one] === Ground.reserved);
  const reasons = [...new Set(reserved.map((one) => choice.reserveOf[one]))].map(
    (reserve): Reason => {
      const { group, seats } = rules.reserves[reserve];
      const params = { group: rules.groups[group], seats, own: reserve === choice.reserveOf[own] };
      return { code: "seats-reserved", params };
    },
  );
  const wasOpen = (one: number): boolean =>
    choice.ground[one] !== Ground.reserved || choice.reserveOf[one] === choice.reserveOf[own];
  return against(reasons, held[school].findLast(wasOpen));
}

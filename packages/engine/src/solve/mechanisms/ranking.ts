import { type Applications, indexApplications } from "../../model/applications.js";
import type { Market } from "../../model/market.js";
import { NO_PRIORITY, type Problem, priorityAt } from "../../model/problem.js";
import type { Admissions, Lottery } from "../contract/lottery.js";

/** Each school's applicants in the order it admits them: by priority class, then by lottery. */
export interface Ranking extends Applications {
  /** For each entry of the lists, its application. At one school, the lower goes first. */
  readonly applicationOf: Int32Array;
  numberAt(student: number, position: number): number;
}

export function rankByOneLottery(problem: Problem, lottery: Lottery): Ranking {
  const applications = indexApplications(problem.market, lottery.order);
  return {
    ...rankByPriority(problem, applications),
    numberAt: lottery.numberOf,
  };
}

/** `turns` has, for each of the applications, its place in that school's lottery. */
export function rankBySchoolLotteries(
  problem: Problem,
  { start, applicant, position }: Applications,
  turns: Int32Array,
): Omit<Ranking, "numberAt"> {
  const drawn = { start, applicant: applicant.slice(), position: position.slice() };
  for (let school = 0; school < problem.market.schoolCount; school++) {
    for (let application = start[school]; application < start[school + 1]; application++) {
      drawn.applicant[start[school] + turns[application]] = applicant[application];
      drawn.position[start[school] + turns[application]] = position[application];
    }
  }
  return rankByPriority(problem, drawn);
}

export function applicationsByEntry(
  { listStart }: Market,
  { applicant, position }: Applications,
): Int32Array {
  const applicationOf = new Int32Array(applicant.length);
  for (let application = 0; application < applicant.length; application++)
    applicationOf[listStart[applicant[application]] + position[application]] = application;
  return applicationOf;
}

export function admissionsBy(
  problem: Problem,
  numberAt: Ranking["numberAt"],
  lastAdmitted: Int32Array,
  reason: Admissions["reason"],
): Admissions {
  return {
    lastAdmitted,
    priorityAt: (student, position) => priorityAt(problem, student, position),
    numberAt,
    reason,
  };
}

function rankByPriority(problem: Problem, applications: Applications): Omit<Ranking, "numberAt"> {
  const { market, priority } = problem;
  const { start, applicant, position } = applications;
  const entryOf = (application: number): number =>
    market.listStart[applicant[application]] + position[application];
  const holdsAny = new Uint8Array(market.studentCount);
  for (let student = 0; priority && student < market.studentCount; student++) {
    for (let entry = market.listStart[student]; entry < market.listStart[student + 1]; entry++) {
      if (priority[entry] !== NO_PRIORITY) holdsAny[student] = 1;
    }
  }
  for (let school = 0; priority && school < market.schoolCount; school++) {
    // Few hold priority as a rule, so only they are sorted.
    const holders: number[] = [];
    const order = new Int32Array(start[school + 1] - start[school]);
    let others = 0;
    for (let index = 0; index < order.length; index++) {
      const application = start[school] + index;
      const held = holdsAny[applicant[application]] ? priority[entryOf(application)] : NO_PRIORITY;
      if (held === NO_PRIORITY) order[others++] = index;
      else holders.push(index);
    }
    if (holders.length === 0) continue;
    strongestFirst(holders, (index) => priority[entryOf(start[school] + index)]);
    order.copyWithin(holders.length, 0, others).set(holders);
    rearrange(applications, school, order);
  }
  return { ...applications, applicationOf: applicationsByEntry(market, applications) };
}

function rearrange(applications: Applications, school: number, order: Int32Array): void {
  const first = applications.start[school];
  for (const column of [applications.applicant, applications.position]) {
    const before = column.slice(first, first + order.length);
    for (let index = 0; index < order.length; index++) column[first + index] = before[order[index]];
  }
}

/** Sorts in place, and keeps the order within a priority class. */
export function strongestFirst(holders: number[], classOf: (holder: number) => number): number[] {
  return holders.sort((first, second) =>
    classOf(first) === classOf(second) ? 0 : classOf(first) - classOf(second),
  );
}

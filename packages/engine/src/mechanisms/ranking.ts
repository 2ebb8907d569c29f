import { countUpTo, Random } from "../base/random.js";
import { sortByKey } from "../base/sort.js";
import type { Admissions, Lottery } from "../contract/lottery.js";
import type { Run } from "../contract/method.js";
import { type Applications, indexApplications } from "../problem/applications.js";
import { NO_PRIORITY, type Problem, priorityAt } from "../problem/problem.js";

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

export function rankByLotteryPerSchool({ problem, settings }: Run): Ranking {
  const { market } = problem;
  const random = Random.fromSeed(settings.seed, "school lotteries");
  const applications = indexApplications(market);
  const { start, applicant, position } = applications;
  const numbers = new Int32Array(applicant.length);
  const firstTwin = countUpTo(market.studentCount);
  for (const set of problem.twins) for (const twin of set) firstTwin[twin] = set[0];

  for (let school = 0; school < market.schoolCount; school++) {
    const drawn = random.permutation(start[school + 1] - start[school]);
    if (problem.twins.length > 0) {
      shareNumbers(drawn, applicant.subarray(start[school], start[school + 1]), firstTwin);
    }
    const order = random.permutation(drawn.length);
    for (let index = 0; index < drawn.length; index++) {
      const application = start[school] + index;
      numbers[market.listStart[applicant[application]] + position[application]] = drawn[index] + 1;
    }
    rearrange(applications, school, sortByKey(order, drawn, drawn.length));
  }
  return {
    ...rankByPriority(problem, applications),
    numberAt: (student, at) => numbers[market.listStart[student] + at],
  };
}

export function admissionsBy(
  problem: Problem,
  ranking: Ranking,
  lastAdmitted: Int32Array,
  reason: Admissions["reason"],
): Admissions {
  return {
    lastAdmitted,
    priorityAt: (student, position) => priorityAt(problem, student, position),
    numberAt: ranking.numberAt,
    reason,
  };
}

/** Twins who apply to one school all get the number of the first of them. */
function shareNumbers(drawn: Int32Array, applicants: Int32Array, firstTwin: Int32Array): void {
  const shared = new Map<number, number>();
  applicants.forEach((student, index) => {
    drawn[index] = shared.get(firstTwin[student]) ?? drawn[index];
    shared.set(firstTwin[student], drawn[index]);
  });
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
    const holders: { index: number; held: number }[] = [];
    const order = new Int32Array(start[school + 1] - start[school]);
    let others = 0;
    for (let index = 0; index < order.length; index++) {
      const application = start[school] + index;
      const held = holdsAny[applicant[application]] ? priority[entryOf(application)] : NO_PRIORITY;
      if (held === NO_PRIORITY) order[others++] = index;
      else holders.push({ index, held });
    }
    if (holders.length === 0) continue;
    holders.sort((first, second) => (first.held === second.held ? 0 : first.held - second.held));
    order.copyWithin(holders.length, 0, others).set(holders.map(({ index }) => index));
    rearrange(applications, school, order);
  }
  const applicationOf = new Int32Array(applicant.length);
  for (let application = 0; application < applicant.length; application++)
    applicationOf[entryOf(application)] = application;
  return { ...applications, applicationOf };
}

function rearrange(applications: Applications, school: number, order: Int32Array): void {
  const first = applications.start[school];
  for (const column of [applications.applicant, applications.position]) {
    const before = column.slice(first, first + order.length);
    for (let index = 0; index < order.length; index++) column[first + index] = before[order[index]];
  }
}

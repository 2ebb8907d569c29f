import { countUpTo, Random } from "../../base/random.js";
import { sortByKey } from "../../base/sort.js";
import { type Applications, indexApplications } from "../../model/applications.js";
import type { Market } from "../../model/market.js";
import type { Problem } from "../../model/problem.js";
import type { Run } from "../contract/method.js";
import { applicationsByEntry } from "./ranking.js";

/** A lottery for each school, among its applicants. */
export interface SchoolLotteries {
  /** By school and then by student. */
  readonly applications: Applications;
  /** For each entry of the lists, its application. */
  readonly applicationOf: Int32Array;
  /** For each application, its turn at that school, from 0. */
  readonly turns: Int32Array;
  /** From 1. Twins share a number, and not a turn. */
  numberAt(student: number, position: number): number;
}

type Index = Pick<SchoolLotteries, "applications" | "applicationOf">;

/** By the lists, which a study draws for again and again. */
const indexes = new WeakMap<Market["listSchool"], Index>();

export function drawSchoolLotteries({
  problem: { market, twins },
  settings,
  together,
}: Run): SchoolLotteries {
  const random = Random.fromSeed(settings.seed, "school lotteries");
  const { applications, applicationOf } = indexOf(market);
  const { start, applicant } = applications;
  const numbers = new Int32Array(applicant.length);
  const turns = twins.length > 0 ? new Int32Array(applicant.length) : numbers;
  const firstTwin = firstOfEach(twins, market);
  // Friends who share their number must not come between twins.
  const inOneTurn = together && settings.shareNumber && firstOfEach(together.sets, market);

  for (let school = 0; school < market.schoolCount; school++) {
    const drawn = numbers.subarray(start[school], start[school + 1]);
    for (let index = 0; index < drawn.length; index++) drawn[index] = index;
    random.shuffle(drawn);
    // A second draw decides between twins. A seed's numbers depend on it also where there are none.
    if (twins.length === 0) {
      skipShuffle(random, drawn.length);
      continue;
    }
    const applicants = applicant.subarray(start[school], start[school + 1]);
    shareNumbers(drawn, applicants, firstTwin);
    let tieBreak = random.permutation(drawn.length);
    if (inOneTurn) {
      shareNumbers(tieBreak, applicants, inOneTurn);
      tieBreak = sortByKey(countUpTo(drawn.length), tieBreak, drawn.length);
    }
    sortByKey(tieBreak, drawn, drawn.length).forEach((index, turn) => {
      turns[start[school] + index] = turn;
    });
  }
  return {
    applications,
    applicationOf,
    turns,
    numberAt: (student, position) =>
      numbers[applicationOf[market.listStart[student] + position]] + 1,
  };
}

function firstOfEach(sets: Problem["twins"], { studentCount }: Market): Int32Array {
  const first = countUpTo(studentCount);
  for (const set of sets) for (const member of set) first[member] = set[0];
  return first;
}

function skipShuffle(random: Random, count: number): void {
  for (let limit = count; limit > 1; limit--) random.below(limit);
}

function indexOf(market: Market): Index {
  const known = indexes.get(market.listSchool);
  if (known) return known;
  const applications = indexApplications(market);
  const index = { applications, applicationOf: applicationsByEntry(market, applications) };
  indexes.set(market.listSchool, index);
  return index;
}

/** Twins who apply to one school all get the number of the first of them. */
function shareNumbers(drawn: Int32Array, applicants: Int32Array, firstTwin: Int32Array): void {
  const shared = new Map<number, number>();
  applicants.forEach((student, index) => {
    drawn[index] = shared.get(firstTwin[student]) ?? drawn[index];
    shared.set(firstTwin[student], drawn[index]);
  });
}

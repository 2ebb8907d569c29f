import type { Kept } from "@schoolmatch/core-as/lotteries/script";
import { once } from "../../base/once.js";
import { countUpTo, Random } from "../../base/random.js";
import { sortByKey } from "../../base/sort.js";
import { indexApplications } from "../../model/applications.js";
import { type Market, NONE } from "../../model/market.js";
import type { Sets } from "../../model/model.js";
import type { Entrants, Numbers, Occasion } from "./mechanism.js";

/** A lottery for each school, among its applicants. */
export interface SchoolLotteries {
  /** For each entry of the lists, its application. */
  readonly applicationOf: Int32Array;
  /** For each application, its turn at that school, from 0. */
  readonly inKernel: Numbers;
  turnAt(student: number, entry: number): number;
  /** From 1. Twins share a number, and not a turn. */
  numberAt(student: number, position: number): number;
}

export function drawSchoolLotteries(entrants: Entrants, occasion: Occasion): SchoolLotteries {
  const { market, twins } = entrants;
  const { kernel, seed } = occasion;
  const { start, applicationOf } = indexOf(market);
  const hasTwins = twins.length > 0;
  const draw = (): Kept<Int32Array> =>
    kernel.drawBySchool(
      kernel.chanceOf(Random.fromSeed(seed, "school lotteries")),
      start,
      hasTwins,
    );
  let drawn: Int32Array | undefined;
  const numbers = (): Int32Array => {
    if (drawn) return drawn;
    kernel.freeDraw();
    drawn = kernel.read(Int32Array, draw(), (hasTwins ? 2 : 1) * applicationOf.length);
    return drawn;
  };
  const turns = hasTwins ? shareAmongTwins(entrants, occasion, numbers()) : undefined;
  return {
    applicationOf,
    inKernel: () => turns ?? draw(),
    turnAt: (_, entry) => (turns ?? numbers())[applicationOf[entry]],
    numberAt: (student, position) =>
      numbers()[applicationOf[market.listStart[student] + position]] + 1,
  };
}

/** Gives twins one number at each school, and the second draw then decides their turns, which it gives. */
function shareAmongTwins(
  { market, twins, together }: Entrants,
  { settings }: Occasion,
  numbers: Int32Array,
): Int32Array {
  const { start, applicant } = indexOf(market);
  const turns = new Int32Array(applicant.length);
  const firstTwin = firstOfEach(twins, market);
  // Friends who share their number must not come between twins.
  const inOneTurn = together && settings.shareNumber && firstOfEach(together.sets, market);
  for (let school = 0; school < market.schoolCount; school++) {
    const own = (values: Int32Array): Int32Array =>
      values.subarray(start[school], start[school + 1]);
    const [drawn, applicants] = [own(numbers), own(applicant)];
    shareNumbers(drawn, applicants, firstTwin);
    let tieBreak = own(numbers.subarray(applicant.length));
    if (inOneTurn) {
      shareNumbers(tieBreak, applicants, inOneTurn);
      tieBreak = sortByKey(countUpTo(drawn.length), tieBreak, drawn.length);
    }
    const inTurn = sortByKey(tieBreak, drawn, drawn.length);
    for (let turn = 0; turn < inTurn.length; turn++) turns[start[school] + inTurn[turn]] = turn;
  }
  return turns;
}

const indexOf = once((market: Market) => {
  const { start, applicant, position } = indexApplications(market);
  const applicationOf = new Int32Array(applicant.length);
  for (let application = 0; application < applicant.length; application++)
    applicationOf[market.listStart[applicant[application]] + position[application]] = application;
  return { start, applicant, applicationOf };
});

/** By student, the first of their set, or `NONE`. */
function firstOfEach(sets: Sets, { studentCount }: Market): Int32Array {
  const first = new Int32Array(studentCount).fill(NONE);
  for (const set of sets) for (const member of set) first[member] = set[0];
  return first;
}

/** Twins who apply to one school all get the number of the first of them. */
function shareNumbers(drawn: Int32Array, applicants: Int32Array, firstTwin: Int32Array): void {
  const shared = new Map<number, number>();
  for (let index = 0; index < applicants.length; index++) {
    const first = firstTwin[applicants[index]];
    if (first === NONE) continue;
    drawn[index] = shared.get(first) ?? drawn[index];
    shared.set(first, drawn[index]);
  }
}

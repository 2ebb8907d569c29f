import { chain } from "./chain";
import { carryOutChain, chooseLeaver } from "./chain-search";
import { Individual, schoolOf } from "./individual";
import { NONE } from "./memory";
import { Random } from "./random";
import { roster } from "./roster";
import {
  balanceWeight,
  floor,
  friendsWeight,
  group,
  NO_GROUP,
  nowhere,
  positionCost,
  price,
  schoolAt,
  weightAt,
} from "./state";
import { trial, trialLoss, tryMove, undoTo } from "./trial";
import { balanceChange, friendsGain, isTwin } from "./wishes";

const LONGEST_REPAIR = 6;
const APPLICANTS_SAMPLED = 48;

/** Moves one student out of an overfull school, by a chain to a free seat. False if it finds none. */
export function drainOverflow(child: Individual, first: i32): bool {
  chain.open(Infinity, false);
  let school = first;
  do {
    chain.enter(school);
    school = chooseLeaver(child, school, 0);
  } while (
    school !== NONE &&
    chain.length < LONGEST_REPAIR &&
    chain.costBefore[chain.length] + price[school] < chain.closeCost
  );
  chain.cutTo(0);
  if (chain.closeStudent === NONE) return false;
  carryOutChain(child);
  return true;
}

/** Draws a student into a free seat, another into theirs, and so on. Keeps as much of that as pays. */
export function fillVacancy(child: Individual, first: i32): void {
  let bestLength = trial.length;
  let bestLoss = trialLoss(child);
  let school = first;
  for (
    let step = 0;
    step < LONGEST_REPAIR && school < nowhere && child.freeSeats[school] > 0;
    step++
  ) {
    const application = chooseNewcomer(child, school);
    if (application === NONE) break;
    const student = roster.applicant[application];
    school = schoolOf(child, student);
    tryMove(child, student, roster.applicantPosition[application]);
    const loss = trialLoss(child);
    if (loss < bestLoss) {
      bestLoss = loss;
      bestLength = trial.length;
    }
  }
  undoTo(child, bestLength);
}

/** Of a sample of applicants, the one who gains most, counting the price of the seat that they leave. */
function chooseNewcomer(child: Individual, school: i32): i32 {
  const count = roster.start[school + 1] - roster.start[school];
  let offset = Random.below(count);
  let best = NONE;
  let bestGain: f64 = 0;
  for (let sampled = min(count, APPLICANTS_SAMPLED); sampled > 0; sampled--) {
    const application = roster.start[school] + offset;
    if (++offset === count) offset = 0;
    const student = roster.applicant[application];
    const position = i32(roster.applicantPosition[application]);
    const current = i32(child.genome[student]);
    if (position === current || position > i32(floor[student]) || isTwin(student)) continue;
    const from = schoolAt(student, current);
    const ownGroup = i32(group[student]);
    let gain = weightAt(student, current) - positionCost[position];
    if (child.freeSeats[from] <= 0) gain += price[from];
    if (gain + friendsWeight + 2 * balanceWeight <= bestGain) continue;
    gain += friendsGain(child, student, school) - friendsGain(child, student, from);
    gain -=
      balanceChange(child, school, ownGroup, NO_GROUP) +
      balanceChange(child, from, NO_GROUP, ownGroup);
    if (gain > bestGain) {
      best = application;
      bestGain = gain;
    }
  }
  return best;
}

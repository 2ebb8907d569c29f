import { chain } from "./chain";
import { Individual } from "./individual";
import { NONE } from "./memory";
import { Random } from "./random";
import { roster } from "./roster";
import {
  balanceWeight,
  costStep,
  floor,
  friendsWeight,
  group,
  groupCount,
  hasWishes,
  listLength,
  listSchool,
  listStart,
  NO_GROUP,
  nextFriend,
  positionCost,
  price,
  unplacedCost,
} from "./state";
import { tryMove } from "./trial";
import { balanceChange, friendsGain, isTwin } from "./wishes";

export const LONGEST_CHAIN = 24;
const SAMPLE_SIZE = 16;
/** Lifts the price of schools that only trade seats among themselves, until a way out looks cheaper. */
const PRICE_CREEP = 0.125;

/**
 * Looks at a sample of a full school's students, notes any cheaper way to close the chain, and extends
 * it with the move that looks cheapest. `tail` is the step from which a path to a free seat costs least.
 * Gives the next school, or `NONE`.
 */
export function chooseLeaver(child: Individual, school: i32, tail: i32): i32 {
  // Each call becomes a copy of its own in WASM. The copy without wishes calls nothing in its loops,
  // so its variables can stay in registers.
  return hasWishes
    ? Leavers.sample(child, school, tail, true)
    : Leavers.sample(child, school, tail, false);
}

/** A class, because only a method can be marked `@inline` in TypeScript. */
class Leavers {
  @inline
  static sample(child: Individual, school: i32, tail: i32, withWishes: bool): i32 {
    const costBefore = chain.costBefore;
    const stepAt = chain.stepAt;
    const genome = child.genome;
    const freeSeats = child.freeSeats;
    const costSoFar = costBefore[chain.length - 1];
    const tailCost = costSoFar - costBefore[tail];
    // A global is read from memory at every use, and a local is not.
    const schools = listSchool;
    const costs = positionCost;
    const prices = price;
    const seats = roster.seats;
    const firstSeat = roster.start[school];
    const size = roster.size[school];
    let seat = Random.below(size);
    let cheapestExit: f64 = Infinity;
    let onwardValue = Infinity;
    let onwardSchool = NONE;

    for (let sampled = min(size, SAMPLE_SIZE); sampled > 0; sampled--) {
      const student = seats[firstSeat + seat];
      if (++seat === size) seat = 0;
      const start = listStart[student];
      const current = i32(genome[student]);
      const length = i32(listLength[student]);
      let leaving: f64 = -costs[current];
      let mostSaved: f64 = 0;
      if (withWishes) {
        if (isTwin(student)) continue;
        leaving += friendsGain(child, student, school);
        leaving += balanceChange(child, school, groupEntering(chain.length - 1), group[student]);
        mostSaved = balanceWeight + (nextFriend[student] === student ? 0 : friendsWeight);
      }
      for (let position = 0, last = i32(floor[student]); position <= last; position++) {
        if (position === current) continue;
        let loss = leaving + (position === length ? unplacedCost : f64(costs[position]));
        if (loss - mostSaved >= onwardValue && tailCost + loss - mostSaved >= chain.closeCost)
          break;
        const target = i32(schools[start + position]);
        if (mostSaved > 0) loss -= friendsGain(child, student, target);
        if (freeSeats[target] > 0) {
          if (mostSaved > 0) loss += balanceChange(child, target, group[student], NO_GROUP);
          if (loss < cheapestExit) cheapestExit = loss;
          if (tailCost + loss < chain.closeCost)
            chain.close(tail, student, position, tailCost + loss);
          if (mostSaved === 0) break;
          continue;
        }
        const value = loss + prices[target];
        if (value < cheapestExit) cheapestExit = value;
        const passedAt = stepAt[target];
        if (passedAt === NONE) {
          if (value >= onwardValue) continue;
          onwardValue = value;
          onwardSchool = target;
          chain.leave(student, position, loss);
        } else if (chain.mayLoop) {
          let cycleCost = costSoFar + loss - costBefore[passedAt];
          if (withWishes && groupCount > 0) cycleCost += balanceOfLoop(child, passedAt, student);
          if (cycleCost < chain.closeCost) chain.close(passedAt, student, position, cycleCost);
        }
      }
    }

    learnPrice(school, cheapestExit);
    return onwardSchool;
  }
}

/** Adds the moves of the cheapest closed chain to the trial. */
export function carryOutChain(child: Individual): void {
  for (let step = chain.closeFrom; step < chain.closeAt; step++) {
    tryMove(child, chain.student[step], chain.position[step]);
  }
  tryMove(child, chain.closeStudent, chain.closePosition);
}

/** A sample can miss the cheapest exit but never invent one, so prices fall at once and rise halfway. */
function learnPrice(school: i32, cheapestExit: f64): void {
  const learned =
    (cheapestExit === Infinity ? price[school] : cheapestExit) + PRICE_CREEP * costStep;
  price[school] = max(0.0, min(learned, (price[school] + learned) / 2));
}

function groupEntering(step: i32): i32 {
  return step === 0 ? NO_GROUP : i32(group[chain.student[step - 1]]);
}

/** A loop brings another student into the school where it closes than that step reckoned with. */
function balanceOfLoop(child: Individual, step: i32, closer: i32): f64 {
  const school = chain.school[step];
  const leaving = i32(group[chain.student[step]]);
  const reckoned = balanceChange(child, school, groupEntering(step), leaving);
  return balanceChange(child, school, group[closer], leaving) - reckoned;
}

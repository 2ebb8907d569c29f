import { NONE } from "../constants";
import { Individual } from "../data/individual";
import { State } from "../data/state";
import { isShort, roomAt, seatValue } from "../limits";
import { costAt, schoolOf, weightAt } from "../lists";
import { max } from "../platform/builtins";
import { hasRoomForMoves, originOf, tryMove } from "../trial";
import { chooseNewcomer, drainOverflow, LONGEST_REPAIR } from "./repair";

/**
 * Follows up the moves of a trial: chains empty what overflows, and newcomers bring each school that has students
 * up to its minimum. False if that fails, or does not come to an end.
 */
export function mend(state: State, child: Individual): bool {
  const trial = state.trial;
  const longest = (trial.length + 1) * LONGEST_REPAIR;
  for (let index = 0; index < trial.length && child.breaches > trial.breachesBefore; index++) {
    const target = trial.target[index];
    const origin = originOf(state, index);
    while (roomAt(state, child, target) < 0) {
      if (trial.length > longest || !hasRoomForMoves(state) || !drainOverflow(state, child, target))
        return false;
    }
    if (
      !fillToMinimum(state, child, target, longest) ||
      !fillToMinimum(state, child, origin, longest)
    )
      return false;
  }
  return true;
}

function fillToMinimum(state: State, child: Individual, school: i32, longest: i32): bool {
  const subsidy = state.limits.subsidy;
  while (isShort(state, child, school)) {
    if (state.trial.length > longest || !hasRoomForMoves(state)) return false;
    const application = chooseNewcomer(state, child, school, -Infinity);
    if (application === NONE) return false;
    const student = state.roster.applicant[application];
    const position: i32 = state.roster.applicantPosition[application];
    const cost =
      costAt(state, student, position) -
      weightAt(state, student, child.genome[student]) -
      seatValue(state, child, schoolOf(state, child, student));
    subsidy[school] = (subsidy[school] + max(0.0, cost)) / 2;
    tryMove(state, child, student, position);
  }
  return true;
}

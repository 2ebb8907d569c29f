// No chain of single moves can open or close a school with a minimum, since each step would break it.
import { NONE } from "../constants";
import { Individual } from "../data/individual";
import { State } from "../data/state";
import { canSpare, isClosed, isShort, loadOf, seatValue } from "../limits";
import { costAt, schoolAt, schoolOf, weightAt } from "../lists";
import { max, min, truncate } from "../platform/builtins";
import {
  beginTrial,
  hasRoomForMoves,
  keepUnlessWorse,
  moveWithTwins,
  originOf,
  undoTo,
} from "../trial";
import { lastPosition, twinsList } from "../wishes";
import { mend } from "./mend";
import { fillVacancy, shedStudent } from "./repair";

/** In each child. Most end at once, since by the prices they cannot pay. */
const TRIES_PER_SCHOOL = 0.0625;
const FEWEST_TRIES = 2.0;
/**
 * Some tries ignore the prices, and may open one school as they close another. They take long, so they are
 * rarer in a larger market: one in two, and one in so many students more.
 */
const STUDENTS_PER_EXPLORING = 64.0;
/** How far above break-even, by the prices, a try may be before it is mended. */
const SLACK = 1.0;

/** Opens closed schools and closes open ones, mends what that breaks, and keeps it unless the child got worse. */
export function openAndClose(state: State, child: Individual): void {
  const limits = state.limits;
  const tries = truncate(
    max(FEWEST_TRIES, TRIES_PER_SCHOOL * limits.closableCount) + state.random.fraction(),
  );
  const exploreOneIn = 2 + truncate(state.studentCount / STUDENTS_PER_EXPLORING);
  for (let attempt = 0; attempt < tries && limits.closableCount > 0; attempt++) {
    const school = limits.closable[state.random.below(limits.closableCount)];
    const exploring = state.random.below(exploreOneIn) === 0;
    beginTrial(state, child, true);
    const moved = isClosed(state, child, school)
      ? tryOpening(state, child, school, exploring)
      : tryClosing(state, child, school, exploring);
    const movers = state.trial.length;
    if (moved && mend(state, child)) {
      useWhatIsLeft(state, child, movers);
      keepUnlessWorse(state, child);
    } else {
      undoTo(state, child, 0);
    }
  }
}

function tryOpening(state: State, child: Individual, school: i32, exploring: bool): bool {
  const limit = exploring ? Infinity : SLACK * state.costStep;
  if (!open(state, child, school, NONE, limit)) return false;
  // A school that lost students to it may do better to close than to be filled again.
  const trial = state.trial;
  for (let index = 0, movers = trial.length; exploring && index < movers; index++) {
    const origin = originOf(state, index);
    if (
      isShort(state, child, origin) &&
      state.random.below(2) === 0 &&
      !close(state, child, origin)
    )
      return false;
  }
  return true;
}

function tryClosing(state: State, child: Individual, school: i32, exploring: bool): bool {
  const roster = state.roster;
  const first = roster.start[school];
  if (exploring) {
    const student = roster.seats[first + state.random.below(roster.size[school])];
    const other = schoolAt(state, student, state.random.below(state.listLength[student]));
    if (isClosed(state, child, other) && state.capacity[other] > 0)
      open(state, child, other, school, Infinity);
    return close(state, child, school);
  }
  let loss: f64 = 0;
  for (let seat = first; seat < first + roster.size[school]; seat++) {
    const student = roster.seats[seat];
    const position = cheapestOther(state, child, student);
    if (position === NONE) return false;
    loss +=
      valueAt(state, child, student, position) - costAt(state, student, child.genome[student]);
  }
  return loss <= SLACK * state.costStep && close(state, child, school);
}

/** Sends each student to the other school that suits them best at its price. False if one has none. */
function close(state: State, child: Individual, school: i32): bool {
  const roster = state.roster;
  while (roster.size[school] > 0) {
    const student = roster.seats[roster.start[school]];
    const position = cheapestOther(state, child, student);
    if (position === NONE || !hasRoomForMoves(state)) return false;
    moveWithTwins(state, child, student, schoolAt(state, student, position));
  }
  return true;
}

function valueAt(state: State, child: Individual, student: i32, position: i32): f64 {
  return (
    weightAt(state, student, position) + seatValue(state, child, schoolAt(state, student, position))
  );
}

function cheapestOther(state: State, child: Individual, student: i32): i32 {
  const current: i32 = child.genome[student];
  const last = lastPosition(state, student);
  let best = NONE;
  let bestValue = Infinity;
  for (let position = 0; position <= last; position++) {
    const school = schoolAt(state, student, position);
    if (position === current || isClosed(state, child, school)) continue;
    const value = valueAt(state, child, student, position);
    if (value < bestValue && twinsList(state, student, school)) {
      best = position;
      bestValue = value;
    }
  }
  return best;
}

/**
 * Draws in all applicants who gain by it at the prices, and at least the minimum. Those at `closing` go first.
 * False, and without a move, if they are too few or would together lose more than `limit`.
 */
function open(state: State, child: Individual, school: i32, closing: i32, limit: f64): bool {
  const roster = state.roster;
  const gain = state.limits.gain;
  const candidates = state.selected;
  const minimum = state.limits.minimum[school];
  let count = 0;
  let gainers = 0;
  for (
    let application = roster.start[school];
    application < roster.start[school + 1];
    application++
  ) {
    const student = roster.applicant[application];
    const position: i32 = roster.applicantPosition[application];
    if (position > (state.floor[student] as i32) || !twinsList(state, student, school)) continue;
    const leaving = schoolOf(state, child, student) === closing ? state.unplacedCost : 0;
    gain[student] =
      valueAt(state, child, student, child.genome[student]) +
      leaving -
      costAt(state, student, position);
    if (gain[student] > 0) gainers++;
    candidates[count++] = student;
  }
  if (count < minimum) return false;
  const wanted = min(max(gainers, minimum), state.capacity[school]);
  selectKeenest(state, count, wanted);
  let loss: f64 = 0;
  for (let index = 0; index < wanted; index++) loss -= gain[candidates[index]];
  if (loss > limit) return false;
  for (
    let index = 0;
    index < wanted && loadOf(state, child, school) < wanted && hasRoomForMoves(state);
    index++
  ) {
    moveWithTwins(state, child, candidates[index], school);
  }
  return true;
}

/** Quickselect (Hoare 1961): puts the `wanted` with the highest gain first among the `count` selected. */
function selectKeenest(state: State, count: i32, wanted: i32): void {
  const students = state.selected;
  const gain = state.limits.gain;
  state.random.shuffle(students, count);
  let low = 0;
  let high = count - 1;
  while (low < high) {
    const pivot = gain[students[wanted - 1]];
    let left = low;
    let right = high;
    while (left <= right) {
      while (gain[students[left]] > pivot) left++;
      while (gain[students[right]] < pivot) right--;
      if (left > right) break;
      const student = students[left];
      students[left++] = students[right];
      students[right--] = student;
    }
    if (right < wanted - 1) low = left;
    if (left > wanted - 1) high = right;
  }
}

/** The first moves freed seats that others want, and let go students whom a minimum had held. */
function useWhatIsLeft(state: State, child: Individual, movers: i32): void {
  const trial = state.trial;
  for (let index = 0; index < movers && hasRoomForMoves(state); index++) {
    const origin = originOf(state, index);
    const target = trial.target[index];
    if (state.price[origin] > 0) fillVacancy(state, child, origin);
    if (state.limits.subsidy[target] > 0 && canSpare(state, child, target))
      shedStudent(state, child, target, 0);
  }
}

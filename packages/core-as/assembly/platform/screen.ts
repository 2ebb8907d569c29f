// A chain's search asks three things of a sample of a school's students: the cheapest move on to a full school, the
// cheapest move that closes the chain, and the cheapest exit of any kind. Its time goes to branches that the
// processor guesses wrong. The screen finds the students who give those answers without a branch, and the search
// then looks at them alone. It never changes a result, and TypeScript does without it.
import { POSITION_COUNT } from "../constants";
import { Individual } from "../data/individual";
import { HEAD, LANES, ROW, Screen } from "../data/screen";
import { State } from "../data/state";
import { hasLimits } from "../features";
import { schoolAt } from "../lists";
import { isTwin } from "../wishes";
import { SUPPORTS_WISHES } from "./builtins";
import { addressOf, VECTOR_BYTES, vectorAt } from "./memory";

function setRow(screen: Screen, school: i32, onward: f64, closing: f64, exit: f64): void {
  const row = addressOf(screen.rows, ROW * school);
  v128.store(row, f64x2.replace_lane(f64x2.splat(onward), 1, closing));
  v128.store(row, f64x2.splat(exit), VECTOR_BYTES);
}

function screens(state: State): bool {
  return SUPPORTS_WISHES && changetype<usize>(state.screen) !== 0;
}

/** There is no screen with balance, limits or ties. */
export function prepareScreen(state: State): void {
  if (!SUPPORTS_WISHES || state.groupCount > 0 || hasLimits(state) || state.costMask !== 0) return;
  const screen = new Screen(state.studentCount, state.schoolCount, state.unplacedCost);
  const costs = state.positionCost;
  for (let student = 0; student < state.studentCount; student++) {
    const hasFriend = state.nextFriend[student] !== student;
    if (hasFriend) screen.alwaysPasses[student] = u8.MAX_VALUE;
    // The search leaves twins where they are.
    const last =
      hasFriend || isTwin(state, student)
        ? -1
        : min<i32>(state.floor[student], i32(state.listLength[student]) - 1);
    for (let position = 0; position < HEAD; position++) {
      const school = position <= last ? schoolAt(state, student, position) : screen.barred;
      screen.heads[HEAD * student + position] = u16(school);
    }
    if (last >= HEAD) screen.costBeyond = costs[HEAD];
  }
  for (let move = 0; move < POSITION_COUNT * HEAD; move++)
    v128.store(
      addressOf(screen.losses, LANES * move),
      f64x2.splat(costs[move % HEAD] - costs[move / HEAD]),
    );
  setRow(screen, screen.barred, Infinity, Infinity, Infinity);
  state.screen = screen;
}

/** To be called whenever a school's price or free seats have changed. */
export function showToScreen(state: State, child: Individual, school: i32): void {
  if (!screens(state)) return;
  const price = state.price[school];
  if (child.freeSeats[school] > 0) setRow(state.screen, school, NaN, 0, 0);
  else setRow(state.screen, school, price, Infinity, price);
}

/**
 * The sample is `count` students of the school that the chain has just entered, from its seat `offset` on. This gives
 * a bit for each whom the search must look at. The school must then be shown to the screen again.
 */
export function screenSample(
  state: State,
  child: Individual,
  tail: i32,
  offset: i32,
  count: i32,
): i32 {
  const everyone = (1 << count) - 1;
  if (!screens(state)) return everyone;
  const screen = state.screen;
  const chain = state.chain;
  const last = chain.length - 1;
  const tailStart = chain.costBefore[tail];
  for (let step = 0; step < last; step++) {
    const passed = chain.school[step];
    const closing = chain.mayLoop ? tailStart - chain.costBefore[step] : Infinity;
    if (child.freeSeats[passed] <= 0)
      setRow(screen, passed, Infinity, closing, state.price[passed]);
  }
  setRow(screen, chain.school[last], Infinity, Infinity, Infinity);
  const toBeat = chain.closeCost - (chain.costBefore[last] - tailStart);
  const passing = findCheapest(state, child, chain.school[last], offset, count, toBeat);
  for (let step = 0; step < last; step++) showToScreen(state, child, chain.school[step]);
  return passing & everyone;
}

/** Of equals the first, as in the search. A closing counts only if it is below `toBeat`. */
function findCheapest(
  state: State,
  child: Individual,
  school: i32,
  offset: i32,
  count: i32,
  toBeat: f64,
): i32 {
  const screen = state.screen;
  const sampled = screen.sampled;
  const alwaysPasses = screen.alwaysPasses;
  const genome = child.genome;
  const seats = state.roster.seats;
  const firstSeat = state.roster.start[school];
  const endSeat = firstSeat + state.roster.size[school];
  const heads = screen.heads;
  const allLosses = screen.losses;
  const rows = screen.rows;
  let least = f64x2.replace_lane(f64x2.splat(Infinity), 1, toBeat);
  let leastExit = f64x2.splat(Infinity);
  // By lane, the bit of the student who has the least so far. A later student has a higher bit.
  let winners = i32x4.splat(0);
  let exitWinner = i32x4.splat(0);
  let bit = i32x4.splat(1);
  for (let index = 0, seat = firstSeat + offset; index < count; index++) {
    const student = seats[seat++];
    if (seat === endSeat) seat = firstSeat;
    const current = genome[student];
    sampled[index] = current | alwaysPasses[student];
    const head = addressOf(heads, HEAD * student);
    const losses = addressOf(allLosses, HEAD * LANES * i32(current));
    const row0 = addressOf(rows, ROW * i32(load<u16>(head, 0)));
    const row1 = addressOf(rows, ROW * i32(load<u16>(head, 2)));
    const row2 = addressOf(rows, ROW * i32(load<u16>(head, 4)));
    const row3 = addressOf(rows, ROW * i32(load<u16>(head, 6)));
    const loss0 = v128.load(losses, 0);
    const loss1 = v128.load(losses, 16);
    const loss2 = v128.load(losses, 32);
    const loss3 = v128.load(losses, 48);
    const values = leastOf(
      f64x2.add(loss0, v128.load(row0)),
      f64x2.add(loss1, v128.load(row1)),
      f64x2.add(loss2, v128.load(row2)),
      f64x2.add(loss3, v128.load(row3)),
    );
    const exit = leastOf(
      f64x2.add(loss0, v128.load(row0, VECTOR_BYTES)),
      f64x2.add(loss1, v128.load(row1, VECTOR_BYTES)),
      f64x2.add(loss2, v128.load(row2, VECTOR_BYTES)),
      f64x2.add(loss3, v128.load(row3, VECTOR_BYTES)),
    );
    winners = i32x4.max_s(winners, v128.and(bit, f64x2.lt(values, least)));
    least = f64x2.pmin(least, values);
    exitWinner = i32x4.max_s(exitWinner, v128.and(bit, f64x2.lt(exit, leastExit)));
    leastExit = f64x2.pmin(leastExit, exit);
    bit = i32x4.add(bit, bit);
  }
  const onward = f64x2.extract_lane(least, 0);
  const closing = f64x2.extract_lane(least, 1);
  return (
    i32x4.extract_lane(winners, 0) |
    i32x4.extract_lane(winners, 2) |
    i32x4.extract_lane(exitWinner, 0) |
    mayLoseLess(state, max(onward, closing))
  );
}

/**
 * `pmin` gives its first operand if either is NaN. So the NaN of a school with a free seat gives way to the positions
 * before it and hides those after it, just as the search never goes on past a free seat.
 */
function leastOf(first: v128, second: v128, third: v128, fourth: v128): v128 {
  return f64x2.pmin(first, f64x2.pmin(second, f64x2.pmin(third, fourth)));
}

/** The sampled students who sit so low that a move beyond the head of their list may lose no more than `loss`. */
function mayLoseLess(state: State, loss: f64): i32 {
  const screen = state.screen;
  let low = 0;
  while (low < HEAD && screen.costBeyond - state.positionCost[low] > loss) low++;
  return i8x16.bitmask(i8x16.ge_u(vectorAt(screen.sampled, 0), i8x16.splat(i8(low))));
}

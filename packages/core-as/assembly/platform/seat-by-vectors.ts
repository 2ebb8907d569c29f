// Students with one first choice have numbers in a row, and most of them get it. So a roster can take those four at a time.
import { Individual } from "../data/individual";
import { State } from "../data/state";
import { Stretches } from "../data/stretches";
import { schoolAt } from "../lists";
import { SUPPORTS_WISHES } from "./builtins";
import { addressOf, vectorAt } from "./memory";

const LANES: i32 = 4;
const ALL_LANES: i32 = (1 << LANES) - 1;
/** Stretches that are shorter on average are not worth it. */
const SHORTEST_WORTHWHILE: i32 = 16;

export function findStretches(state: State): void {
  if (!SUPPORTS_WISHES) return;
  const stretches = new Stretches(state.studentCount / SHORTEST_WORTHWHILE, LANES);
  for (let next = 1; next <= state.studentCount; next++) {
    if (next < state.studentCount && schoolAt(state, next, 0) === schoolAt(state, next - 1, 0))
      continue;
    if (stretches.count === stretches.most) return;
    stretches.end[stretches.count++] = next;
  }
  for (let set = 0; set <= ALL_LANES; set++) {
    for (let lane = 0; lane < LANES; lane++) {
      const before = popcnt(set & ((1 << lane) - 1));
      stretches.lanesBefore[LANES * set + lane] = before;
      if (((set >> lane) & 1) !== 0) stretches.lanesIn[LANES * set + before] = lane;
    }
  }
  state.stretches = stretches;
}

/** Fills an empty roster as `fillRoster` would. False if it leaves that to the caller. */
export function seatByVectors(state: State, child: Individual): bool {
  if (!SUPPORTS_WISHES || changetype<usize>(state.stretches) === 0) return false;
  const stretches = state.stretches;
  for (let index = 0, first = 0; index < stretches.count; first = stretches.end[index++])
    seatSelected(state, child, seatAtFirstChoice(state, child, first, stretches.end[index]));
  return true;
}

/** Lists in `selected` those of the stretch whom it has not seated, and counts them. */
function seatAtFirstChoice(state: State, child: Individual, first: i32, end: i32): i32 {
  const roster = state.roster;
  const seats = roster.seats;
  const seatOf = roster.seatOf;
  const genome = child.genome;
  const others = state.selected;
  const lanesIn = state.stretches.lanesIn;
  const lanesBefore = state.stretches.lanesBefore;
  const school = schoolAt(state, first, 0);
  let seat = roster.start[school] + roster.size[school];
  let otherCount = 0;
  let student = first;
  // What a vector writes beyond its students is overwritten later, or lies beyond the end of a list.
  for (; student + LANES <= end; student += LANES) {
    const genes = v128.load32_zero(addressOf(genome, student));
    const seated = i8x16.bitmask(i8x16.eq(genes, i8x16.splat(0))) & ALL_LANES;
    const students = i32x4.splat(student);
    v128.store(addressOf(seats, seat), i32x4.add(students, vectorAt(lanesIn, LANES * seated)));
    v128.store(
      addressOf(seatOf, student),
      i32x4.add(i32x4.splat(seat), vectorAt(lanesBefore, LANES * seated)),
    );
    v128.store(
      addressOf(others, otherCount),
      i32x4.add(students, vectorAt(lanesIn, LANES * (seated ^ ALL_LANES))),
    );
    seat += popcnt(seated);
    otherCount += LANES - popcnt(seated);
  }
  roster.size[school] = seat - roster.start[school];
  while (student < end) others[otherCount++] = student++;
  return otherCount;
}

function seatSelected(state: State, child: Individual, count: i32): void {
  const start = state.roster.start;
  const size = state.roster.size;
  const seats = state.roster.seats;
  const seatOf = state.roster.seatOf;
  const selected = state.selected;
  const genome = child.genome;
  const listStart = state.listStart;
  const listSchool = state.listSchool;
  for (let index = 0; index < count; index++) {
    const student = selected[index];
    const school: i32 = listSchool[listStart[student] + genome[student]];
    const seat = start[school] + size[school]++;
    seats[seat] = student;
    seatOf[student] = seat;
  }
}

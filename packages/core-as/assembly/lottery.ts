// A whole lottery that only counts its outcome, for simulations. It follows the engine's `amsterdam`,
// which without priorities and extra seats is `rsd`. It needs the market, but no population.
import { copyArray, NONE, unallocated } from "./memory";
import { Random } from "./random";
import { capacity, listSchool, listStart, schoolCount, selected, studentCount } from "./state";

// The engine fills these after `allocateLottery`.
export let holdsPriority = unallocated<bool>();
export let hasCompleteList = unallocated<bool>();
export let extraSeats = unallocated<i32>();
/** By student, their row in the counts. */
export let rowOf = unallocated<i32>();

/** By row and then by position, the students; lastly in each row, the unplaced. */
export let histogram = unallocated<i32>();
/** By row, the unplaced before the guarantee. */
export let unplacedByLottery = unallocated<i32>();

let width: i32 = 0;
let anyPriority: bool = false;
let firstChoice = unallocated<u16>();
let freeSeats = unallocated<i32>();
/** The histogram with everyone at their first choice, so that only the others need counting. */
let allFirst = unallocated<i32>();

export function allocateLottery(rows: i32, rowWidth: i32): void {
  width = rowWidth;
  holdsPriority = new StaticArray<bool>(studentCount);
  hasCompleteList = new StaticArray<bool>(studentCount);
  extraSeats = new StaticArray<i32>(schoolCount);
  rowOf = new StaticArray<i32>(studentCount);
  histogram = new StaticArray<i32>(rows * width);
  allFirst = new StaticArray<i32>(rows * width);
  unplacedByLottery = new StaticArray<i32>(rows);
  firstChoice = new StaticArray<u16>(studentCount);
  freeSeats = new StaticArray<i32>(schoolCount + 1);
}

export function prepareLottery(): void {
  for (let student = 0; student < studentCount; student++) {
    firstChoice[student] = listSchool[listStart[student]];
    allFirst[rowOf[student] * width]++;
    anyPriority = anyPriority || holdsPriority[student];
  }
}

export function runLottery(): void {
  const order = selected;
  for (let turn = 0; turn < studentCount; turn++) order[turn] = turn;
  Random.shuffle(order, studentCount);
  copyArray(freeSeats, capacity);
  freeSeats[schoolCount] = 0;
  copyArray(histogram, allFirst);
  if (anyPriority) seatPriorityHolders(order);
  const unplaced = chooseInTurn(order, studentCount);

  for (let school = 0; school < schoolCount; school++) freeSeats[school] += extraSeats[school];
  unplacedByLottery.fill(0);
  for (let turn = 0; turn < unplaced; turn++) {
    const student = order[turn];
    unplacedByLottery[rowOf[student]]++;
    if (hasCompleteList[student]) count(student, width - 1, 0);
    else order[turn] = NONE;
  }
  chooseInTurn(order, unplaced);
}

function seatPriorityHolders(order: StaticArray<i32>): void {
  const holds = holdsPriority;
  for (let turn = 0; turn < studentCount; turn++) {
    const student = order[turn];
    if (!holds[student] || freeSeats[firstChoice[student]] <= 0) continue;
    freeSeats[firstChoice[student]]--;
    order[turn] = NONE;
  }
}

/** Moves those who find no seat to the front of the order, and says how many they are. */
function chooseInTurn(order: StaticArray<i32>, turns: i32): i32 {
  const free = freeSeats;
  const first = firstChoice;
  let unplaced = 0;
  for (let turn = 0; turn < turns; turn++) {
    const student = order[turn];
    if (student === NONE) continue;
    let school = i32(first[student]);
    if (free[school] > 0) {
      free[school]--;
      continue;
    }
    const start = listStart[student];
    let entry = start;
    while (school !== schoolCount && free[school] <= 0) school = listSchool[++entry];
    if (school === schoolCount) {
      count(student, 0, width - 1);
      order[unplaced++] = student;
    } else {
      count(student, 0, entry - start);
      free[school]--;
    }
  }
  return unplaced;
}

function count(student: i32, oldCell: i32, newCell: i32): void {
  const row = rowOf[student] * width;
  histogram[row + oldCell]--;
  histogram[row + newCell]++;
}

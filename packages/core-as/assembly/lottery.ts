// A whole lottery that only counts its outcome, for simulations. It follows the engine's `amsterdam`,
// which without priorities and extra seats is `rsd`. It needs the market, but no population.
// It is built as WASM only.
import { NONE } from "./constants";
import { copyArray, I32Array, newI32Array, newU16Array, U16Array } from "./platform/memory";
import { State } from "./state";

class Lottery {
  // The engine fills these after `allocateLottery`.
  readonly holdsPriority: StaticArray<bool> = new StaticArray<bool>(this.students);
  readonly hasCompleteList: StaticArray<bool> = new StaticArray<bool>(this.students);
  readonly extraSeats: I32Array = newI32Array(this.schools);
  /** By student, their row in the counts. */
  readonly rowOf: I32Array = newI32Array(this.students);

  /** By row and then by position, the students; lastly in each row, the unplaced. */
  readonly histogram: I32Array = newI32Array(this.rows * this.width);
  /** By row, the unplaced before the guarantee. */
  readonly unplacedByLottery: I32Array = newI32Array(this.rows);

  anyPriority: bool = false;
  readonly firstChoice: U16Array = newU16Array(this.students);
  readonly freeSeats: I32Array = newI32Array(this.schools + 1);
  /** The histogram with everyone at their first choice, so that only the others need counting. */
  readonly allFirst: I32Array = newI32Array(this.rows * this.width);

  constructor(
    readonly students: i32,
    readonly schools: i32,
    readonly rows: i32,
    readonly width: i32,
  ) {}
}

/** An instance holds one. At a fixed address, its fields are as quick to read as globals. */
const lottery: Lottery = changetype<Lottery>(memory.data(i32(offsetof<Lottery>()), 8));

export function allocateLottery(state: State, rows: i32, width: i32): void {
  const created = new Lottery(state.studentCount, state.schoolCount, rows, width);
  memory.copy(changetype<usize>(lottery), changetype<usize>(created), offsetof<Lottery>());
}

export function holdsPriority(): StaticArray<bool> {
  return lottery.holdsPriority;
}

export function hasCompleteList(): StaticArray<bool> {
  return lottery.hasCompleteList;
}

export function extraSeats(): I32Array {
  return lottery.extraSeats;
}

export function rowOf(): I32Array {
  return lottery.rowOf;
}

export function histogram(): I32Array {
  return lottery.histogram;
}

export function unplacedByLottery(): I32Array {
  return lottery.unplacedByLottery;
}

export function prepareLottery(state: State): void {
  for (let student = 0; student < state.studentCount; student++) {
    lottery.firstChoice[student] = state.listSchool[state.listStart[student]];
    lottery.allFirst[lottery.rowOf[student] * lottery.width]++;
    lottery.anyPriority = lottery.anyPriority || lottery.holdsPriority[student];
  }
}

export function runLottery(state: State): void {
  const order = state.selected;
  for (let turn = 0; turn < state.studentCount; turn++) order[turn] = turn;
  state.random.shuffle(order, state.studentCount);
  copyArray(lottery.freeSeats, state.capacity);
  lottery.freeSeats[state.schoolCount] = 0;
  copyArray(lottery.histogram, lottery.allFirst);
  if (lottery.anyPriority) seatPriorityHolders(state, order);
  const unplaced = chooseInTurn(state, order, state.studentCount);

  for (let school = 0; school < state.schoolCount; school++)
    lottery.freeSeats[school] += lottery.extraSeats[school];
  lottery.unplacedByLottery.fill(0);
  for (let turn = 0; turn < unplaced; turn++) {
    const student = order[turn];
    lottery.unplacedByLottery[lottery.rowOf[student]]++;
    if (lottery.hasCompleteList[student]) count(student, lottery.width - 1, 0);
    else order[turn] = NONE;
  }
  chooseInTurn(state, order, unplaced);
}

function seatPriorityHolders(state: State, order: I32Array): void {
  const holds = lottery.holdsPriority;
  for (let turn = 0; turn < state.studentCount; turn++) {
    const student = order[turn];
    if (!holds[student] || lottery.freeSeats[lottery.firstChoice[student]] <= 0) continue;
    lottery.freeSeats[lottery.firstChoice[student]]--;
    order[turn] = NONE;
  }
}

/** Moves those who find no seat to the front of the order, and says how many they are. */
function chooseInTurn(state: State, order: I32Array, turns: i32): i32 {
  const free = lottery.freeSeats;
  const first = lottery.firstChoice;
  let unplaced = 0;
  for (let turn = 0; turn < turns; turn++) {
    const student = order[turn];
    if (student === NONE) continue;
    let school: i32 = first[student];
    if (free[school] > 0) {
      free[school]--;
      continue;
    }
    const start = state.listStart[student];
    let entry = start;
    while (school !== state.schoolCount && free[school] <= 0) school = state.listSchool[++entry];
    if (school === state.schoolCount) {
      count(student, 0, lottery.width - 1);
      order[unplaced++] = student;
    } else {
      count(student, 0, entry - start);
      free[school]--;
    }
  }
  return unplaced;
}

function count(student: i32, oldCell: i32, newCell: i32): void {
  const row = lottery.rowOf[student] * lottery.width;
  lottery.histogram[row + oldCell]--;
  lottery.histogram[row + newCell]++;
}

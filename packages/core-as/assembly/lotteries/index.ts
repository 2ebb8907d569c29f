// The build for studies: whole lotteries that only count their outcome. It is WASM only. The engine's own
// mechanisms are the rule, and its tests hold these to them.
import { NONE } from "../constants";
import { copyArray, I32Array, U8Array, U16Array, unallocated } from "../platform/memory";
import { Admissions } from "./admissions";
import { countEntries, Draw, drawOrder, findTurns } from "./draw";
import { serialDictatorship } from "./in-turn";
import { Trading } from "./trading";

// As in the engine's `tasks/simulation/quick-lottery.ts`.
const RSD = 0;
const AMSTERDAM = 1;
const DA_STB = 2;
const DA_MTB = 3;
const BOSTON = 4;

let draw: Draw = unallocated<Draw>();
// Made when a method first needs them.
let admissions: Admissions | null = null;
let trading: Trading | null = null;

/** Makes room for a market in place of the last one. The engine then fills its arrays, and calls `prepare`. */
export function allocate(
  students: i32,
  schools: i32,
  entries: i32,
  holders: i32,
  rows: i32,
  width: i32,
): void {
  heap.reset();
  draw = new Draw(students, schools, entries, holders, rows, width);
  admissions = null;
  trading = null;
}

export function capacity(): I32Array {
  return draw.capacity;
}

export function listStart(): I32Array {
  return draw.listStart;
}

export function listSchool(): U16Array {
  return draw.listSchool;
}

export function holderStart(): I32Array {
  return draw.holderStart;
}

export function holder(): I32Array {
  return draw.holder;
}

export function holderClass(): I32Array {
  return draw.holderClass;
}

export function hasCompleteList(): U8Array {
  return draw.hasCompleteList;
}

export function extraSeats(): I32Array {
  return draw.extraSeats;
}

export function rowOf(): I32Array {
  return draw.rowOf;
}

export function histogram(): I32Array {
  return draw.histogram;
}

export function unplacedByLottery(): I32Array {
  return draw.unplacedByLottery;
}

export function prepare(): void {
  for (let student = 0; student < draw.students; student++) {
    draw.firstChoice[student] = draw.listSchool[draw.listStart[student]];
    draw.allFirst[draw.rowOf[student] * draw.width]++;
  }
  copyArray(draw.firstOfOthers, draw.firstChoice);
  for (let school = 0; school < draw.schools; school++) {
    for (let index = draw.holderStart[school]; index < draw.holderStart[school + 1]; index++) {
      const student = draw.holder[index];
      if (i32(draw.firstChoice[student]) !== school) continue;
      draw.goesFirst[student] = 1;
      draw.goingFirst[school]++;
      draw.firstOfOthers[student] = u16(draw.schools + 1);
    }
  }
}

export function seed(first: u32, second: u32, third: u32, fourth: u32): void {
  draw.random.seed(first, second, third, fourth);
}

/** Gives the turn of the `watched` student, or `NONE` if there is no such student or no single lottery. */
export function run(method: i32, watched: i32): i32 {
  copyArray(draw.freeSeats, draw.capacity);
  draw.freeSeats[draw.schools] = 0;
  copyArray(draw.histogram, draw.allFirst);
  draw.unplacedByLottery.fill(0);
  if (method !== DA_MTB) drawOrder(draw);
  const turn = method === DA_MTB || watched === NONE ? NONE : draw.order.indexOf(watched);
  if (method === RSD || method === AMSTERDAM) serialDictatorship(draw, method === AMSTERDAM, turn);
  else runByPriority(method);
  return turn;
}

function runByPriority(method: i32): void {
  memory.copy(
    changetype<usize>(draw.entryOf),
    changetype<usize>(draw.listStart),
    usize(draw.students) * sizeof<i32>(),
  );
  if (method !== DA_MTB) findTurns(draw);
  if (method === DA_STB || method === DA_MTB || method === BOSTON) {
    if (admissions === null) admissions = new Admissions(draw);
    const schools = admissions as Admissions;
    if (method === DA_MTB) schools.drawSchoolLotteries();
    if (method === BOSTON) schools.boston();
    else schools.deferredAcceptance(method === DA_MTB);
  } else {
    if (trading === null) trading = new Trading(draw);
    (trading as Trading).topTradingCycles();
  }
  countEntries(draw);
}

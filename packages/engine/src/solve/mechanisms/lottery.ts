import { Random } from "../../base/random.js";
import type { Problem } from "../../model/problem.js";
import type { Lottery } from "../contract/lottery.js";
import type { LotteryKernel } from "./kernel.js";
import type { Entrants, Occasion } from "./mechanism.js";

/** The supplied numbers, or else drawn ones. Every method draws the same lottery from one seed. */
export function singleLottery(entrants: Entrants, { seed, kernel }: Occasion): Lottery {
  const { market, twins, together, numbers: supplied } = entrants;
  const drawn = drawOrder(kernel, Random.fromSeed(seed, "lottery"), market.studentCount);
  // A study never asks for the numbers.
  let numbers = supplied;
  const numberOf = (student: number): number => {
    if (!numbers) {
      numbers = turnsIn(drawn);
      // One twin's number counts for all. The best of theirs would favour twins.
      for (const set of twins) for (const twin of set) numbers[twin] = numbers[set[0]];
    }
    return numbers[student];
  };
  if (!supplied && twins.length === 0) return { order: drawn, numberOf };

  const tieBreak = drawOrder(kernel, tiesOf(seed), market.studentCount);
  // Friends who share their number must not come between twins.
  for (const set of together?.sets ?? []) for (const twin of set) tieBreak[twin] = tieBreak[set[0]];
  const order = supplied
    ? drawn.sort((one, other) => supplied[one] - supplied[other] || tieBreak[one] - tieBreak[other])
    : withSetsInOneTurn(drawn, twins, tieBreak);
  return { order, numberOf };
}

export function suppliedNumbers({ students }: Problem): Float64Array | undefined {
  if (students[0]?.lottery === undefined) return undefined;
  return Float64Array.from(students, ({ lottery }) => lottery as number);
}

/** By student, their turn, counting from 1. */
export function turnsIn(order: Int32Array): Float64Array {
  const turns = new Float64Array(order.length);
  for (let turn = 0; turn < order.length; turn++) turns[order[turn]] = turn + 1;
  return turns;
}

/** Equal numbers fall by a draw of their own, so that neither twin is always ahead. */
export function tieBreakOf(seed: string, students: number): Int32Array {
  return tiesOf(seed).permutation(students);
}

function tiesOf(seed: string): Random {
  return Random.fromSeed(seed, "twins");
}

/** The same as `random.permutation`, and sooner. */
function drawOrder(kernel: LotteryKernel, random: Random, count: number): Int32Array {
  kernel.freeAll();
  return kernel.read(Int32Array, kernel.permutation(kernel.chanceOf(random), count), count);
}

/** Each set comes at the turn of its first student. */
function withSetsInOneTurn(
  drawn: Int32Array,
  sets: Entrants["twins"],
  tieBreak: Int32Array,
): Int32Array {
  // From 1, by student.
  const setOf = new Int32Array(drawn.length);
  sets.forEach((set, index) => {
    for (const member of set) setOf[member] = index + 1;
  });
  const inTurn = sets.map((): number[] => []);
  for (let turn = 0; turn < drawn.length; turn++)
    if (setOf[drawn[turn]] > 0) inTurn[setOf[drawn[turn]] - 1].push(drawn[turn]);
  const order = new Int32Array(drawn.length);
  for (let turn = 0, next = 0; turn < drawn.length; turn++) {
    const student = drawn[turn];
    const index = setOf[student] - 1;
    if (index < 0) order[next++] = student;
    else if (sets[index][0] === student)
      for (const member of inTurn[index].sort((one, other) => tieBreak[one] - tieBreak[other]))
        order[next++] = member;
  }
  return order;
}

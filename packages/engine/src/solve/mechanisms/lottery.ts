import type { Kept } from "@schoolmatch/core-as/lotteries/script";
import { Random } from "../../base/random.js";
import type { Problem } from "../../model/problem.js";
import type { Lottery } from "../contract/lottery.js";
import type { Entrants, Numbers, Occasion } from "./mechanism.js";

/** The supplied numbers, or else drawn ones. Every method draws the same lottery from one seed. */
export class SingleLottery implements Lottery {
  private drawn: Int32Array | undefined;
  private shared: Int32Array | undefined;
  private numbers: Float64Array | undefined;

  constructor(
    private readonly entrants: Entrants,
    private readonly occasion: Occasion,
  ) {
    const { twins, together, numbers } = entrants;
    this.numbers = numbers;
    if (!numbers && twins.length === 0) return;
    const tieBreak = this.draw("twins");
    // Friends who share their number must not come between twins.
    for (const set of together?.sets ?? [])
      for (const twin of set) tieBreak[twin] = tieBreak[set[0]];
    this.shared = numbers
      ? this.order.toSorted(
          (one, other) => numbers[one] - numbers[other] || tieBreak[one] - tieBreak[other],
        )
      : withSetsInOneTurn(this.order, twins, tieBreak);
  }

  get order(): Int32Array {
    this.drawn ??= this.draw("lottery");
    return this.shared ?? this.drawn;
  }

  readonly inKernel: Numbers = () => (this.drawn ? this.order : this.permutation("lottery"));

  readonly numberOf = (student: number): number => {
    if (!this.numbers) {
      const numbers = turnsIn(this.drawn ?? this.order);
      // One twin's number counts for all. The best of theirs would favour twins.
      for (const set of this.entrants.twins)
        for (const twin of set) numbers[twin] = numbers[set[0]];
      this.numbers = numbers;
    }
    return this.numbers[student];
  };

  private draw(purpose: string): Int32Array {
    const { kernel } = this.occasion;
    kernel.freeDraw();
    return kernel.read(Int32Array, this.permutation(purpose), this.entrants.market.studentCount);
  }

  private permutation(purpose: string): Kept<Int32Array> {
    const { kernel, seed } = this.occasion;
    const chance = kernel.chanceOf(Random.fromSeed(seed, purpose));
    return kernel.permutation(chance, this.entrants.market.studentCount);
  }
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
  return Random.fromSeed(seed, "twins").permutation(students);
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

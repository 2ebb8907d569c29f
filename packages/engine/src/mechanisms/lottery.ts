import { Random } from "../base/random.js";
import type { Lottery } from "../contract/lottery.js";
import type { Run } from "../contract/method.js";

/** The supplied numbers, or else drawn ones. Every method draws the same lottery from one seed. */
export function singleLottery(run: Run): Lottery {
  const { students, twins } = run.problem;
  const order = Random.fromSeed(run.settings.seed, "lottery").permutation(students.length);
  // A simulation never asks for the numbers.
  let numbers: Float64Array | undefined;
  if (students[0]?.lottery !== undefined) {
    numbers = Float64Array.from(students, ({ lottery }) => lottery as number);
    warnOfUnequalTwins(run, numbers);
  } else if (twins.length > 0) {
    numbers = turnsIn(order);
    // One twin's number counts for all. The best of theirs would favour twins.
    for (const [first, ...others] of twins) {
      for (const twin of others) numbers[twin] = numbers[first];
    }
  }
  if (numbers) sortByNumber(order, numbers, run.settings.seed);
  return {
    order,
    numberOf(student) {
      numbers ??= turnsIn(order);
      return numbers[student];
    },
  };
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

function sortByNumber(order: Int32Array, numbers: Float64Array, seed: string): void {
  const tieBreak = tieBreakOf(seed, order.length);
  order.sort(
    (first, second) => numbers[first] - numbers[second] || tieBreak[first] - tieBreak[second],
  );
}

function warnOfUnequalTwins({ problem, warn }: Run, numbers: Float64Array): void {
  const unequal = problem.twins.find((set) =>
    set.some((twin) => numbers[twin] !== numbers[set[0]]),
  );
  if (!unequal) return;
  const label = problem.students[unequal[0]].twins as string;
  warn({ code: "twins-with-unequal-numbers", params: { label } });
}

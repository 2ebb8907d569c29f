import { Random } from "../../base/random.js";
import { refuse } from "../../model/input-error.js";
import { ruleProblem } from "../../model/problems.js";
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
  } else if (twins.length > 0) {
    numbers = turnsIn(order);
    // One twin's number counts for all. The best of theirs would favour twins.
    for (const [first, ...others] of twins) {
      for (const twin of others) numbers[twin] = numbers[first];
    }
  }
  if (numbers) sortByNumber(order, numbers, run);
  if (students[0]?.lottery !== undefined) requireOneTurn(run, order);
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

function sortByNumber(order: Int32Array, numbers: Float64Array, { settings, together }: Run): void {
  const tieBreak = tieBreakOf(settings.seed, order.length);
  // Friends who share their number must not come between twins.
  for (const set of together?.sets ?? []) for (const twin of set) tieBreak[twin] = tieBreak[set[0]];
  order.sort(
    (first, second) => numbers[first] - numbers[second] || tieBreak[first] - tieBreak[second],
  );
}

/** Where another student's number lies between those of twins, only the office knows which of theirs counts. */
function requireOneTurn({ problem: { students }, together }: Run, order: Int32Array): void {
  if (!together) return;
  const turnOf = turnsIn(order);
  const apart = together.sets.find((set) => {
    const turns = set.map((twin) => turnOf[twin]);
    return Math.max(...turns) - Math.min(...turns) >= set.length;
  });
  if (!apart) return;
  const { origin, twins: label = "" } = students[apart[0]];
  const numbers = [...new Set(apart.map((twin) => students[twin].lottery as number))];
  const where = origin && { file: origin.file, row: origin.row };
  refuse(ruleProblem({ ...where, code: "twins-with-two-numbers", params: { label, numbers } }));
}

import { listLength, rankAt } from "../../model/market.js";
import { schoolIn } from "../../model/placements.js";
import type { Settings } from "../../solve/contract/options.js";
import type { Runner } from "../../solve/runner/runner.js";

/** Students are counted in rows. A row has a cell for each position, and a last one for the unplaced. */
export interface Layout {
  readonly rowOf: Int32Array;
  readonly rows: number;
  readonly width: number;
}

export interface Counts {
  readonly histogram: Int32Array;
  /** By row, those at a school that they did not choose. The histogram leaves them out. */
  readonly notChosen?: Int32Array;
  /** By the row of its first student, the sets of twins who are not at one school. */
  readonly splitTwins?: Int32Array;
  /** By row, before Amsterdam's guarantee. */
  readonly unplacedByLottery?: Int32Array;
}

export function countRun(
  runner: Runner,
  settings: Settings,
  { rowOf, rows, width }: Layout,
): Counts {
  const { market } = runner.problem;
  const solved = runner.solveNow(settings);
  const histogram = new Int32Array(rows * width);
  const notChosen = new Int32Array(rows);
  for (let student = 0; student < market.studentCount; student++) {
    const position = solved.positions[student];
    const rank = rankAt(market, student, position);
    if (rank !== null) histogram[rowOf[student] * width + rank - 1]++;
    else if (position < listLength(market, student) || solved.rest?.has(student))
      notChosen[rowOf[student]]++;
    else histogram[(rowOf[student] + 1) * width - 1]++;
  }
  const splitTwins = new Int32Array(rows);
  for (const set of runner.problem.twins)
    if (new Set(set.map((twin) => schoolIn(market, solved, twin))).size > 1)
      splitTwins[rowOf[set[0]]]++;
  if (solved.kind !== "lottery" || !solved.guarantee) return { histogram, notChosen, splitTwins };
  const unplacedByLottery = new Int32Array(rows);
  for (const student of solved.guarantee.unplacedByLottery) unplacedByLottery[rowOf[student]]++;
  return { histogram, notChosen, splitTwins, unplacedByLottery };
}

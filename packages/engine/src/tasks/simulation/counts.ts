import { listLength, type Market, rankAt } from "../../model/market.js";
import type { Model } from "../../model/model.js";
import { type Seats, schoolIn } from "../../model/placements.js";
import type { LotteryKernel } from "../../solve/mechanisms/kernel.js";
import { lotteryKernel } from "../../solve/mechanisms/wasm-kernel.js";
import type { StudyMethodOptions } from "./options.js";

export interface Counts {
  /** A row has a cell for each rank, and a last one for the unplaced. */
  readonly histogram: Int32Array;
  /** By row, those at a school that they did not choose. The histogram leaves them out. */
  readonly notChosen: Int32Array;
  /** By the row of its first student, the sets of twins who are not at one school. */
  readonly splitTwins: Int32Array;
  /** By row, before Amsterdam's guarantee. */
  readonly unplacedByLottery?: Int32Array;
}

/** What a study needs of a run. */
export interface Ending extends Seats {
  readonly lottery?: { readonly order: Int32Array };
  readonly watchedTurn?: number;
  readonly guarantee?: { readonly unplacedByLottery: Int32Array };
}

/** Counts the students of one market, in rows. */
export class Tally {
  readonly width: number;
  private readonly kernel: LotteryKernel;
  /** Students with the same row and ranks share their cells, so that these stay in the processor's cache. */
  private readonly firstCell: Int32Array;
  private readonly cells: Int32Array;

  constructor(
    private readonly model: Pick<Model, "market" | "twins">,
    { backend = "wasm" }: Pick<StudyMethodOptions, "backend">,
    private readonly rowOf: Int32Array = new Int32Array(model.market.studentCount),
    readonly rows: number = 1,
  ) {
    const { market } = model;
    this.kernel = lotteryKernel(backend);
    this.width = market.longestList + 1;
    this.firstCell = new Int32Array(market.studentCount);
    const cells: number[] = [];
    const shared = new Map<number, number>();
    for (let student = 0; student < market.studentCount; student++) {
      const length = listLength(market, student);
      const kind = market.tier ? student : length * rows + rowOf[student];
      if (!shared.has(kind)) {
        shared.set(kind, cells.length);
        for (let position = 0; position <= length; position++)
          cells.push(this.cellOf(market, student, position));
      }
      this.firstCell[student] = shared.get(kind) as number;
    }
    this.cells = new Int32Array(cells);
  }

  count(ending: Ending): Counts {
    const { kernel, model, rowOf, rows, width } = this;
    const { positions, rest, guarantee } = ending;
    const size = rows * (width + 1);
    kernel.freeDraw();
    const [firstCell, cells] = [kernel.keep(this.firstCell), kernel.keep(this.cells)];
    const counted = kernel.read(Int32Array, kernel.tally(positions, firstCell, cells, size), size);
    const [histogram, notChosen] = [
      counted.subarray(0, rows * width),
      counted.subarray(rows * width),
    ];
    for (const student of rest?.keys() ?? []) {
      histogram[(rowOf[student] + 1) * width - 1]--;
      notChosen[rowOf[student]]++;
    }
    const byRow = (students: Iterable<number>): Int32Array => {
      const counts = new Int32Array(rows);
      for (const student of students) counts[rowOf[student]]++;
      return counts;
    };
    const schoolOf = (twin: number): number => schoolIn(model.market, ending, twin);
    const split = model.twins.filter((set) =>
      set.some((twin) => schoolOf(twin) !== schoolOf(set[0])),
    );
    return {
      histogram,
      notChosen,
      splitTwins: byRow(split.map(([first]) => first)),
      unplacedByLottery: guarantee && byRow(guarantee.unplacedByLottery),
    };
  }

  private cellOf(market: Market, student: number, position: number): number {
    const { rows, width } = this;
    const row = this.rowOf[student];
    if (position === listLength(market, student)) return (row + 1) * width - 1;
    const rank = rankAt(market, student, position);
    return rank === null ? rows * width + row : row * width + rank - 1;
  }
}

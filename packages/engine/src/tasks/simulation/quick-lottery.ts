import { Random } from "../../base/random.js";
import type { Settings } from "../../contract/options.js";
import { WasmInstance } from "../../kernel/wasm-instance.js";
import { extraSeatsAt } from "../../mechanisms/extra-seats.js";
import { completeLists } from "../../objective/complete-lists.js";
import { NO_PRIORITY, type Problem, priorityAt } from "../../problem/problem.js";

interface LotteryFunctions {
  allocateLottery(rows: number, width: number): void;
  prepareLottery(): void;
  runLottery(): void;
}

type LotteryArray =
  "holdsPriority" | "hasCompleteList" | "extraSeats" | "rowOf" | "histogram" | "unplacedByLottery";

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
  /** By row, before Amsterdam's guarantee. */
  readonly unplacedByLottery?: Int32Array;
}

/**
 * Draws and counts a lottery in WASM, with the same outcome as the method itself in half the time.
 * Undefined for what it does not cover: other methods, twins, rules, several priority classes, or no WASM.
 */
export function quickLottery(
  problem: Problem,
  settings: Settings,
  { rowOf, rows, width }: Layout,
): ((seed: string) => Counts) | undefined {
  const { method, backend, extraSeats } = settings;
  const { market, students } = problem;
  const inTurn =
    method === "rsd" || method === "amsterdam" || (method === "da-stb" && !problem.priority);
  if (!inTurn || backend !== "wasm" || problem.twins.length > 0) return undefined;
  if (problem.rules || settings.placeRest || settings.shareNumber) return undefined;
  const classes =
    method === "amsterdam" ? students.map((_, student) => priorityAt(problem, student, 0)) : [];
  if (new Set([NO_PRIORITY, ...classes]).size > 2) return undefined;

  let instance: WasmInstance<LotteryFunctions, LotteryArray>;
  try {
    instance = new WasmInstance(market, 0, 0);
  } catch {
    return undefined;
  }
  instance.exports.allocateLottery(rows, width);
  instance.fill({ rowOf });
  if (method === "amsterdam") {
    instance.fill({
      holdsPriority: Uint8Array.from(classes, (held) => Number(held !== NO_PRIORITY)),
      hasCompleteList: Uint8Array.from(completeLists({ problem, settings, warn() {} }), Number),
      extraSeats: market.capacity.subarray(0, -1).map((seats) => extraSeatsAt(seats, extraSeats)),
    });
  }
  instance.exports.prepareLottery();
  const counts = {
    histogram: instance.view(Int32Array, "histogram", rows * width),
    unplacedByLottery: instance.view(Int32Array, "unplacedByLottery", rows),
  };
  return (seed) => {
    instance.seed(Random.fromSeed(seed, "lottery").state);
    instance.exports.runLottery();
    return counts;
  };
}

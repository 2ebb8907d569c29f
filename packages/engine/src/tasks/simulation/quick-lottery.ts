import { Random } from "../../base/random.js";
import type { Settings } from "../../contract/options.js";
import { WasmInstance } from "../../kernel/wasm-instance.js";
import { extraSeatsAt } from "../../mechanisms/extra-seats.js";
import { completeLists } from "../../objective/complete-lists.js";
import { NO_PRIORITY, type Problem, priorityAt } from "../../problem/problem.js";
import type { Counts, Layout } from "./counts.js";

interface LotteryFunctions {
  allocateLottery(rows: number, width: number): void;
  prepareLottery(): void;
  runLottery(): void;
}

type LotteryArray =
  "holdsPriority" | "hasCompleteList" | "extraSeats" | "rowOf" | "histogram" | "unplacedByLottery";

export interface QuickLottery {
  /** The counts are valid until the next draw. */
  draw(seed: string): Counts;
  /** For the draws that follow. It has the form of `market.capacity`. */
  setCapacity(capacity: Int32Array): void;
}

/**
 * Draws and counts a lottery in WASM, with the same outcome as the method itself in half the time.
 * Undefined for what it does not cover: other methods, twins, rules, several priority classes, or no WASM.
 */
export function quickLottery(
  problem: Problem,
  settings: Settings,
  { rowOf, rows, width }: Layout,
): QuickLottery | undefined {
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
    });
  }
  instance.exports.prepareLottery();
  const counts = {
    histogram: instance.view(Int32Array, "histogram", rows * width),
    unplacedByLottery: instance.view(Int32Array, "unplacedByLottery", rows),
  };
  const quick: QuickLottery = {
    draw(seed) {
      instance.seed(Random.fromSeed(seed, "lottery").state);
      instance.exports.runLottery();
      return counts;
    },
    setCapacity(capacity) {
      const percent = method === "amsterdam" ? extraSeats : 0;
      const added = capacity.subarray(0, -1).map((seats) => extraSeatsAt(seats, percent));
      instance.fill({ capacity, extraSeats: added });
    },
  };
  quick.setCapacity(market.capacity);
  return quick;
}

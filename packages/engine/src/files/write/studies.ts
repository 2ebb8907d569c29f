// The figures of studies for a spreadsheet: a row for each, unrounded, with the names that they have in JSON.
import type { Estimate } from "../../base/interval.js";
import type { WriteOptions } from "../../solve/options/write-options.js";
import type { SeatAdvice } from "../../tasks/seats/types.js";
import type { Estimates } from "../../tasks/simulation/outcome-tallies.js";
import type { Simulation } from "../../tasks/simulation/simulate.js";
import type { StrategyTest } from "../../tasks/simulation/strategy.js";
import { toCsv } from "./csv.js";
import type { OutputCell } from "./grid.js";

const ESTIMATE = ["measure", "mean", "low", "high"];

/** `whatIf` is empty for things as they are. A row with `minus` is a difference from that method as things are. */
export function simulationsCsv(
  named: readonly { readonly name: string; readonly simulation: Simulation }[],
  isSynthetic: boolean,
  options: WriteOptions,
): string {
  const rows = named.flatMap(({ name, simulation: { results, differences, runs, seed } }) => {
    const rowsOf = (
      { method, changed }: { method: string; changed: boolean },
      minus: string | null,
      level: string | null,
      measures: Estimates,
    ): OutputCell[][] =>
      Object.entries(measures).map(([measure, estimate]) => [
        changed ? name : null,
        method,
        minus,
        level,
        ...cellsOf(measure, estimate),
        runs,
        seed,
        listsOf(isSynthetic),
      ]);
    return [
      ...results.flatMap((result) => [
        ...rowsOf(result, null, "(all)", result.measures),
        ...result.byLevel.flatMap(({ level, measures }) => rowsOf(result, null, level, measures)),
      ]),
      ...differences.flatMap((one) => rowsOf(one, one.against, "(all)", one.measures)),
    ];
  });
  // What-ifs of equally many runs repeat the rows of things as they are.
  const distinct = new Map(rows.map((row) => [JSON.stringify(row), row]));
  const header = ["whatIf", "method", "minus", "level", ...ESTIMATE, "runs", "seed", "lists"];
  return toCsv([header, ...distinct.values()], options);
}

/** `share` is empty where one student uses the tactic alone. */
export function strategyCsv(
  { methods, seed }: StrategyTest,
  isSynthetic: boolean,
  options: WriteOptions,
): string {
  const rows = methods.flatMap(({ method, strategyProof, tactics }) =>
    tactics.flatMap(({ tactic, pays: _, shared, ...lone }) =>
      [{ share: null, ...lone }, ...shared].flatMap(({ share, ...measures }) =>
        Object.entries(measures).map(([measure, value]) => [
          method,
          strategyProof ? "yes" : "no",
          tactic,
          share,
          ...cellsOf(measure, value),
          seed,
          listsOf(isSynthetic),
        ]),
      ),
    ),
  );
  const header = ["method", "strategyProof", "tactic", "share", ...ESTIMATE, "seed", "lists"];
  return toCsv([header, ...rows], options);
}

export function seatsCsv(
  { bySchool, method, goal, seed }: SeatAdvice,
  isSynthetic: boolean,
  options: WriteOptions,
): string {
  const columns = ["school", "capacity", "firstChoices", "room", "advised", "simpleRule"] as const;
  const rows = bySchool.map((school) => [
    ...columns.map((column) => school[column]),
    method,
    goal,
    seed,
    listsOf(isSynthetic),
  ]);
  return toCsv([[...columns, "method", "goal", "seed", "lists"], ...rows], options);
}

function cellsOf(measure: string, value: Estimate | number | null): OutputCell[] {
  return typeof value === "number" || value === null
    ? [measure, value, null, null]
    : [measure, value.mean, value.low, value.high];
}

function listsOf(isSynthetic: boolean): string {
  return isSynthetic ? "synthetic" : "given";
}

import type { Simulation } from "@schoolmatch/engine";
import type { Estimates } from "@schoolmatch/engine/private/studies";
import {
  armLabel,
  describeSimulation,
  differenceLabel,
  formatEstimate,
  shownMeasures,
} from "@schoolmatch/engine/private/words";
import { type Column, table } from "./table.js";
import { wrap } from "./text.js";

type Row = readonly [label: string, estimates: Estimates];

export function simulationLines(simulation: Simulation): string[] {
  const { results, differences } = simulation;
  const section = (title: string, rows: readonly Row[], signed = false): string[] => {
    const columns = shownMeasures(simulation).map((measure): Column<Row> => {
      const parts = ([, estimates]: Row): { mean: string; margin: string } =>
        formatEstimate(estimates[measure.name], measure, signed);
      return {
        title: measure.title.replace(/^(Top \d), |(?<=^First|^Mean|^Worst|^Before) /, "$1\n"),
        cell: (row) => parts(row).mean,
        below: (row) => parts(row).margin,
      };
    });
    return rows.length === 0
      ? []
      : ["", ...table([{ title, left: true, cell: ([label]) => label }, ...columns], rows)];
  };
  return [
    ...wrap(describeSimulation(simulation)),
    ...section(
      "Method",
      results.map((result) => [armLabel(result), result.measures]),
    ),
    ...section(
      "Difference, run by run",
      differences.map((difference) => [differenceLabel(difference), difference.measures]),
      true,
    ),
    ...results.flatMap((result) =>
      section(
        `${armLabel(result)}\nby level`,
        result.byLevel.map(({ level, measures }) => [level ?? "(none)", measures]),
      ),
    ),
  ];
}

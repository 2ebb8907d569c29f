import type { Simulation } from "@schoolmatch/engine";
import type { Estimates } from "@schoolmatch/engine/private/studies";
import {
  describeByHand,
  describeCompleteLists,
  formatMeasure,
  inEnglish,
  simulatedMeasures,
  simulationTitles,
} from "@schoolmatch/engine/private/words";
import { type Column, table, wrapIf } from "./table.js";
import { wrap } from "./text.js";

type Row = readonly [label: string, estimates: Estimates];

export function simulationLines(simulation: Simulation): string[] {
  const { results, differences } = simulation;
  const section = (title: string, rows: readonly Row[], signed = false): string[] => {
    const columns = simulatedMeasures(simulation).map((measure): Column<Row> => {
      const parts = ([, estimates]: Row): { mean: string; margin: string } =>
        formatMeasure(estimates, measure, inEnglish, signed);
      return {
        title: simulationTitles(measure).column,
        cell: (row) => parts(row).mean,
        below: (row) => parts(row).margin,
      };
    });
    return rows.length === 0
      ? []
      : ["", ...table([{ title, left: true, cell: ([label]) => label }, ...columns], rows)];
  };
  return [
    ...wrap(inEnglish.simulationLead(simulation)),
    ...wrapIf(describeCompleteLists(simulation, inEnglish)),
    ...wrapIf(describeByHand(results, inEnglish)),
    ...section(
      "Method",
      results.map((result) => [inEnglish.arm(result), result.measures]),
    ),
    ...section(
      "Difference, run by run",
      differences.map((difference) => [inEnglish.difference(difference), difference.measures]),
      true,
    ),
    ...results.flatMap((result) =>
      section(
        `${inEnglish.arm(result)}\nby level`,
        result.byLevel.map(({ level, measures }) => [level ?? "(none)", measures]),
      ),
    ),
  ];
}

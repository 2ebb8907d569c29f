import type { Estimates } from "../tasks/simulation/outcome-tallies.js";
import type { Simulation } from "../tasks/simulation/simulate.js";
import { barChart, dataTable } from "./charts.js";
import { html, type Markup } from "./markup.js";
import { reportPage } from "./page.js";
import {
  armLabel,
  describeSimulation,
  differenceLabel,
  formatEstimate,
  shownMeasures,
} from "./simulation-wording.js";

/** One printable HTML page about a simulation. */
export function simulationReport(simulation: Simulation): string {
  const { results, differences, warnings } = simulation;
  const measures = shownMeasures(simulation);
  const table = (
    title: string,
    first: string,
    rows: [string, Estimates][],
    signed = false,
  ): Markup =>
    dataTable(
      title,
      [first, ...measures.map((measure) => measure.title)],
      rows.map(([label, estimates]) => [
        label,
        ...measures.map((measure) => {
          const { mean, margin } = formatEstimate(estimates[measure.name], measure, signed);
          return html`${mean}<small>${margin}</small>`;
        }),
      ]),
    );
  const charts = measures
    .filter(({ name }) => ["top1", "top3", "meanRank", "unplaced"].includes(name))
    .map((measure) =>
      barChart({
        title: measure.title,
        headers: ["Method", "Mean"],
        axisLabel: measure.title,
        rows: results.map((result) => {
          const estimate = result.measures[measure.name];
          const [value, low, high] = [estimate?.mean, estimate?.low, estimate?.high].map(
            (part) => (part ?? 0) * measure.factor,
          );
          return {
            label: armLabel(result),
            figures: [formatEstimate(estimate, measure).mean],
            bars: [{ value, range: [low, high], tone: "third" }],
          };
        }),
      }),
    );
  const byLevel = results
    .filter((result) => result.byLevel.length > 0)
    .map((result) =>
      table(
        armLabel(result),
        "Level",
        result.byLevel.map(({ level, measures: estimates }) => [level ?? "(none)", estimates]),
      ),
    );

  return reportPage(
    "Simulated allocations",
    describeSimulation(simulation),
    html`<h2>Outcomes</h2><div class="pair">${charts}</div>
${table(
  "All measures",
  "Method",
  results.map((result) => [armLabel(result), result.measures]),
)}
${
  differences.length > 0 &&
  table(
    "Differences, run by run",
    "Methods",
    differences.map((difference) => [differenceLabel(difference), difference.measures]),
    true,
  )
}
${byLevel.length > 0 && html`<h2>By level</h2>${byLevel}`}`,
    warnings,
  );
}

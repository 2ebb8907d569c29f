import type { LanguageOptions } from "../options/language-options.js";
import type { Estimates, SimulatedMeasure } from "../tasks/simulation/outcome-tallies.js";
import type { Simulation } from "../tasks/simulation/simulate.js";
import { describeByHand, describeCompleteLists, sentences } from "./caveats.js";
import { barChart, dataTable } from "./charts.js";
import { formatEstimate } from "./estimate.js";
import type { Language } from "./language.js";
import type { Markup } from "./markup.js";
import { html } from "./markup.js";
import { scaleOf, simulatedMeasures } from "./measures.js";
import { reportPage } from "./page.js";
import { wordsFor } from "./words.js";

const CHARTED: readonly SimulatedMeasure[] = ["top1", "top3", "meanRank", "unplaced"];

export function simulationPage(simulation: Simulation, words: Language): string {
  const { results, differences } = simulation;
  const measures = simulatedMeasures(simulation);
  const table = (
    title: string,
    first: string,
    rows: [string, Estimates][],
    signed = false,
  ): Markup =>
    dataTable(
      title,
      [first, ...measures.map((measure) => words("simulated-measure", { measure }))],
      rows.map(([label, estimates]) => [
        label,
        ...measures.map((measure) => {
          const scale = scaleOf(measure, "simulation");
          const { mean, margin } = formatEstimate(estimates[measure] ?? null, scale, words, signed);
          return html`${mean}<small>${margin}</small>`;
        }),
      ]),
    );
  const overall = table(
    words("all-measures"),
    words("method"),
    results.map((result) => [words("arm", result), result.measures]),
  );
  const paired = table(
    words("differences"),
    words("methods"),
    differences.map((difference) => [words("difference", difference), difference.measures]),
    true,
  );
  const byLevel = results
    .filter((result) => result.byLevel.length > 0)
    .map((result) =>
      table(
        words("arm", result),
        words("level"),
        result.byLevel.map((row) => [row.level ?? words("no-level"), row.measures]),
      ),
    );

  return reportPage(words, {
    title: words("simulation-title"),
    lead: sentences(
      words("simulation-lead", simulation),
      describeCompleteLists(simulation, words),
      describeByHand(results, words),
    ),
    body: html`<h2>${words("outcomes")}</h2><div class="pair">${CHARTED.map((measure) => measureChart(results, measure, words))}</div>
${overall}
${differences.length > 0 && paired}
${byLevel.length > 0 && html`<h2>${words("by-level")}</h2>${byLevel}`}`,
    notes: simulation,
  });
}

/** One printable HTML page about a simulation. */
export function simulationReport(simulation: Simulation, options?: LanguageOptions): string {
  return simulationPage(simulation, wordsFor(options).report);
}

function measureChart(
  results: Simulation["results"],
  measure: SimulatedMeasure,
  words: Language,
): Markup {
  const title = words("simulated-measure", { measure });
  const scale = scaleOf(measure, "simulation");
  return barChart(words, {
    title,
    headers: [words("method"), words("mean")],
    axisLabel: title,
    rows: results.map((result) => {
      const estimate = result.measures[measure];
      const [value, low, high] = [estimate?.mean, estimate?.low, estimate?.high].map(
        (part) => (part ?? 0) * scale.factor,
      );
      return {
        label: words("arm", result),
        figures: [formatEstimate(estimate, scale, words).mean],
        bars: [{ value, range: [low, high], tone: "third" }],
      };
    }),
  });
}

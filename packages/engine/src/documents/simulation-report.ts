import type { LanguageOptions } from "../solve/options/language-options.js";
import type { Arm } from "../tasks/simulation/outcome-experiment.js";
import type { Estimates } from "../tasks/simulation/outcome-tallies.js";
import type { Simulation } from "../tasks/simulation/simulate.js";
import { describeByHand, describeCompleteLists, sentences } from "./caveats.js";
import { barChart, dataTable } from "./charts.js";
import type { Language } from "./language.js";
import { html, type Markup } from "./markup.js";
import { scaleOf, simulatedMeasures } from "./measures.js";
import { reportPage } from "./page.js";
import type { StudyMeasure, StudyWords } from "./study-figures.js";
import {
  CHARTED,
  describeGaming,
  estimateBar,
  estimateCell,
  formatMeasure,
  levelTable,
  titleOf,
} from "./study-figures.js";
import { wordsFor } from "./words.js";

export function simulationPage(simulation: Simulation, words: StudyWords): string {
  const byLevel = simulation.results
    .filter((result) => result.byLevel.length > 0)
    .map((result) =>
      measuresTable(
        simulation,
        words,
        [nameArm(result, words), words.level],
        result.byLevel.map((row) => [row.level ?? words.noLevel, row.measures]),
      ),
    );
  return reportPage(words, {
    title: words.simulationTitle,
    lead: sentences(
      words.origin,
      words.simulationLead(simulation),
      simulationCaveats(simulation, words),
    ),
    body: html`<h2>${words.outcomes}</h2>${simulationFigures(simulation, words)}
${byLevel.length > 0 && html`<h2>${words.byLevel}</h2>${byLevel}`}`,
    notes: simulation,
  });
}

/** One printable HTML page about a simulation. */
export function simulationReport(simulation: Simulation, options?: LanguageOptions): string {
  return simulationPage(simulation, wordsFor(options).report);
}

export function simulationCaveats(simulation: Simulation, words: StudyWords): string {
  return sentences(
    (simulation.freshCohorts || words.isSynthetic) && words.listsAreSynthetic,
    describeGaming(simulation.results, words),
    describeCompleteLists(simulation, words),
    describeByHand(simulation.results, words),
  );
}

/** For all students together. */
export function simulationFigures(simulation: Simulation, words: StudyWords): Markup {
  const { results, differences } = simulation;
  const overall = measuresTable(
    simulation,
    words,
    [words.allMeasures, words.method],
    results.map((result) => [nameArm(result, words), result.measures]),
  );
  const paired = measuresTable(
    simulation,
    words,
    [words.differences, words.methods],
    differences.map(({ method, changed, against, measures }) => [
      words.difference({
        method: titleOf(method, words),
        changed,
        against: titleOf(against, words),
      }),
      measures,
    ]),
    true,
  );
  return html`<div class="pair">${CHARTED.map((measure) => measureChart(simulation, measure, words))}</div>
${overall}
${differences.length > 0 && paired}`;
}

export function simulationByLevel(
  { results }: Simulation,
  measure: StudyMeasure,
  words: StudyWords,
): Markup {
  return levelTable(
    results.map((result) => [nameArm(result, words), result]),
    measure,
    words,
  );
}

function nameArm({ method, changed }: Arm, words: StudyWords): string {
  return words.arm({ method: titleOf(method, words), changed });
}

function measuresTable(
  simulation: Simulation,
  words: Language,
  [title, firstHeader]: readonly [string, string],
  rows: readonly (readonly [string, Estimates])[],
  signed: boolean = false,
): Markup {
  const measures = simulatedMeasures(simulation);
  return dataTable(
    title,
    [firstHeader, ...measures.map((measure) => words.simulatedMeasure(measure))],
    rows.map(([label, estimates]) => [
      label,
      ...measures.map((measure) => estimateCell(estimates, measure, words, signed)),
    ]),
  );
}

function measureChart({ results }: Simulation, measure: StudyMeasure, words: StudyWords): Markup {
  const title = words.simulatedMeasure(measure);
  const { factor } = scaleOf(measure, "simulation");
  return barChart(words, {
    title,
    headers: [words.method, words.mean],
    axisLabel: title,
    rows: results.map((result) => ({
      label: nameArm(result, words),
      figures: [formatMeasure(result.measures, measure, words).mean],
      bars: [estimateBar(result.measures[measure], factor, "third")],
    })),
  });
}

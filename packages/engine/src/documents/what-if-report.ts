// Several what-ifs next to each other. They must share their input, settings and seed, but not their methods or runs.
import type { Warned } from "../locales/warnings.js";
import type { MethodName } from "../solve/contract/names.js";
import type { ArmResult, Estimates } from "../tasks/simulation/outcome-tallies.js";
import type { Simulation } from "../tasks/simulation/simulate.js";
import { sentences } from "./caveats.js";
import { barChart, dataTable } from "./charts.js";
import { html, type Markup } from "./markup.js";
import { scaleOf, simulatedMeasures } from "./measures.js";
import { reportPage } from "./page.js";
import { simulationCaveats } from "./simulation-report.js";
import type { StudyMeasure, StudyWords } from "./study-figures.js";
import {
  CHARTED,
  estimateBar,
  estimateCell,
  formatMeasure,
  levelTable,
  titleOf,
} from "./study-figures.js";

export interface NamedWhatIf {
  readonly name: string;
  readonly simulation: Simulation;
}

interface UnderMethod {
  readonly method: MethodName;
  /** From the what-if with the most runs. */
  readonly asItIs: ArmResult;
  readonly changed: readonly { name: string; result: ArmResult; difference: Estimates }[];
}

export function whatIfsPage(whatIfs: readonly NamedWhatIf[], words: StudyWords): string {
  const all = together(whatIfs);
  const changes = whatIfs.map(
    ({ name, simulation }) => html`<li><b>${name}</b>: ${words.whatIfChanges(simulation)}</li>`,
  );
  const byLevel =
    all.results[0].byLevel.length > 0 &&
    html`<h2>${words.byLevel}</h2>${CHARTED.map((measure) => whatIfsByLevel(whatIfs, measure, words))}`;
  return reportPage(words, {
    title: words.whatIfsTitle,
    lead: sentences(words.origin, words.simulationLead(all), simulationCaveats(all, words)),
    body: html`<ul class="rules">${changes}</ul><h2>${words.outcomes}</h2>${whatIfsFigures(whatIfs, words)}${byLevel}`,
    notes: all,
  });
}

/** The longest simulation with the results and warnings of all, for what is said of them as a whole. */
export function together(whatIfs: readonly NamedWhatIf[]): Simulation {
  const simulations = longestFirst(whatIfs);
  return {
    ...simulations[0],
    whatIf: undefined,
    completeList: simulations.find(({ completeList }) => completeList)?.completeList,
    results: simulations.flatMap(({ results }) => results),
    ...distinctWarnings(simulations),
  };
}

export function whatIfsFigures(whatIfs: readonly NamedWhatIf[], words: StudyWords): Markup {
  const methods = byMethod(whatIfs);
  const tables = methods.map(({ method, asItIs, changed }) =>
    dataTable(
      titleOf(method, words),
      [words.whichMeasure, words.asItIs, ...changed.map(({ name }) => name)],
      simulatedMeasures({
        ...together(whatIfs),
        results: [asItIs, ...changed.map(({ result }) => result)],
      }).map((measure) => [
        words.simulatedMeasure(measure),
        estimateCell(asItIs.measures, measure, words),
        ...changed.map(({ result, difference }) => {
          const { mean } = formatMeasure(result.measures, measure, words);
          const change = formatMeasure(difference, measure, words, true);
          return html`${mean}<small>${sentences(change.mean, change.margin)}</small>`;
        }),
      ]),
    ),
  );
  return html`<p class="aside">${words.whatIfsNote}</p><div class="abreast">${tables}</div><div class="pair">${CHARTED.map((measure) => changeChart(methods, measure, words))}</div>`;
}

export function whatIfsByLevel(
  whatIfs: readonly NamedWhatIf[],
  measure: StudyMeasure,
  words: StudyWords,
): Markup {
  const tables = byMethod(whatIfs).map(({ method, asItIs, changed }) =>
    levelTable(
      [[words.asItIs, asItIs], ...changed.map(({ name, result }) => [name, result] as const)],
      measure,
      words,
      `${titleOf(method, words)}: ${words.simulatedMeasure(measure)}`,
    ),
  );
  return html`${tables}`;
}

function changeChart(
  methods: readonly UnderMethod[],
  measure: StudyMeasure,
  words: StudyWords,
): Markup {
  const scale = scaleOf(measure, "simulation");
  return barChart(words, {
    title: words.simulatedMeasure(measure),
    note: measure === "meanRank" ? words.rankOfPlacedOnly : undefined,
    headers: [words.whatIf, words.change],
    axisLabel: scale.factor === 1 ? words.change : words.changeInPoints,
    isSigned: true,
    rows: methods.flatMap(({ method, changed }) =>
      changed.map(({ name, difference }) => ({
        label: name,
        details: methods.length > 1 ? [titleOf(method, words)] : [],
        figures: [formatMeasure(difference, measure, words, true).mean],
        bars: [estimateBar(difference[measure], scale.factor, "third")],
      })),
    ),
  });
}

function byMethod(whatIfs: readonly NamedWhatIf[]): UnderMethod[] {
  const unchanged = longestFirst(whatIfs).flatMap(({ results }) =>
    results.filter(({ changed }) => !changed),
  );
  const methods = whatIfs.flatMap(({ simulation }) =>
    simulation.results.map(({ method }) => method),
  );
  return [...new Set(methods)].map((method) => {
    const isOwn = (arm: Pick<ArmResult, "method" | "changed">): boolean =>
      arm.changed && arm.method === method;
    return {
      method,
      asItIs: unchanged.find((result) => result.method === method) as ArmResult,
      changed: whatIfs.flatMap(({ name, simulation }) => {
        const result = simulation.results.find(isOwn);
        const difference = simulation.differences.find(isOwn)?.measures;
        return result && difference ? { name, result, difference } : [];
      }),
    };
  });
}

function longestFirst(whatIfs: readonly NamedWhatIf[]): Simulation[] {
  return whatIfs.map(({ simulation }) => simulation).sort((one, other) => other.runs - one.runs);
}

function distinctWarnings(all: readonly Warned[]): Warned {
  const codes = new Map(
    all.flatMap(({ warnings, warningCodes }) =>
      warnings.map(
        (text, index) =>
          [text, warningCodes?.[index] ?? { code: "stored-warning", params: { text } }] as const,
      ),
    ),
  );
  return { warnings: [...codes.keys()], warningCodes: [...codes.values()] };
}

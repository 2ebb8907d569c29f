import type { Generation } from "../solve/contract/evolution.js";
import { figure, type LineChart, lineChart, type Tone } from "./charts.js";
import { phasesOf } from "./convergence.js";
import type { Language } from "./language.js";
import { html, type Markup } from "./markup.js";

type Line = LineChart["lines"][number];

export function convergenceCharts(history: readonly Generation[], words: Language): Markup {
  const { placing, lowering } = phasesOf(history);
  const showsCost = lowering.length > 1 || placing.length === 0;
  return html`${placing.length > 0 && placingChart(placing, words)}${showsCost && costChart(lowering, words)}`;
}

function placingChart(phase: readonly Generation[], words: Language): Markup {
  const [first, last] = [phase[0], phase[phase.length - 1]];
  const { boundUnplaced } = last;
  return lineChart(words, {
    title: words.placingTitle,
    note: words.placingNote({
      first,
      last,
      reached: (phase.find(({ unplaced }) => unplaced === last.unplaced) as Generation).generation,
    }),
    xLabel: words.generation,
    yLabel: words.students,
    lines: [
      ...(boundUnplaced === undefined
        ? []
        : [line(phase, words.lowerBound, "second", () => boundUnplaced)]),
      line(phase, words.best, "main", ({ unplaced }) => unplaced),
    ],
  });
}

function costChart(phase: readonly Generation[], words: Language): Markup {
  const [first, last] = [phase[0], phase[phase.length - 1]];
  // The bound and the mean compare with the best only where they are of allocations that place as many.
  const withBound =
    last.unplaced === (last.boundUnplaced ?? last.unplaced) && last.cost >= last.bound;
  if (first.generation === last.generation)
    return figure(
      words.convergenceTitle,
      words.noConvergence({ last, withBound }),
      undefined,
      html``,
    );
  const withMean = phase.every(({ meanCost, cost }) => meanCost >= cost);
  return lineChart(words, {
    title: words.convergenceTitle,
    note: words.convergenceNote({ first, last, withBound }),
    xLabel: words.generation,
    yLabel: words.measure("cost"),
    lines: [
      ...(withMean ? [line(phase, words.populationMean, "quiet", ({ meanCost }) => meanCost)] : []),
      ...(withBound ? [line(phase, words.lowerBound, "second", ({ bound }) => bound)] : []),
      line(phase, words.best, "main", ({ cost }) => cost),
    ],
  });
}

function line(
  phase: readonly Generation[],
  name: string,
  tone: Tone,
  value: (point: Generation) => number,
): Line {
  return { name, tone, points: phase.map((point) => [point.generation, value(point)]) };
}

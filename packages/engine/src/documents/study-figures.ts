// What the figures of simulations, what-ifs and strategy tests have in common.
import type { Estimate } from "../base/interval.js";
import type { MethodName } from "../solve/contract/names.js";
import { REGISTRY } from "../solve/runner/registry.js";
import type { ArmResult, Estimates } from "../tasks/simulation/outcome-tallies.js";
import { type Bar, dataTable, type Tone } from "./charts.js";
import { formatEstimate } from "./estimate.js";
import type { Language } from "./language.js";
import { html, type Markup } from "./markup.js";
import { scaleOf } from "./measures.js";

export type StudyMeasure = keyof Estimates;

/** A language, with what a front end knows beside a study's result. */
export interface StudyWords extends Language {
  /** What to call the methods, in place of their names. */
  readonly titles?: Readonly<Partial<Record<MethodName, string>>>;
  /** Whether the lists were generated, which a result does not always tell. */
  readonly isSynthetic?: boolean;
  /** Sentences on the input and the settings, for a report. */
  readonly origin?: string;
}

export const CHARTED: readonly StudyMeasure[] = ["top1", "top3", "meanRank", "unplaced"];

export function titleOf(method: MethodName, { titles }: StudyWords): string {
  return titles?.[method] ?? method;
}

/** In a sentence, a title needs quotes. */
export function quotedTitle(method: MethodName, { titles }: StudyWords): string {
  return titles?.[method] === undefined ? method : `‘${titles[method]}’`;
}

export function describeGaming(
  used: readonly { readonly method: MethodName }[],
  words: StudyWords,
): string | undefined {
  const methods = [...new Set(used.map(({ method }) => method))]
    .filter((method) => !REGISTRY[method].strategyProof)
    .map((method) => quotedTitle(method, words));
  return methods.length > 0 ? words.mayBeGamed(methods) : undefined;
}

/** A mean and its margin, each at the scale of its measure. */
export function formatMeasure(
  estimates: Estimates,
  measure: StudyMeasure,
  words: Language,
  signed = false,
): { mean: string; margin: string } {
  return formatEstimate(estimates[measure] ?? null, scaleOf(measure, "simulation"), words, signed);
}

/** The mean, with its margin under it. */
export function estimateCell(
  estimates: Estimates,
  measure: StudyMeasure,
  words: Language,
  signed: boolean = false,
): Markup {
  const { mean, margin } = formatMeasure(estimates, measure, words, signed);
  return html`${mean}<small>${margin}</small>`;
}

export function estimateBar(
  estimate: Estimate | null | undefined,
  factor: number,
  tone: Tone,
): Bar {
  const mean = estimate?.mean ?? 0;
  const range = [(estimate?.low ?? mean) * factor, (estimate?.high ?? mean) * factor] as const;
  return { value: mean * factor, range, tone };
}

/** One measure, with a row for each level and the results side by side. They must be of the same students. */
export function levelTable(
  columns: readonly (readonly [title: string, result: ArmResult])[],
  measure: StudyMeasure,
  words: Language,
  title: string = words.simulatedMeasure(measure),
): Markup {
  return dataTable(
    title,
    [words.level, ...columns.map(([title]) => title)],
    columns[0][1].byLevel.map(({ level }, row) => [
      level ?? words.noLevel,
      ...columns.map(([, { byLevel }]) => estimateCell(byLevel[row].measures, measure, words)),
    ]),
  );
}

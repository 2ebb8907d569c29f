import type { Input } from "../model/input.js";
import { schoolFill } from "../solve/audit/school-fill.js";
import { withSchoolRules } from "../solve/audit/school-rules.js";
import type { LanguageOptions } from "../solve/options/language-options.js";
import { REGISTRY } from "../solve/runner/registry.js";
import type { Result } from "../tasks/allocate.js";
import {
  byDemand,
  describeDemand,
  fillChart,
  ranksChart,
  summaryFigures,
} from "./allocation-figures.js";
import { sentences } from "./caveats.js";
import { convergenceCharts } from "./convergence-charts.js";
import type { Language } from "./language.js";
import { html } from "./markup.js";
import { reportPage } from "./page.js";
import { wordsFor } from "./words.js";

export function allocationPage(
  input: Input,
  { allocation, summary, history }: Result,
  words: Language,
): string {
  const { method, seed, options } = summary;
  const fills = byDemand(withSchoolRules(input, schoolFill(input, allocation)));
  const size = { students: input.students.length, schools: input.schools.length };
  return reportPage(words, {
    title: words.allocationTitle,
    lead: sentences(
      words.allocationLead({ ...size, method, seed }),
      words.methodDescription(method, REGISTRY[method].description),
      summary.update && words.isUpdate,
    ),
    body: html`${summaryFigures(summary, words)}
<h2>${words.students}</h2><div class="pair">${ranksChart(summary, words)}${history && summary.evolution?.fitness === undefined && convergenceCharts(history, words)}</div>
<h2>${words.schools}</h2>${fillChart(fills, describeDemand(fills, words), words)}
<h2>${words.settings}</h2><p class="lead">${words.settingsList(options)}</p>`,
    notes: summary,
  });
}

/** One printable HTML page about an allocation. It loads nothing, and lists no student. */
export function allocationReport(input: Input, result: Result, options?: LanguageOptions): string {
  return allocationPage(input, result, wordsFor(options).report);
}

import type { Input } from "../model/input.js";
import { schoolFill } from "../solve/audit/school-fill.js";
import { withSchoolRules } from "../solve/audit/school-rules.js";
import type { LanguageOptions } from "../solve/options/language-options.js";
import { REGISTRY } from "../solve/runner/registry.js";
import type { Comparison } from "../tasks/compare/types.js";
import { byDemand, describeDemand, fillChart } from "./allocation-figures.js";
import { describeCompleteLists, sentences } from "./caveats.js";
import { comparisonFigures } from "./comparison-figures.js";
import { convergenceCharts } from "./convergence-charts.js";
import type { Language } from "./language.js";
import { html } from "./markup.js";
import { reportPage } from "./page.js";
import { comparisonVerdict } from "./verdict.js";
import { wordsFor } from "./words.js";

export function comparisonPage(input: Input, comparison: Comparison, words: Language): string {
  const { methods, draws, seed } = comparison;
  const [first] = methods;
  const fills = byDemand(
    withSchoolRules(
      input,
      schoolFill(input, []).map((fill, school) => ({
        ...fill,
        placed: first.placedBySchool[school],
      })),
    ),
  );
  const history = methods.find((row) => row.history)?.history;
  const names = [...new Set(methods.map(({ method }) => method))];
  const size = { students: input.students.length, schools: input.schools.length };
  return reportPage(words, {
    title: words.comparisonTitle,
    verdict: comparisonVerdict(comparison, words),
    lead: sentences(
      words.comparisonLead({ ...size, draws, seed }),
      describeCompleteLists(comparison, words),
    ),
    body: html`<h2>${words.outcomes}</h2>${comparisonFigures(comparison, words)}
<h2>${words.theMethods}</h2><ul>${names.map((method) => html`<li><b>${method}.</b> ${words.methodDescription(method, REGISTRY[method].description)}</li>`)}</ul>
${history && html`<div class="pair">${convergenceCharts(history, words)}</div>`}
<h2>${words.schools}</h2>${fillChart(fills, describeDemand(fills, words, first.method), words)}`,
    notes: comparison,
  });
}

/** One printable HTML page that sets methods side by side. */
export function comparisonReport(
  input: Input,
  comparison: Comparison,
  options?: LanguageOptions,
): string {
  return comparisonPage(input, comparison, wordsFor(options).report);
}

import type { InputProblem } from "@schoolmatch/engine";
import { withRemedy } from "@schoolmatch/engine/private/problems";
import { countOf, formatCount, spellOption } from "@schoolmatch/engine/private/words";
import { html, nothing, type TemplateResult } from "lit";
import type { ShownProblem } from "./errors.js";
import { PAGE_REMEDIES } from "./problems.js";

const FEW_WARNINGS = 4;

export function problemList(problems: readonly ShownProblem[]): TemplateResult | typeof nothing {
  if (problems.length === 0) return nothing;
  const where = ({ file, row, option }: InputProblem): string =>
    [file, row === undefined ? "" : `row ${formatCount(row)}`, option ? spellOption(option) : ""]
      .filter(Boolean)
      .join(", ");
  return html`<div class="problems">
    <p role="alert"><b>${countOf(problems.length, "problem")} to solve first</b></p>
    <ul tabindex="0" aria-label="Problems">
      ${problems.map((problem) => html`<li><span class="where">${where(problem)}</span><span>${problem.cause} <span class="muted">${withRemedy(problem, PAGE_REMEDIES).remedy}</span></span></li>`)}
    </ul>
  </div>${understoodList(problems[0].understood)}${warningList(problems[0].warnings ?? [])}`;
}

export function understoodList(sentences: readonly string[] = []): TemplateResult {
  return html`${sentences.map((sentence) => html`<p class="muted understood">${sentence}</p>`)}`;
}

export function warningList(warnings: readonly string[]): TemplateResult {
  const notes = warnings.map((warning) => html`<p class="note">${warning}</p>`);
  if (warnings.length <= FEW_WARNINGS) return html`${notes}`;
  return html`<details><summary>${countOf(warnings.length, "note")} to check</summary>${notes}</details>`;
}

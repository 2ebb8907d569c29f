import type { InputProblem } from "@schoolmatch/engine";
import { FOUND_SCHOOLS } from "@schoolmatch/engine/private/editing";
import type { Notice } from "@schoolmatch/engine/private/language";
import { html, nothing, type TemplateResult } from "lit";
import { say } from "./input/texts/step.js";
import { texts, words } from "./language.js";
import { FIELDS } from "./method/field-words.js";
import { reworded } from "./problems.js";
import { STUDY_FIELDS } from "./studies/field-words.js";

const FEW_NOTES = 2;

const T = texts(
  {
    problems: "Problems",
    toSolve: (count: number) =>
      `${words().report.count(count)} ${count === 1 ? "problem" : "problems"} to solve first`,
    warning: "Warning:",
    notes: (count: number) => `${words().report.count(count)} notes`,
  },
  {
    problems: "Problemen",
    toSolve: (count: number) =>
      `Los eerst ${count === 1 ? "dit probleem" : `deze ${words().report.count(count)} problemen`} op`,
    warning: "Let op:",
    notes: (count: number) => `${words().report.count(count)} opmerkingen`,
  },
);

export function problemList(problems: readonly InputProblem[]): TemplateResult | typeof nothing {
  if (problems.length === 0) return nothing;
  const shown = words().problems(problems).map(reworded);
  return html`<div class="problems">
    <p role="alert"><b>${T.toSolve(shown.length)}</b></p>
    <ul tabindex="0" aria-label=${T.problems}>
      ${shown.map((problem) => html`<li><span class="where">${whereOf(problem)}</span><span>${problem.cause} <span class="muted">${problem.remedy}</span></span></li>`)}
    </ul>
  </div>`;
}

/** An option goes by the label of its field. */
function whereOf({ file, row, option }: InputProblem): string {
  if (file === FOUND_SCHOOLS) return say.contents.schools;
  const label =
    FIELDS[option as keyof typeof FIELDS]?.[0] ?? STUDY_FIELDS[option as keyof typeof STUDY_FIELDS];
  return words().location({ file, row }) || (label ?? "");
}

export function warning(content: unknown): TemplateResult {
  return html`<div class="warning"><b>${T.warning}</b> ${content}</div>`;
}

/** Warnings first, and always in sight. */
export function noticeList(notices: readonly Notice[]): TemplateResult {
  const ofWeight = (wanted: Notice["weight"]): string[] =>
    notices.filter(({ weight }) => weight === wanted).map(({ text }) => text);
  const notes = ofWeight("note").map((text) => html`<p class="aside">${text}</p>`);
  return html`${ofWeight("warning").map(warning)}${notes.length > FEW_NOTES ? html`<details><summary>${T.notes(notes.length)}</summary>${notes}</details>` : notes}`;
}

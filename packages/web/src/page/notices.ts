import type { InputProblem } from "@schoolmatch/engine";
import { FOUND_SCHOOLS } from "@schoolmatch/engine/private/editing";
import type { Notice } from "@schoolmatch/engine/private/language";
import { sayIfKnown } from "@schoolmatch/engine/private/problems";
import { html, nothing, type TemplateResult } from "lit";
import { T, textOf, words } from "./language.js";

const FEW_NOTES = 2;

export function problemList(problems: readonly InputProblem[]): TemplateResult | typeof nothing {
  if (problems.length === 0) return nothing;
  const shown = words().problems(problems).map(reworded);
  return html`<div class="problems">
    <p role="alert"><b>${T.notices.toSolve(shown.length)}</b></p>
    <ul tabindex="0" aria-label=${T.notices.problems}>
      ${shown.map((problem) => html`<li><span class="where">${whereOf(problem)}</span><span>${problem.cause} <span class="muted">${problem.remedy}</span></span></li>`)}
    </ul>
  </div>`;
}

/** One of the page's own in the page's language. Any other stays as it is. */
function reworded(problem: InputProblem): InputProblem {
  const [cause, remedy] = sayIfKnown(T.problems, problem) ?? [problem.cause, problem.remedy];
  return { ...problem, cause, remedy };
}

/** An option goes by the label of its field. */
function whereOf({ file, row, option = "" }: InputProblem): string {
  if (file === FOUND_SCHOOLS) return T.input.contents.schools;
  const label = textOf(T.fields, option)?.[0] ?? textOf(T.studyFields, option);
  return words().location({ file, row }) || (label ?? "");
}

export function warning(content: unknown): TemplateResult {
  return html`<div class="warning"><b>${T.notices.warning}</b> ${content}</div>`;
}

/** Warnings first, and always in sight. */
export function noticeList(notices: readonly Notice[]): TemplateResult {
  const ofWeight = (wanted: Notice["weight"]): string[] =>
    notices.filter(({ weight }) => weight === wanted).map(({ text }) => text);
  const notes = ofWeight("note").map((text) => html`<p class="aside">${text}</p>`);
  return html`${ofWeight("warning").map(warning)}${notes.length > FEW_NOTES ? html`<details><summary>${T.notices.notes(notes.length)}</summary>${notes}</details>` : notes}`;
}

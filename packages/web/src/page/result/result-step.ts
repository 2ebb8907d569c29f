import type { Summary } from "@schoolmatch/engine";
import { convergenceCharts, ranksChart, summaryFigures } from "@schoolmatch/engine/private/charts";
import { describeOverCapacity, describeRules } from "@schoolmatch/engine/private/words";
import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { T, words } from "../language.js";
import { fitsSettings } from "../method/settings.js";
import { noticeList, warning } from "../notices.js";
import { StateElement, state } from "../state.js";
import { Tabs } from "../tabs.js";
import type { RunView } from "../types.js";

export class ResultStep extends StateElement {
  private readonly tabs = new Tabs(this, "result");
  private shown: number | undefined;

  protected override willUpdate(): void {
    if (state.run?.id !== this.shown)
      this.tabs.chosen = state.run?.changes === undefined ? "students" : "changes";
  }

  protected override updated(): void {
    const id = state.run?.id;
    if (id === this.shown) return;
    this.shown = id;
    // Not while a project is being opened, since step 1 is about to change its height.
    if (id === undefined || !state.facts) return;
    this.querySelector("h2")?.focus({ preventScroll: true });
    this.scrollIntoView();
  }

  protected override render(): TemplateResult {
    const { run } = state;
    const stale = run && whyStale(run);
    return html`<section class="card" aria-labelledby="step-3">
      <h2 id="step-3" tabindex="-1"><span class="number ${run ? "" : "waiting"}">3</span>${T.result.title}${stale ? html`<span class="tag second">${stale === T.result.settingsOfDraw ? T.result.differs : T.result.stale}</span>` : nothing}</h2>
      <div role="status">${stale ? warning(stale) : nothing}</div>
      ${run ? keyed(run.id, this.result(run)) : html`<p class="muted">${T.result.waiting}</p>`}
    </section>`;
  }

  private result(run: RunView): TemplateResult {
    const { summary, changes, hasWaitingLists } = run;
    const panels = {
      students: html`<schoolmatch-students-panel></schoolmatch-students-panel>`,
      changes:
        changes !== undefined && html`<schoolmatch-changes-panel></schoolmatch-changes-panel>`,
      schools: html`<schoolmatch-schools-panel></schoolmatch-schools-panel>`,
      waitingLists:
        hasWaitingLists &&
        html`<schoolmatch-waiting-panel .isShown=${this.tabs.chosen === "waitingLists"}></schoolmatch-waiting-panel>`,
      figures: figures(run),
    };
    return html`<p class="headline"><b>${T.result.placed(summary)}</b> ${T.result.shares(summary)}</p>
      <p class="muted">${T.result.method}: ${T.methods[summary.method][0]} <code>${summary.method}</code>. ${T.result.seed}: <code>${summary.seed}</code>. ${changes === undefined ? "" : T.result.updated}</p>
      ${alarms(summary).map(warning)} ${noticeList(words().notices(summary))}
      <schoolmatch-names-key .messages=${summary.warningCodes}></schoolmatch-names-key>
      ${this.tabs.render(T.result.details, T.result, panels)}
      <h3 class="subhead controls">${T.result.downloads}</h3>
      <schoolmatch-downloads-panel></schoolmatch-downloads-panel>`;
  }
}

function whyStale({ fitsInput, asked, summary }: RunView): string | undefined {
  const { facts, settings } = state;
  if (!facts) return T.result.noInput;
  if (!fitsInput) return T.result.otherInput;
  if (fitsSettings(settings, facts, asked, summary.seed)) return undefined;
  return summary.update ? T.result.settingsOfDraw : T.result.otherSettings;
}

/** What must not wait behind a tab. */
function alarms(summary: Summary): string[] {
  const { report } = words();
  const { rules, splitTwins, evolution } = summary;
  return [
    rules?.closedSchools?.length ? describeRules(summary, report).closed : undefined,
    splitTwins.length > 0 ? report.twinsSplit(splitTwins.length) : undefined,
    describeOverCapacity(summary, report),
    evolution?.cutAtStep === undefined ? undefined : report.cutShort,
  ].filter((text) => text !== undefined);
}

/** The engine's report code escapes all users' text. */
function figures({ summary, history }: RunView): TemplateResult {
  const { report } = words();
  const charts =
    ranksChart(summary, report).text + (history ? convergenceCharts(history, report).text : "");
  return html`${unsafeHTML(summaryFigures(summary, report).text)}<div class="pair">${unsafeHTML(charts)}</div>`;
}

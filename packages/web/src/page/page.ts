import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { workerFailed } from "./engine.js";
import { problemList } from "./notices.js";
import { PageElement } from "./page-element.js";
import { pageProblem } from "./problems.js";
import type { Overview, RunView } from "./types.js";

export class Page extends PageElement {
  static override properties: PropertyDeclarations = {
    overview: { state: true },
    view: { state: true },
    broken: { state: true },
  };

  private overview: Overview | null = null;
  private view: RunView | null = null;
  private broken = false;

  override async connectedCallback(): Promise<void> {
    super.connectedCallback();
    await workerFailed;
    this.broken = true;
  }

  protected override render(): TemplateResult {
    if (this.broken)
      return html`<div class="card">${problemList([pageProblem({ code: "no-worker", params: {} })])}</div>`;
    return html`
      <schoolmatch-input-step @overview=${this.takeOverview}></schoolmatch-input-step>
      <schoolmatch-method-step .overview=${this.overview} @result=${this.takeResult}></schoolmatch-method-step>
      <schoolmatch-result-step .overview=${this.overview} .view=${this.view}></schoolmatch-result-step>
      ${this.overview ? html`<schoolmatch-compare-step></schoolmatch-compare-step>` : nothing}
      <schoolmatch-bench-panel></schoolmatch-bench-panel>`;
  }

  private takeOverview({ detail }: CustomEvent<Overview | null>): void {
    this.overview = detail;
    this.view = null;
  }

  private takeResult({ detail }: CustomEvent<RunView>): void {
    this.view = detail;
  }
}

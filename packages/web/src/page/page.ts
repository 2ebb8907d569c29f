import type { Draft } from "@schoolmatch/engine/private/editing";
import { LANGUAGE_TAGS, wordsIn } from "@schoolmatch/engine/private/language";
import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { session, workerFailed } from "./engine.js";
import type { InputStep } from "./input/input-step.js";
import { setLanguage, T, words } from "./language.js";
import { problemList } from "./notices.js";
import type { PageElement } from "./page-element.js";
import { pageProblem } from "./problems.js";
import type { ProjectBar } from "./project/project-bar.js";
import { change, StateElement, state } from "./state.js";
import { VIEWS } from "./view.js";

const MS_BEFORE_UNUSABLE = 400;

export class Page extends StateElement {
  private isBroken = false;
  private readings = 0;
  /** The view is made when it is first opened, and then stays, so that its studies go on. */
  private hasSimulated = false;

  override async connectedCallback(): Promise<void> {
    super.connectedCallback();
    await workerFailed;
    this.isBroken = true;
    this.requestUpdate();
  }

  protected override willUpdate(): void {
    document.title = T.page[state.view].tab;
    this.hasSimulated ||= state.view === "simulate";
    document.documentElement.lang = words().tag;
  }

  protected override render(): TemplateResult {
    return html`<header>
        <div class="top">
          <p class="brand"><img src="./icon.svg" alt="" width="32" height="32" />schoolmatch</p>
          <nav class="controls" aria-label=${T.page.views}>
            ${VIEWS.map((view) => html`<a href="#${view}" aria-current=${view === state.view ? "page" : nothing}>${T.page[view].link}</a>`)}
          </nav>
          <div class="chips controls" role="group" aria-label=${T.page.language}>
            ${LANGUAGE_TAGS.map((tag) => html`<button type="button" lang=${tag} aria-pressed=${tag === words().tag} @click=${() => setLanguage(tag)}>${wordsIn(tag).name}</button>`)}
          </div>
        </div>
        <h1 class="controls">${T.page[state.view].title}</h1>
        <p class="controls">${T.page.lead}</p>
      </header>
      <main>${this.isBroken ? html`<div class="card">${problemList([pageProblem({ code: "no-worker", params: {} })])}</div>` : this.views()}</main>
      <footer class="controls"><p>${T.page.licence} <a href="./widgets.html">${T.page.widgets}</a></p></footer>`;
  }

  private views(): TemplateResult {
    const toStepOne = ({ detail }: CustomEvent<File[]>): void =>
      this.querySelector<InputStep>("schoolmatch-input-step")?.add(detail);
    return html`<schoolmatch-project-bar></schoolmatch-project-bar>
      <div ?hidden=${state.view !== "allocate"}>${this.steps()}</div>
      ${this.hasSimulated ? keyed(state.projectsOpened, html`<schoolmatch-studies-view ?hidden=${state.view !== "simulate"} @others=${toStepOne}></schoolmatch-studies-view>`) : nothing}`;
  }

  private steps(): TemplateResult {
    return html`<schoolmatch-input-step class="controls" .draft=${state.draft} @draft=${({ detail }: CustomEvent<Draft>) => change({ draft: detail })} @loaded=${this.look} @stored=${this.route}></schoolmatch-input-step>
      <schoolmatch-method-step></schoolmatch-method-step>
      <schoolmatch-result-step></schoolmatch-result-step>
      <schoolmatch-update-step></schoolmatch-update-step>
      <schoolmatch-receipt-panel></schoolmatch-receipt-panel>
      <schoolmatch-bench-panel></schoolmatch-bench-panel>`;
  }

  private async look({ detail: isUsable }: CustomEvent<boolean>): Promise<void> {
    const reading = ++this.readings;
    // Most edits are read again at once, and the later steps should not flash.
    if (!isUsable) await new Promise((resume) => setTimeout(resume, MS_BEFORE_UNUSABLE));
    const seen = isUsable ? await session.look() : { facts: undefined };
    if (reading === this.readings) change(seen);
  }

  /** One of our own files was dropped. */
  private route({ detail: { kind, file } }: CustomEvent<{ kind: string; file: File }>): void {
    if (kind === "project") {
      this.querySelector<ProjectBar>("schoolmatch-project-bar")?.open(file);
      return;
    }
    const { published, toCheck } = state;
    change({ published: { ...published, [kind]: file }, toCheck: { ...toCheck, [kind]: file } });
    // Step 1 goes on showing its own files, so the page must show where this one went.
    const target = this.querySelector<PageElement>(
      kind === "receipt" ? "schoolmatch-receipt-panel" : "schoolmatch-update-step",
    );
    target?.updateComplete.then(() => {
      target.querySelector<HTMLElement>("h2, summary")?.focus({ preventScroll: true });
      target.scrollIntoView();
    });
  }
}

import { LANGUAGE_TAGS } from "@schoolmatch/engine/private/language";
import { html, type TemplateResult } from "lit";
import { session, workerFailed } from "./engine.js";
import type { Draft } from "./input/draft.js";
import { setLanguage, texts, words } from "./language.js";
import { problemList } from "./notices.js";
import type { PageElement } from "./page-element.js";
import { pageProblem } from "./problems.js";
import type { ProjectBar } from "./project/project-bar.js";
import { change, StateElement, state } from "./state.js";

const MS_BEFORE_UNUSABLE = 400;
const LANGUAGE_NAMES = { en: "English", nl: "Nederlands" } as const;

const T = texts(
  {
    tab: "schoolmatch: assign students to schools",
    title: "Assign students to schools from their ranked lists",
    lead: "Everything happens in this browser. Your files are not uploaded anywhere.",
    language: "Language",
    licence: "Open source, under the MIT licence.",
    widgets: "Widgets for your own site",
  },
  {
    tab: "schoolmatch: leerlingen indelen",
    title: "Deel leerlingen in op basis van hun voorkeurslijsten",
    lead: "Alles gebeurt in deze browser. Uw bestanden worden nergens heen gestuurd.",
    language: "Taal",
    licence: "Open source, onder de MIT-licentie.",
    widgets: "Widgets voor uw eigen website",
  },
);

export class Page extends StateElement {
  private isBroken = false;
  private readings = 0;

  override async connectedCallback(): Promise<void> {
    super.connectedCallback();
    await workerFailed;
    this.isBroken = true;
    this.requestUpdate();
  }

  protected override willUpdate(): void {
    document.title = T.tab;
    document.documentElement.lang = words().tag;
  }

  protected override render(): TemplateResult {
    return html`<header>
        <div class="top">
          <p class="brand"><img src="./icon.svg" alt="" width="32" height="32" />schoolmatch</p>
          <div class="chips controls" role="group" aria-label=${T.language}>
            ${LANGUAGE_TAGS.map((tag) => html`<button type="button" lang=${tag} aria-pressed=${tag === words().tag} @click=${() => setLanguage(tag)}>${LANGUAGE_NAMES[tag]}</button>`)}
          </div>
        </div>
        <h1 class="controls">${T.title}</h1>
        <p class="controls">${T.lead}</p>
      </header>
      <main>${this.isBroken ? html`<div class="card">${problemList([pageProblem({ code: "no-worker", params: {} })])}</div>` : this.steps()}</main>
      <footer class="controls"><p>${T.licence} <a href="./widgets.html">${T.widgets}</a></p></footer>`;
  }

  private steps(): TemplateResult {
    return html`<schoolmatch-project-bar></schoolmatch-project-bar>
      <schoolmatch-input-step class="controls" .draft=${state.draft} @draft=${({ detail }: CustomEvent<Draft>) => change({ draft: detail })} @loaded=${this.look} @stored=${this.route}></schoolmatch-input-step>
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

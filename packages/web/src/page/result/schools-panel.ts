import { html, nothing, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { session } from "../engine.js";
import { Job } from "../job.js";
import { T, words } from "../language.js";
import { problemList } from "../notices.js";
import { enteredText, field, PageElement } from "../page-element.js";
import type { ResultSession } from "../work/result-session.js";

const FIRST_SCHOOLS = 15;
const MORE_SCHOOLS = 200;

export class SchoolsPanel extends PageElement {
  private search = "";
  private most = FIRST_SCHOOLS;
  private readonly listing = new Job<Awaited<ReturnType<ResultSession["schools"]>>>(this);

  protected override willUpdate(): void {
    if (this.listing.isOutOfDate(words().tag)) this.list(this.search, this.most);
  }

  protected override render(): TemplateResult {
    const { chart = "", shown = 0, found } = this.listing.value ?? {};
    const more = html`<button type="button" class="controls" @click=${() => this.list(this.search, shown + MORE_SCHOOLS)}>${T.schools.more}</button>`;
    return html`<div class="fields controls">
        ${field(T.schools.search, html`<input type="search" @input=${(event: Event) => this.list(enteredText(event), FIRST_SCHOOLS)} />`)}
      </div>
      ${problemList(this.listing.problems)} ${shown > 0 ? unsafeHTML(chart) : nothing}
      <div class="row">
        ${found !== undefined && shown < found ? more : nothing}
        <span class="muted" role="status">${found === undefined ? "" : found === 0 ? T.schools.none : T.schools.shown(words().report.count(shown), words().report.count(found))}</span>
      </div>`;
  }

  private list(search: string, most: number): void {
    Object.assign(this, { search, most });
    this.listing.run("", () => session.result.schools(words().tag, search, most));
  }
}

import { formatCount } from "@schoolmatch/engine/private/words";
import { html, nothing, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { session } from "./engine.js";
import { Job } from "./job.js";
import { problemList } from "./notices.js";
import { enteredText, PageElement } from "./page-element.js";
import type { Session } from "./session.js";

const FIRST_SCHOOLS = 15;
const MORE_SCHOOLS = 200;

export class SchoolsPanel extends PageElement {
  private search = "";
  private readonly listing = new Job<Awaited<ReturnType<Session["schools"]>>>(this);

  override connectedCallback(): void {
    super.connectedCallback();
    this.list("", FIRST_SCHOOLS);
  }

  protected override render(): TemplateResult {
    const { chart = "", shown = 0, found } = this.listing.value ?? {};
    const more = html`<button type="button" @click=${() => this.list(this.search, shown + MORE_SCHOOLS)}>Show more</button>`;
    return html`<div class="fields">
        <label class="field"><b>Find a school</b><input type="search" @input=${(event: Event) => this.list(enteredText(event), FIRST_SCHOOLS)} /></label>
      </div>
      ${problemList(this.listing.problems)} ${shown > 0 ? unsafeHTML(chart) : nothing}
      <div class="row">
        ${found !== undefined && shown < found ? more : nothing}
        <span class="muted" role="status">${found === undefined ? "" : found === 0 ? "No school has that in its name." : `${formatCount(shown)} of ${formatCount(found)} shown`}</span>
      </div>`;
  }

  private list(search: string, most: number): void {
    this.search = search;
    this.listing.run("", () => session.schools(search, most));
  }
}

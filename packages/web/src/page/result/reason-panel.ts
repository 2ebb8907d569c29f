import type { Explanation } from "@schoolmatch/engine";
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { session } from "../engine.js";
import { Job } from "../job.js";
import { T, words } from "../language.js";
import { PageElement } from "../page-element.js";
import { writeLetters } from "./write-letters.js";

/** Why one student is where they are. */
export class ReasonPanel extends PageElement {
  @property({ attribute: false }) student = "";
  private readonly lookup = new Job<Explanation>(this);
  private readonly writing = new Job<void>(this);

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("student")) return;
    this.lookup.clear();
    this.lookup.run(T.reasons.working, () => session.result.explain(this.student));
  }

  protected override render(): TemplateResult {
    const { value } = this.lookup;
    return html`${this.lookup.status()}
      <div role="status">${value ? describe(words().explanation(value)) : nothing}</div>
      <div class="row controls"><button type="button" @click=${() => writeLetters(this.writing, this.student, "print")}>${T.reasons.letter}</button></div>
      ${this.writing.status()}`;
  }
}

function describe({ school, rank, reason, refusals }: Explanation): TemplateResult {
  if (school === null && refusals.length === 0) return html`<p>${reason ?? T.reasons.noList}</p>`;
  return html`<ol class="reasons">
    ${refusals.map((refusal) => html`<li><b>${T.reasons.choice(refusal.rank)}: ${refusal.school}</b><span>${refusal.reason}</span></li>`)}
    ${school === null ? nothing : html`<li class="placed"><b>${T.reasons.choice(rank)}: ${school}</b><span>${reason ?? T.reasons.placed}</span></li>`}
  </ol>`;
}

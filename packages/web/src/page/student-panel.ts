import type { Explanation } from "@schoolmatch/engine";
import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { session } from "./engine.js";
import { Job } from "./job.js";
import { PageElement } from "./page-element.js";

export class StudentPanel extends PageElement {
  static override properties: PropertyDeclarations = { someIds: { attribute: false } };

  someIds: readonly string[] = [];
  private readonly lookup = new Job<Explanation>(this);

  protected override render(): TemplateResult {
    const { value } = this.lookup;
    return html`<form class="row" @submit=${this.submit}>
        <label class="field"><b>Look up a student, and read why</b><input name="student" required autocomplete="off" placeholder="such as ${this.someIds.join(" or ")}" /></label>
        <button type="submit">Look up</button>
      </form>
      ${this.lookup.status()}
      <div role="status">${value ? describe(value) : nothing}</div>`;
  }

  private submit(event: SubmitEvent): void {
    event.preventDefault();
    const student = String(new FormData(event.target as HTMLFormElement).get("student"));
    this.lookup.clear();
    this.lookup.run("Working out why…", () => session.explain(student));
  }
}

function describe({ student, school, rank, reason, refusals }: Explanation): TemplateResult {
  return html`<h3>${school === null ? `${student} has no seat` : `${student} goes to ${school}`}</h3>
    <ol class="reasons">
      ${refusals.map((refusal) => html`<li><b>Choice ${refusal.rank}: ${refusal.school}</b><span>${refusal.reason}</span></li>`)}
      ${school === null ? nothing : html`<li class="placed"><b>${rank === null ? "Not chosen" : `Choice ${rank}`}: ${school}</b><span>${reason ?? "Placed here."}</span></li>`}
    </ol>`;
}

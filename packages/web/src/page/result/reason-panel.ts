import type { Explanation } from "@schoolmatch/engine";
import {
  html,
  nothing,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from "lit";
import { session } from "../engine.js";
import { Job } from "../job.js";
import { texts, words } from "../language.js";
import { PageElement } from "../page-element.js";
import { writeLetters } from "./write-letters.js";

const T = texts(
  {
    working: "Working out why…",
    choice: (rank: number | null) => (rank === null ? "Not chosen" : `Choice ${rank}`),
    placed: "Placed here.",
    noList: "This student has no choices on their list.",
    letter: "Print this letter",
  },
  {
    working: "De reden opzoeken…",
    choice: (rank: number | null) => (rank === null ? "Niet gekozen" : `${rank}e voorkeur`),
    placed: "Hier geplaatst.",
    noList: "Deze leerling heeft geen voorkeuren opgegeven.",
    letter: "Deze brief afdrukken",
  },
);

/** Why one student is where they are. */
export class ReasonPanel extends PageElement {
  static override properties: PropertyDeclarations = { student: { attribute: false } };

  student = "";
  private readonly lookup = new Job<Explanation>(this);
  private readonly writing = new Job<void>(this);

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("student")) return;
    this.lookup.clear();
    this.lookup.run(T.working, () => session.result.explain(this.student));
  }

  protected override render(): TemplateResult {
    const { value } = this.lookup;
    return html`${this.lookup.status()}
      <div role="status">${value ? describe(words().explanation(value)) : nothing}</div>
      <div class="row controls"><button type="button" @click=${() => writeLetters(this.writing, this.student, "print")}>${T.letter}</button></div>
      ${this.writing.status()}`;
  }
}

function describe({ school, rank, reason, refusals }: Explanation): TemplateResult {
  if (school === null && refusals.length === 0) return html`<p>${reason ?? T.noList}</p>`;
  return html`<ol class="reasons">
    ${refusals.map((refusal) => html`<li><b>${T.choice(refusal.rank)}: ${refusal.school}</b><span>${refusal.reason}</span></li>`)}
    ${school === null ? nothing : html`<li class="placed"><b>${T.choice(rank)}: ${school}</b><span>${reason ?? T.placed}</span></li>`}
  </ol>`;
}

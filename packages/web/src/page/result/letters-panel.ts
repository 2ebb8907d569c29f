import { html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { session } from "../engine.js";
import { Job } from "../job.js";
import { T } from "../language.js";
import type { Letterhead } from "../method/settings.js";
import { enteredText, field, isChecked } from "../page-element.js";
import { changeSettings, StateElement, state } from "../state.js";
import type { Query, RunView } from "../types.js";
import { naming } from "./naming.js";
import { writeLetters } from "./write-letters.js";

export const CHANGED: Query = { search: "", filter: "changed", sort: "name", descending: false };

/** For the students whom a query finds. */
export class LettersPanel extends StateElement {
  @property({ attribute: false }) query!: Query;
  @property({ attribute: false }) count = 0;
  private readonly writing = new Job<void>(this);

  protected override render(): TemplateResult {
    const { writing, count } = this;
    const write = (form: "file" | "print") => (): unknown =>
      writing.step ?? writeLetters(writing, this.query, form);
    return html`<div class="controls" ?hidden=${count === 0}>
      <h3 class="subhead">${T.letters.title}</h3>
      <p class="muted">${this.query === CHANGED ? T.letters.leadOfChanges(count) : T.letters.lead(count)}</p>
      <div class="row">
        <button type="button" @click=${write("print")}>${T.letters.print}</button>
        <button type="button" @click=${write("file")}>${T.letters.download}</button>
        ${writing.step ? html`<button type="button" @click=${() => session.result.stopLetters()}>${T.letters.stop}</button>` : nothing}
      </div>
      ${writing.status()}
      <details><summary>${T.letters.more}</summary>${letterhead()}${state.run ? nameColumns(state.run) : nothing}</details>
    </div>`;
  }
}

function letterhead(): TemplateResult {
  const given = state.settings.letterhead;
  const enter =
    (part: keyof Letterhead) =>
    (event: Event): void =>
      changeSettings({ letterhead: { ...state.settings.letterhead, [part]: enteredText(event) } });
  const lines = (part: keyof Letterhead): TemplateResult =>
    html`<textarea rows="3" .value=${live(given[part] ?? "")} @input=${enter(part)}></textarea>`;
  return html`<div class="fields">
    ${field(T.letters.sender, lines("sender"))}
    ${field(T.letters.date, html`<input .value=${live(given.date ?? "")} @input=${enter("date")} />`)}
    ${field(T.letters.closing, lines("closing"), T.letters.closingHint)}
  </div>`;
}

function nameColumns({ columns, nameColumns: guessed }: RunView): TemplateResult | typeof nothing {
  if (columns.length === 0) return nothing;
  const chosen = naming().names ?? guessed;
  const tick =
    (column: string) =>
    (event: Event): void =>
      changeSettings({
        names: isChecked(event) ? [...chosen, column] : chosen.filter((other) => other !== column),
      });
  return html`<fieldset class="ticks">
    <legend><b>${T.letters.names}</b></legend>
    ${columns.map((column) => html`<label class="check"><input type="checkbox" .checked=${live(chosen.includes(column))} @change=${tick(column)} />${column}</label>`)}
  </fieldset>`;
}

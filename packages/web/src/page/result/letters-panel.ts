import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { session } from "../engine.js";
import { Job } from "../job.js";
import { texts, words } from "../language.js";
import type { Letterhead } from "../method/settings.js";
import { enteredText, field, isChecked } from "../page-element.js";
import { changeSettings, StateElement, state } from "../state.js";
import type { Query, RunView } from "../types.js";
import { naming } from "./naming.js";
import { writeLetters } from "./write-letters.js";

const T = texts(
  {
    title: "Letters to the families",
    lead: (count: number) =>
      `One for ${count === 1 ? "the student" : `each of the ${words().report.count(count)} students`} found above, with the place and why. A letter names no other child.`,
    leadOfChanges: (count: number) =>
      `One for ${count === 1 ? "the student" : `each of the ${words().report.count(count)} students`} who came late or got another place.`,
    print: "Print letters",
    download: "Download letters",
    stop: "Stop",
    more: "Sender, date, closing and names",
    sender: "Sender",
    date: "Date",
    closing: "Closing lines",
    closingHint: "Such as how to enrol, or to object.",
    names: "The columns that make up a student's name, in the order that you tick them",
  },
  {
    title: "Brieven aan de gezinnen",
    lead: (count: number) =>
      `Eén voor ${count === 1 ? "de leerling" : `elk van de ${words().report.count(count)} leerlingen`} hierboven, met de plaats en de reden. Een brief noemt geen ander kind.`,
    leadOfChanges: (count: number) =>
      `Eén voor ${count === 1 ? "de leerling" : `elk van de ${words().report.count(count)} leerlingen`} met een na-aanmelding of een andere plaats.`,
    print: "Brieven afdrukken",
    download: "Brieven downloaden",
    stop: "Stoppen",
    more: "Afzender, datum, slot en namen",
    sender: "Afzender",
    date: "Datum",
    closing: "Slottekst",
    closingHint: "Bijvoorbeeld hoe ouders hun kind inschrijven, of bezwaar maken.",
    names:
      "De kolommen die samen de naam van een leerling vormen, in de volgorde waarin u ze aanvinkt",
  },
);

export const CHANGED: Query = { search: "", filter: "changed", sort: "name", descending: false };

/** For the students whom a query finds. */
export class LettersPanel extends StateElement {
  static override properties: PropertyDeclarations = {
    query: { attribute: false },
    count: { attribute: false },
  };

  query!: Query;
  count = 0;
  private readonly writing = new Job<void>(this);

  protected override render(): TemplateResult {
    const { writing, count } = this;
    const write = (form: "file" | "print") => (): unknown =>
      writing.step ?? writeLetters(writing, this.query, form);
    return html`<div class="controls" ?hidden=${count === 0}>
      <h3 class="subhead">${T.title}</h3>
      <p class="muted">${this.query === CHANGED ? T.leadOfChanges(count) : T.lead(count)}</p>
      <div class="row">
        <button type="button" @click=${write("print")}>${T.print}</button>
        <button type="button" @click=${write("file")}>${T.download}</button>
        ${writing.step ? html`<button type="button" @click=${() => session.result.stopLetters()}>${T.stop}</button>` : nothing}
      </div>
      ${writing.status()}
      <details><summary>${T.more}</summary>${letterhead()}${state.run ? nameColumns(state.run) : nothing}</details>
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
    ${field(T.sender, lines("sender"))}
    ${field(T.date, html`<input .value=${live(given.date ?? "")} @input=${enter("date")} />`)}
    ${field(T.closing, lines("closing"), T.closingHint)}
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
    <legend><b>${T.names}</b></legend>
    ${columns.map((column) => html`<label class="check"><input type="checkbox" .checked=${live(chosen.includes(column))} @change=${tick(column)} />${column}</label>`)}
  </fieldset>`;
}

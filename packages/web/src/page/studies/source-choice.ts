// Whom to simulate: a preset, published counts, or the files that are loaded.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { T } from "../language.js";
import { fileSlot } from "../page-element.js";
import { state } from "../state.js";
import { changeStudies, chosenSource } from "./setup.js";
import { type DemandFiles, SOURCES } from "./types.js";

export type TakeTable = (table: keyof DemandFiles, file: File) => void;

export function sourceChoice(take: TakeTable): TemplateResult {
  const { name: chosen } = chosenSource();
  const cards = SOURCES.map(
    (name) => html`<label class="choice">
      <input type="radio" name="source" value=${name} .checked=${live(name === chosen)} @change=${() => changeStudies({ source: name })} />
      <b>${T.sources[name][0]}</b><span class="muted">${T.sources[name][1]}</span>
    </label>`,
  );
  return html`<div class="choices sources" role="radiogroup" aria-labelledby="studies-source">${cards}</div>
    ${chosen === "demand" ? tables(take) : nothing}
    ${chosen === "files" && !state.facts ? html`<p>${T.source.noFiles} <a href="#allocate">${T.source.load}</a></p>` : nothing}`;
}

function tables(take: TakeTable): TemplateResult {
  const columns = (names: string): TemplateResult[] =>
    names.split(" ").map((name) => html`<code>${name}</code> `);
  return html`${slot("demand", take, html`${columns("school capacity first_choices second_choices third_choices")} ${T.source.perhaps} ${columns("levels institution")}`)}
    ${slot("levels", take, columns("level students list_length"))}`;
}

function slot(table: keyof DemandFiles, take: TakeTable, columns: unknown): TemplateResult {
  const { files } = state.studies;
  const put = (file?: File): void =>
    file ? take(table, file) : changeStudies({ files: { ...files, [table]: undefined } });
  const hint = html`<small class="muted">${T.source[table]} ${columns}</small>`;
  return fileSlot(T.studyFields[table], files[table], put, hint);
}

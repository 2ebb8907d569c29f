// Whom to simulate: a preset, published counts, or the files that are loaded.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { texts } from "../language.js";
import { filePicker } from "../page-element.js";
import { state } from "../state.js";
import { STUDY_FIELDS } from "./field-words.js";
import { changeStudies, chosenSource } from "./setup.js";
import { type DemandFiles, SOURCES, type SourceName } from "./types.js";

export type TakeTable = (table: keyof DemandFiles, file: File) => void;

const CARDS = texts<Record<SourceName, readonly [title: string, words: string]>>(
  {
    amsterdam: ["Like Amsterdam", "Made-up schools, with the totals of 2025."],
    paper: ["The 2016 paper", "A small test: 100 students and 10 schools."],
    demand: ["A demand table", "Lists are generated to fit your counts of choices."],
    files: ["Your own files", "The lists that you loaded, in fresh lotteries."],
  },
  {
    amsterdam: ["Zoals Amsterdam", "Verzonnen scholen, met de totalen van 2025."],
    paper: ["Artikel uit 2016", "Een kleine proef: 100 leerlingen en 10 scholen."],
    demand: ["Een vraagtabel", "Fictieve lijsten die passen bij uw aantallen voorkeuren."],
    files: ["Eigen bestanden", "De lijsten die u hebt ingelezen, in nieuwe lotingen."],
  },
);

const T = texts(
  {
    remove: "Remove",
    demand: "A row for each school:",
    levels: "A row for each level, unless it is a sheet of the demand table's workbook:",
    perhaps: "and perhaps",
    noFiles: "There are no usable files yet.",
    load: "Load them in step 1 of Allocate.",
  },
  {
    remove: "Verwijderen",
    demand: "Een rij per school:",
    levels: "Een rij per niveau, tenzij dit een blad is in de werkmap van de vraagtabel:",
    perhaps: "en eventueel",
    noFiles: "Er zijn nog geen bruikbare bestanden.",
    load: "Lees ze in bij stap 1 van Indelen.",
  },
);

export function sourceChoice(take: TakeTable): TemplateResult {
  const { name: chosen } = chosenSource();
  const cards = SOURCES.map(
    (name) => html`<label class="choice">
      <input type="radio" name="source" value=${name} .checked=${live(name === chosen)} @change=${() => changeStudies({ source: name })} />
      <b>${CARDS[name][0]}</b><span class="muted">${CARDS[name][1]}</span>
    </label>`,
  );
  return html`<div class="choices sources" role="radiogroup" aria-labelledby="studies-source">${cards}</div>
    ${chosen === "demand" ? tables(take) : nothing}
    ${chosen === "files" && !state.facts ? html`<p>${T.noFiles} <a href="#allocate">${T.load}</a></p>` : nothing}`;
}

function tables(take: TakeTable): TemplateResult {
  const columns = (names: string): TemplateResult[] =>
    names.split(" ").map((name) => html`<code>${name}</code> `);
  return html`${slot("demand", take, html`${columns("school capacity first_choices second_choices third_choices")} ${T.perhaps} ${columns("levels institution")}`)}
    ${slot("levels", take, columns("level students list_length"))}`;
}

function slot(table: keyof DemandFiles, take: TakeTable, columns: unknown): TemplateResult {
  const { files } = state.studies;
  const file = files[table];
  const remove = ({ target }: Event): void => {
    (target as HTMLElement).parentElement?.querySelector("input")?.focus();
    changeStudies({ files: { ...files, [table]: undefined } });
  };
  return html`<div class="row slot">
    ${filePicker(STUDY_FIELDS[table], (chosen) => take(table, chosen))}
    ${file ? html`<b>${file.name}</b><button type="button" class="link" aria-label="${T.remove}: ${file.name}" @click=${remove}>${T.remove}</button>` : html`<small class="muted">${T[table]} ${columns}</small>`}
  </div>`;
}

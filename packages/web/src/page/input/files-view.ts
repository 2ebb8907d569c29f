// The files that were given, and what there is to say of the latest.

import type { DraftFile, LostRepair } from "@schoolmatch/engine/private/editing";
import {
  canAppend,
  keptIndexes,
  nameAt,
  withRowsOf,
  withTable,
} from "@schoolmatch/engine/private/editing";
import { html, nothing, type TemplateResult } from "lit";
import { T } from "../language.js";
import { enteredText } from "../page-element.js";
import { button, type Desk, options } from "./controls.js";
import { CONTENTS, type Content } from "./intake.js";

export function fileList({ draft, intake }: Desk): TemplateResult | typeof nothing {
  const labels = CONTENTS.map((content) => [content, T.input.contents[content]] as const);
  const row = (file: DraftFile): TemplateResult => html`<li>
    <b>${file.name}</b>
    <select aria-label=${T.input.holds(file.name)} @change=${(event: Event) => intake.relabel(file, enteredText(event) as Content)}>
      ${options(labels, file.content)}
    </select>
    ${button(T.remove, () => intake.remove(file), T.input.removeNamed(file.name))}
  </li>`;
  return draft.files.length > 0
    ? html`<ul class="given-files">${draft.files.map(row)}</ul>`
    : nothing;
}

function describeLost(lost: LostRepair): string {
  if (lost.what === "cell") return T.input.lostCell(lost);
  return lost.what === "role" ? T.input.lostRole(lost) : T.input.lostRemoval(lost);
}

/** Where most students would go, the newer file is more likely an addition than a correction. */
function appendButton({ draft, intake, change }: Desk): TemplateResult | typeof nothing {
  const { from, missing = [] } = intake.arrival.replaced ?? {};
  const [older, newer] = [from?.tables.students, draft.tables.students];
  if (missing.length === 0 || !from || !older || !newer || !canAppend(older, newer)) return nothing;
  const lacks = new Set(missing);
  const rows = keptIndexes(older);
  if (2 * rows.filter((index) => lacks.has(nameAt(older, index))).length <= rows.length)
    return nothing;
  return button(T.input.append, () => {
    intake.dismiss();
    change(withTable(from, "students", withRowsOf(older, newer)));
  });
}

export function arrivalNotes(desk: Desk): TemplateResult {
  const { draft, intake } = desk;
  const { own, lost, replaced } = intake.arrival;
  const ownNotes = own.map(({ kind, file, mayBeList }) =>
    kind === "project"
      ? nothing
      : html`<div class="arrival"><p>${T.input.own[kind](file.name)}</p>
          ${mayBeList ? button(T.input.asLists, () => intake.addAs(file, "students")) : nothing}</div>`,
  );
  const beside = (["schools", "priorities"] as const).filter(
    (content) =>
      replaced?.newer.content === "students" &&
      replaced.newer.name !== replaced.older.name &&
      // A file in which lists were found is no other table.
      !draft.tables.students?.roles.choice2 &&
      !draft.tables.students?.roles.choices &&
      draft.files.every((file) => file.content !== content),
  );
  return html`${ownNotes}
    ${
      replaced
        ? html`<div class="arrival"><p>${T.input.replaced(replaced.newer.name, replaced.older.name)}
          ${replaced.missing.length > 0 ? html`<b>${T.input.missing(replaced.missing.length, replaced.missing[0])}</b>` : nothing}</p>
          ${appendButton(desk)}
          ${beside.map((content) => button(T.input.beside[content], () => intake.addAs(replaced.newer, content, replaced.from)))}</div>`
        : nothing
    }
    ${
      lost.length > 0
        ? html`<div class="callout warning">
          <h3>${T.input.lost(lost.length)}</h3>
          <p class="muted">${T.input.lostHint}</p>
          <ul class="lost" tabindex="0" aria-label=${T.input.lost(lost.length)}>${lost.map((one) => html`<li>${T.input.contents[one.table]}, ${describeLost(one)}</li>`)}</ul>
          <div class="fixes">${button(T.input.dismiss, () => intake.dismiss())}</div>
        </div>`
        : nothing
    }`;
}

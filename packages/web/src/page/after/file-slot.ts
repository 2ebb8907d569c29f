import { html, nothing, type TemplateResult } from "lit";
import { texts } from "../language.js";
import { filePicker } from "../page-element.js";
import { change, state } from "../state.js";
import type { GivenFiles } from "../types.js";

const T = texts({ remove: "Remove" }, { remove: "Verwijderen" });

/** A button to choose one of a set of files, with the one that was chosen. */
export function fileSlot(
  set: "published" | "toCheck",
  part: keyof GivenFiles,
  label: string,
): TemplateResult {
  const file = state[set][part];
  const put = (chosen?: File): void => change({ [set]: { ...state[set], [part]: chosen } });
  const remove = ({ target }: Event): void => {
    (target as HTMLElement).parentElement?.querySelector("input")?.focus();
    put();
  };
  return html`<div class="row slot">
    ${filePicker(label, put)}
    ${file ? html`<b>${file.name}</b><button type="button" class="link" aria-label="${T.remove}: ${file.name}" @click=${remove}>${T.remove}</button>` : nothing}
  </div>`;
}

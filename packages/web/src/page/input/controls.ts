// What the parts of the step can ask of it, and the small controls that they share.
import type { Draft, TableKind } from "@schoolmatch/engine/private/editing";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { enteredText } from "../page-element.js";
import type { Intake } from "./intake.js";

/** The draft of the moment, with the ways to change it. A new one is made at each change. */
export interface Desk {
  readonly draft: Draft;
  readonly intake: Intake;
  /** The keys that are typed into one `field` are undone together. */
  change(draft: Draft, field?: string): void;
  /** Opens the form for a row, or for a new one. */
  edit(kind: TableKind, index?: number): void;
  /** Opens a table, with only these rows if they are given. */
  show(kind: TableKind, indexes?: readonly number[]): void;
}

export function button(label: string, run: () => void, name?: string): TemplateResult {
  return html`<button type="button" aria-label=${name ?? nothing} @click=${run}>${label}</button>`;
}

export function mainButton(label: string, run: () => void): TemplateResult {
  return html`<button type="button" class="primary" @click=${run}>${label}</button>`;
}

/** Unlike a disabled button, it keeps the focus when it can do no more. */
export function buttonIf(can: boolean, label: string, run: () => void): TemplateResult {
  return html`<button type="button" aria-disabled=${!can} @click=${() => can && run()}>${label}</button>`;
}

export type Option = readonly [value: string, label: string];

export function options(list: readonly Option[], chosen: string): TemplateResult[] {
  return list.map(
    ([value, label]) =>
      html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`,
  );
}

export function menu(
  label: string,
  list: readonly Option[],
  chosen: string,
  pick: (value: string) => void,
): TemplateResult {
  return html`<label class="setting">${label}<select @change=${(event: Event) => pick(enteredText(event))}>${options(list, chosen)}</select></label>`;
}

/** Arrow keys change a closed menu at each step, so this one waits for its button. */
export function pickThen(
  name: string,
  list: readonly Option[],
  action: string,
  pick: (value: string) => void,
): TemplateResult {
  const confirm = ({ target }: Event): void => {
    const select = (target as HTMLElement).previousElementSibling as HTMLSelectElement;
    if (select.value === "") select.focus();
    else pick(select.value);
    select.value = "";
  };
  return html`<span class="pick"><select aria-label=${name}>${list.map(([value, label]) => html`<option value=${value}>${label}</option>`)}</select><button type="button" @click=${confirm}>${action}</button></span>`;
}

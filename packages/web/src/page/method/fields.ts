// The fields for a method's options.
import { ALLOCATE_OPTIONS } from "@schoolmatch/engine/private/options";
import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import { T, textOf } from "../language.js";
import { enteredText, field, isChecked } from "../page-element.js";
import type { Facts } from "../types.js";
import type { FieldName, Settings } from "./settings.js";

/** What a ticked box stands for. */
const TICKED: Readonly<Partial<Record<FieldName, string>>> = {
  waivePriorities: "on",
  placeRest: "on",
  onlyRanked: "on",
  reserves: "on-top",
  shareNumber: "friends",
};

export interface Entries extends Pick<Settings, "entered"> {
  enter(name: FieldName, text: string): void;
}

export function optionFields(
  names: readonly FieldName[],
  facts: Facts,
  entries: Entries,
): TemplateResult {
  const others = names.filter((name) => !TICKED[name]);
  return html`<div class="fields">${repeat(others, String, (name) => field(T.fields[name][0], control(name, facts, entries), T.fields[name][1]))}</div>
    <div role="group" aria-label=${T.method.rulesLabel}>${names.filter((name) => TICKED[name]).map((name) => tickBox(name, entries))}</div>`;
}

function tickBox(name: FieldName, { entered, enter }: Entries): TemplateResult {
  const tick = (event: Event): void => enter(name, isChecked(event) ? (TICKED[name] ?? "") : "");
  return html`<label class="check"><input type="checkbox" name=${name} .checked=${live(Boolean(entered[name]))} @change=${tick} />${T.fields[name][0]}</label>`;
}

function control(
  name: FieldName,
  { completeLists }: Facts,
  { entered, enter }: Entries,
): TemplateResult {
  const value = entered[name] ?? "";
  const onInput = (event: Event): void => enter(name, enteredText(event));
  const menu = textOf<Record<string, string>>(T.menus, name);
  if (menu) {
    // A receipt may bring a value that the menu lacks.
    const items = Object.entries(value in menu ? menu : { ...menu, [value]: value });
    return html`<select name=${name} @change=${onInput}>${items.map(([own, label]) => html`<option value=${own} .selected=${live(own === value)}>${label}</option>`)}</select>`;
  }
  if (name === "seed")
    return html`<input name="seed" placeholder=${T.method.drawn} autocomplete="off" .value=${live(value)} @input=${onInput} />`;
  const usual =
    name === "completeList"
      ? `${completeLists.join(" / ")}, ${T.method.byLevel}`
      : ALLOCATE_OPTIONS[name].default;
  return html`<input name=${name} type="number" min="0" step="any" placeholder=${usual} .value=${value} @input=${onInput} />`;
}

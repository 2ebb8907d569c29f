// The fields that the forms of the studies share.
import type { MethodName } from "@schoolmatch/engine";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { T } from "../language.js";
import { optionFields } from "../method/fields.js";
import { cannotKeep } from "../method/method-words.js";
import { honestyOf } from "../method/settings.js";
import { enteredText, field, isChecked } from "../page-element.js";
import { state } from "../state.js";
import type { Facts } from "../types.js";
import {
  changeStudies,
  chosenMethods,
  enter,
  methodFields,
  methodSettings,
  type NumberName,
  USUAL_SEED,
  usualNumber,
} from "./setup.js";
import type { Kind, Outline } from "./types.js";

export function numberField(name: NumberName, outline: Outline, hint?: string): TemplateResult {
  const least = name === "draws" || name === "maxGrowth" ? 0 : 1;
  return field(
    T.studyFields[name],
    html`<input name=${name} type="number" min=${least} step=${name === "maxGrowth" ? "any" : 1} placeholder=${usualNumber(name, outline)} .value=${state.studies.entered[name] ?? ""} @input=${(event: Event) => enter(name, enteredText(event))} />`,
    hint,
  );
}

export function seedField(): TemplateResult {
  return field(
    T.fields.seed[0],
    html`<input name="seed" autocomplete="off" placeholder=${USUAL_SEED} .value=${live(state.studies.entered.seed ?? "")} @input=${(event: Event) => enter("seed", enteredText(event))} />`,
  );
}

/** Folded, with what is chosen in its summary. */
export function methodChoice(kind: Kind, facts: Facts): TemplateResult {
  const chosen = chosenMethods(kind, facts);
  const isSingle = kind === "seats";
  const label = isSingle ? T.studyFields.method : T.studyFields.methods;
  const choose = (name: MethodName, event: Event): void => {
    const others = isSingle ? [] : chosen.filter((other) => other !== name);
    const methods = isChecked(event) ? [...others, name] : others;
    changeStudies({ methods: { ...state.studies.methods, [kind]: methods } });
  };
  const cards = (Object.keys(T.methods) as MethodName[]).map((name) => {
    const unkept = cannotKeep(name, facts);
    const honesty = honestyOf(name, facts, methodSettings());
    return html`<label class="choice">
      <input type=${isSingle ? "radio" : "checkbox"} name="method" value=${name} .checked=${live(chosen.includes(name))} ?disabled=${unkept !== undefined} @change=${(event: Event) => choose(name, event)} />
      <span><b>${T.methods[name][0]}</b> <code>${name}</code></span>
      <span class="muted">${T.methods[name][1]}</span>
      <span class="tag ${unkept ? "quiet" : honesty === "strategic" ? "second" : "main"}">${unkept ?? T.study[honesty]}</span>
    </label>`;
  });
  const titles = chosen.map(
    (name) =>
      html` <span class="picked"><b>${T.methods[name][0]}</b>${honestyOf(name, facts, methodSettings()) !== "strategic" ? nothing : html` <span class="tag second">${T.study.strategic}</span>`}</span>`,
  );
  return html`<details>
    <summary>${label}: ${titles.length > 0 ? titles : html`<b>${T.study.none}</b>`}</summary>
    <div class="choices" role="group" aria-label=${label}>${cards}</div>
  </details>`;
}

export function settingsChoice(kind: Kind, facts: Facts): TemplateResult | typeof nothing {
  const names = methodFields(kind, facts);
  if (names.length === 0) return nothing;
  const entered = methodSettings();
  const changed = names.filter((name) => entered[name]).length;
  return html`<details>
    <summary>${T.study.settings}${changed > 0 ? html`: <b>${T.study.changed(changed)}</b>` : nothing}</summary>
    ${optionFields(names, facts, { entered, enter })}
  </details>`;
}

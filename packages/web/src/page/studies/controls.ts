// The fields that the forms of the studies share.
import type { MethodName } from "@schoolmatch/engine";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { texts } from "../language.js";
import { FIELDS } from "../method/field-words.js";
import { optionFields } from "../method/fields.js";
import { cannotKeep, METHOD_WORDS } from "../method/method-words.js";
import { honestyOf } from "../method/settings.js";
import { enteredText, field, isChecked } from "../page-element.js";
import { state } from "../state.js";
import type { Facts } from "../types.js";
import { STUDY_FIELDS } from "./field-words.js";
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

const T = texts(
  {
    none: "none",
    honest: "Strategy-proof",
    butForTwins: "Strategy-proof but for twins",
    strategic: "Not strategy-proof",
    settings: "Settings of the methods",
    changed: (count: number) => `${count} changed`,
  },
  {
    none: "geen",
    honest: "Strategiebestendig",
    butForTwins: "Strategiebestendig, behalve door tweelingen",
    strategic: "Niet strategiebestendig",
    settings: "Instellingen van de methoden",
    changed: (count: number) => `${count} gewijzigd`,
  },
);

export function numberField(name: NumberName, outline: Outline, hint?: string): TemplateResult {
  const least = name === "draws" || name === "maxGrowth" ? 0 : 1;
  return field(
    STUDY_FIELDS[name],
    html`<input name=${name} type="number" min=${least} step=${name === "maxGrowth" ? "any" : 1} placeholder=${usualNumber(name, outline)} .value=${state.studies.entered[name] ?? ""} @input=${(event: Event) => enter(name, enteredText(event))} />`,
    hint,
  );
}

export function seedField(): TemplateResult {
  return field(
    FIELDS.seed[0],
    html`<input name="seed" autocomplete="off" placeholder=${USUAL_SEED} .value=${live(state.studies.entered.seed ?? "")} @input=${(event: Event) => enter("seed", enteredText(event))} />`,
  );
}

/** Folded, with what is chosen in its summary. */
export function methodChoice(kind: Kind, facts: Facts): TemplateResult {
  const chosen = chosenMethods(kind, facts);
  const isSingle = kind === "seats";
  const label = isSingle ? STUDY_FIELDS.method : STUDY_FIELDS.methods;
  const choose = (name: MethodName, event: Event): void => {
    const others = isSingle ? [] : chosen.filter((other) => other !== name);
    const methods = isChecked(event) ? [...others, name] : others;
    changeStudies({ methods: { ...state.studies.methods, [kind]: methods } });
  };
  const cards = (Object.keys(METHOD_WORDS) as MethodName[]).map((name) => {
    const unkept = cannotKeep(name, facts);
    const honesty = honestyOf(name, facts, methodSettings());
    return html`<label class="choice">
      <input type=${isSingle ? "radio" : "checkbox"} name="method" value=${name} .checked=${live(chosen.includes(name))} ?disabled=${unkept !== undefined} @change=${(event: Event) => choose(name, event)} />
      <span><b>${METHOD_WORDS[name][0]}</b> <code>${name}</code></span>
      <span class="muted">${METHOD_WORDS[name][1]}</span>
      <span class="tag ${unkept ? "quiet" : honesty === "strategic" ? "second" : "main"}">${unkept ?? T[honesty]}</span>
    </label>`;
  });
  const titles = chosen.map(
    (name) =>
      html` <span class="picked"><b>${METHOD_WORDS[name][0]}</b>${honestyOf(name, facts, methodSettings()) !== "strategic" ? nothing : html` <span class="tag second">${T.strategic}</span>`}</span>`,
  );
  return html`<details>
    <summary>${label}: ${titles.length > 0 ? titles : html`<b>${T.none}</b>`}</summary>
    <div class="choices" role="group" aria-label=${label}>${cards}</div>
  </details>`;
}

export function settingsChoice(kind: Kind, facts: Facts): TemplateResult | typeof nothing {
  const names = methodFields(kind, facts);
  if (names.length === 0) return nothing;
  const entered = methodSettings();
  const changed = names.filter((name) => entered[name]).length;
  return html`<details>
    <summary>${T.settings}${changed > 0 ? html`: <b>${T.changed(changed)}</b>` : nothing}</summary>
    ${optionFields(names, facts, { entered, enter })}
  </details>`;
}

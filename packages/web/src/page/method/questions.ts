import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { T } from "../language.js";
import { changeSettings, state } from "../state.js";
import type { Facts } from "../types.js";
import { advise } from "./advice.js";
import type { Answers } from "./settings.js";

/** An answer chooses the method that it leads to. */
export function questions(facts: Facts): TemplateResult {
  const { answers, method } = state.settings;
  const advice = advise(state.settings, facts);
  const option = (name: keyof Answers, value: boolean): TemplateResult => {
    const answer = (): void => {
      const given = { ...answers, [name]: value };
      changeSettings({
        answers: given,
        method: advise({ ...state.settings, answers: given }, facts)?.method ?? method,
      });
    };
    return html`<label class="check"><input type="radio" name=${name} .checked=${live(answers[name] === value)} @change=${answer} />${value ? T.questions.yes : T.questions.no}</label>`;
  };
  return html`<div class="questions">
      ${(["mayGame", "isPriorityARight"] as const).map(
        (name) => html`<fieldset aria-describedby="${name}-hint">
          <legend><b>${T.questions[name]}</b></legend>
          <div>${option(name, true)}${option(name, false)}</div>
          <small class="muted" id="${name}-hint">${T.questions[`${name}Hint`]}</small>
        </fieldset>`,
      )}
    </div>
    <div role="status">${advice ? html`<p class="verdict"><b>${T.questions.advice(T.methods[advice.method][0])}</b> ${[advice.because, ...advice.caveats].map((part) => T.questions[part]).join(" ")}</p>` : nothing}</div>`;
}

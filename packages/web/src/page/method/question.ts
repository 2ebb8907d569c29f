import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { T } from "../language.js";
import { changeSettings, state } from "../state.js";
import type { Facts } from "../types.js";
import { advise } from "./advice.js";

/** An answer chooses the method that it leads to. */
export function question(facts: Facts): TemplateResult {
  const { answers, method } = state.settings;
  const advice = advise(state.settings, facts);
  const option = (mayGame: boolean): TemplateResult => {
    const answer = (): void => {
      const given = { mayGame };
      changeSettings({
        answers: given,
        method: advise({ ...state.settings, answers: given }, facts)?.method ?? method,
      });
    };
    return html`<label class="check"><input type="radio" name="mayGame" .checked=${live(answers.mayGame === mayGame)} @change=${answer} />${mayGame ? T.questions.yes : T.questions.no}</label>`;
  };
  return html`<fieldset class="question" aria-describedby="mayGame-hint">
      <legend><b>${T.questions.mayGame}</b></legend>
      <div>${option(true)}${option(false)}</div>
      <small class="muted" id="mayGame-hint">${T.questions.mayGameHint}</small>
    </fieldset>
    <div role="status">${advice ? html`<p class="verdict"><b>${T.questions.advice(T.methods[advice.method][0])}</b> ${[advice.because, ...advice.notes].map((part) => T.questions[part]).join(" ")}</p>` : nothing}</div>`;
}

import type { MethodName } from "@schoolmatch/engine";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { session } from "../engine.js";
import { Job } from "../job.js";
import { T, words } from "../language.js";
import { warning } from "../notices.js";
import { change, changeSettings, StateElement, state } from "../state.js";
import type { Facts, RunView } from "../types.js";
import { advise } from "./advice.js";
import { optionFields } from "./fields.js";
import { cannotKeep, MAIN_METHODS } from "./method-words.js";
import { question } from "./question.js";
import { type FieldName, fieldsOf, honestyOf, optionsOf } from "./settings.js";

export class MethodStep extends StateElement {
  private readonly running = new Job<RunView | undefined>(this);

  protected override render(): TemplateResult {
    const { facts } = state;
    return html`<section class="card controls" aria-labelledby="step-2">
      <h2 id="step-2"><span class="number ${facts ? "" : "waiting"}">2</span>${T.method.title}</h2>
      ${facts ? this.form(facts) : html`<p class="muted">${T.method.waiting}</p>`}
    </section>`;
  }

  private form(facts: Facts): TemplateResult {
    const { method, entered } = state.settings;
    const names = Object.keys(T.methods) as MethodName[];
    const cards = (main: boolean): TemplateResult[] =>
      names
        .filter((name) => MAIN_METHODS.includes(name) === main)
        .map((name) => methodCard(name, facts));
    const unkept = cannotKeep(method, facts);
    const busy = this.running.step !== undefined;
    return html`<form @submit=${this.submit}>
      ${facts.rules.length > 0 ? html`<p class="muted">${T.method.rules(words().rules(facts.rules))}</p>` : nothing}
      ${question(facts)}
      <fieldset>
        <legend class="unseen">${T.method.method}</legend>
        <div class="choices">${cards(true)}</div>
        <details ?open=${!MAIN_METHODS.includes(method)}><summary>${T.method.more}</summary><div class="choices">${cards(false)}</div></details>
      </fieldset>
      ${optionFields(fieldsOf([method], facts), facts, { entered, enter })}
      ${unkept ? html`<div role="alert">${warning(`${unkept} ${T.method.chooseOther}`)}</div>` : nothing}
      <div class="row"><button type="submit" class=${busy || state.run ? "" : "primary"} ?disabled=${unkept !== undefined}>${busy ? T.stopAndKeep : state.run ? T.method.again : T.method.allocate}</button></div>
      ${this.running.status()}
    </form>
    <schoolmatch-compare-panel></schoolmatch-compare-panel>`;
  }

  private async submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (this.running.step) return session.cancel("allocate");
    if (state.run && !confirm(T.method.confirm)) return;
    const options = optionsOf(state.settings, state.facts as Facts);
    const run = await this.running.run(T.starting, (report) => session.allocate(options, report));
    if (run) change({ run });
  }
}

function enter(name: FieldName, text: string): void {
  changeSettings({ entered: { ...state.settings.entered, [name]: text } });
}

function methodCard(name: MethodName, facts: Facts): TemplateResult {
  const { method, entered } = state.settings;
  const [title, description] = T.methods[name];
  const unkept = cannotKeep(name, facts);
  const honesty = honestyOf(name, facts, entered);
  const tags = unkept
    ? html`<span class="tag quiet">${unkept}</span>`
    : html`<span class="tag ${honesty === "strategic" ? "second" : "main"}">${T.method[honesty]}</span>`;
  // A browser skips a group of radio buttons whose chosen one is disabled.
  return html`<label class="choice">
    <input type="radio" name="method" value=${name} .checked=${live(name === method)} ?disabled=${unkept !== undefined && name !== method} @change=${() => changeSettings({ method: name })} />
    <span><b>${title}</b> <code>${name}</code> ${advise(state.settings, facts)?.method === name ? html`<span class="tag solid">${T.method.recommended}</span>` : nothing}</span>
    <span class="muted">${description}</span>
    ${tags}
  </label>`;
}

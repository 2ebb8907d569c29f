import type { CompareOptions, Comparison, MethodName } from "@schoolmatch/engine";
import { comparisonFigures, comparisonVerdict } from "@schoolmatch/engine/private/charts";
import { describeCompleteLists, sentences } from "@schoolmatch/engine/private/words";
import { html, nothing, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { saveAs, session } from "../engine.js";
import { Job } from "../job.js";
import { T, words } from "../language.js";
import { noticeList, warning } from "../notices.js";
import { StateElement, state } from "../state.js";
import type { Facts } from "../types.js";
import { fieldsOf, optionsIn } from "./settings.js";

const DRAWS = 10;

export class ComparePanel extends StateElement {
  private readonly comparing = new Job<Comparison>(this);
  private readonly saving = new Job<void>(this);
  private comparedWith = "";

  protected override willUpdate(): void {
    if (this.comparing.isOutOfDate(state.facts)) this.comparing.clear();
  }

  protected override render(): TemplateResult {
    const { value, step } = this.comparing;
    const save = (): unknown =>
      this.saving.run("", async () =>
        saveAs(T.compare.file, await session.comparisonReport(words().tag)),
      );
    return html`<h3 class="subhead">${T.compare.title}</h3>
      <p class="muted">${T.compare.lead(DRAWS)}</p>
      <div class="row">
        <button type="button" @click=${this.toggle}>${step ? T.compare.stop : T.compare.compare}</button>
        ${value ? html`<button type="button" @click=${save}>${T.compare.download}</button>` : nothing}
      </div>
      ${this.comparing.status()} ${this.saving.status()}
      <div role="status">${value && !step ? this.verdict(value) : nothing}</div>
      ${value && !step ? figures(value) : nothing}`;
  }

  private verdict(comparison: Comparison): TemplateResult {
    const isStale =
      state.facts && this.comparedWith !== JSON.stringify(comparedOptions(state.facts));
    return html`${isStale ? warning(T.compare.stale) : nothing}
      <p class="verdict">${withTitles(comparisonVerdict(comparison, words().report, state.settings.method))}</p>`;
  }

  private toggle(): void {
    if (this.comparing.step) {
      session.cancel("compare");
      return;
    }
    const options = comparedOptions(state.facts as Facts);
    this.comparedWith = JSON.stringify(options);
    this.comparing.run(T.starting, (report) => session.compare(options, report));
  }
}

/** Each method gets its own fields. A proof in every draw could take without end. */
function comparedOptions(facts: Facts): CompareOptions {
  const fields = fieldsOf(Object.keys(T.methods) as MethodName[], facts);
  return {
    ...optionsIn(
      state.settings,
      fields.filter((name) => name !== "prove"),
    ),
    draws: DRAWS,
  };
}

/** The verdict holds none of the user's text, so each of these words is a method. */
function withTitles(verdict: string): string {
  const names = Object.keys(T.methods).sort((one, other) => other.length - one.length);
  return verdict.replace(
    new RegExp(`\\b(${names.join("|")})\\b`, "g"),
    (name) => `‘${T.methods[name as MethodName][0]}’`,
  );
}

function figures(comparison: Comparison): TemplateResult {
  const { report } = words();
  return html`<details open>
    <summary>${T.compare.figures}</summary>
    <p class="muted">${sentences(T.compare.draws(comparison), describeCompleteLists(comparison, report))}</p>
    <p class="aside">${comparison.methods.map(({ method }) => html`<span class="key-to"><code>${method}</code> ${T.methods[method][0]}</span> `)}</p>
    ${unsafeHTML(comparisonFigures(comparison, report).text)}${noticeList(words().notices(comparison))}
  </details>`;
}

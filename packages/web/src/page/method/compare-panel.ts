import type { CompareOptions, Comparison, MethodName } from "@schoolmatch/engine";
import { comparisonFigures, comparisonVerdict } from "@schoolmatch/engine/private/charts";
import { describeCompleteLists, sentences } from "@schoolmatch/engine/private/words";
import { html, nothing, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { saveAs, session } from "../engine.js";
import { Job } from "../job.js";
import { texts, words } from "../language.js";
import { noticeList, warning } from "../notices.js";
import { StateElement, state } from "../state.js";
import type { Facts } from "../types.js";
import { METHOD_WORDS } from "./method-words.js";
import { fieldsOf, optionsIn } from "./settings.js";

const DRAWS = 10;

const T = texts(
  {
    title: "Not sure which method?",
    lead: `Run all of them on your lists over ${DRAWS} draws, with the settings above, and see the difference.`,
    compare: "Compare the methods",
    stop: "Stop after this draw",
    starting: "Starting…",
    download: "Download the comparison",
    file: "comparison.html",
    stale: "The settings have changed since this comparison. Compare again.",
    draws: ({ draws, seed }: Comparison) =>
      `Over ${draws} ${draws === 1 ? "draw" : "draws"}, from seed ${seed}.`,
    figures: "The figures",
  },
  {
    title: "Twijfelt u over de methode?",
    lead: `Probeer ze allemaal op uw eigen lijsten, in ${DRAWS} lotingen en met de instellingen hierboven, en bekijk het verschil.`,
    compare: "Vergelijk de methoden",
    stop: "Stop na deze loting",
    starting: "Starten…",
    download: "Download de vergelijking",
    file: "vergelijking.html",
    stale: "De instellingen zijn gewijzigd sinds deze vergelijking. Vergelijk opnieuw.",
    draws: ({ draws, seed }: Comparison) =>
      `Over ${draws} ${draws === 1 ? "loting" : "lotingen"}, met startcode ${seed}.`,
    figures: "De cijfers",
  },
);

export class ComparePanel extends StateElement {
  private readonly comparing = new Job<Comparison>(this);
  private readonly saving = new Job<void>(this);
  private comparedWith = "";
  private facts: Facts | undefined;

  protected override willUpdate(): void {
    if (state.facts !== this.facts) this.comparing.clear();
    this.facts = state.facts;
  }

  protected override render(): TemplateResult {
    const { value, step } = this.comparing;
    const save = (): unknown =>
      this.saving.run("", async () => saveAs(T.file, await session.comparisonReport(words().tag)));
    return html`<h3 class="subhead">${T.title}</h3>
      <p class="muted">${T.lead}</p>
      <div class="row">
        <button type="button" @click=${this.toggle}>${step ? T.stop : T.compare}</button>
        ${value ? html`<button type="button" @click=${save}>${T.download}</button>` : nothing}
      </div>
      ${this.comparing.status()} ${this.saving.status()}
      <div role="status">${value && !step ? this.verdict(value) : nothing}</div>
      ${value && !step ? figures(value) : nothing}`;
  }

  private verdict(comparison: Comparison): TemplateResult {
    const isStale =
      state.facts && this.comparedWith !== JSON.stringify(comparedOptions(state.facts));
    return html`${isStale ? warning(T.stale) : nothing}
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
  const fields = fieldsOf(Object.keys(METHOD_WORDS) as MethodName[], facts);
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
  const names = Object.keys(METHOD_WORDS).sort((one, other) => other.length - one.length);
  return verdict.replace(
    new RegExp(`\\b(${names.join("|")})\\b`, "g"),
    (name) => `‘${METHOD_WORDS[name as MethodName][0]}’`,
  );
}

function figures(comparison: Comparison): TemplateResult {
  const { report } = words();
  return html`<details open>
    <summary>${T.figures}</summary>
    <p class="muted">${sentences(T.draws(comparison), describeCompleteLists(comparison, report))}</p>
    <p class="aside">${comparison.methods.map(({ method }) => html`<span class="key-to"><code>${method}</code> ${METHOD_WORDS[method][0]}</span> `)}</p>
    ${unsafeHTML(comparisonFigures(comparison, report).text)}${noticeList(words().notices(comparison))}
  </details>`;
}

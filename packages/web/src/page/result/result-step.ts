import type { Summary } from "@schoolmatch/engine";
import { convergenceCharts, ranksChart, summaryFigures } from "@schoolmatch/engine/private/charts";
import { describeOverCapacity, describeRules } from "@schoolmatch/engine/private/words";
import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { texts, words } from "../language.js";
import { METHOD_WORDS } from "../method/method-words.js";
import { fitsSettings } from "../method/settings.js";
import { noticeList, warning } from "../notices.js";
import { StateElement, state } from "../state.js";
import { type Tab, Tabs } from "../tabs.js";
import type { RunView } from "../types.js";

const count = (value: number): string => words().report.count(value);
const percent = (share: number): string => words().report.percent(share);

const T = texts(
  {
    title: "Result",
    waiting: "Here you will see who goes where and why, and get the lists and letters.",
    placed: ({ students, unplaced }: Summary) =>
      `${count(students - unplaced)} of ${count(students)} ${students === 1 ? "student has" : "students have"} a seat.`,
    shares: ({ top1, top3 }: Summary) =>
      `${percent(top1)} have their first choice, and ${percent(top3)} one of their top three.`,
    method: "Method",
    seed: "Seed",
    updated: "Updated after the draw.",
    stale: "Out of date",
    differs: "Other settings",
    otherInput:
      "The input has changed since this result. If it has been published, update it under “After the draw”; if not, allocate again.",
    noInput: "This result is of an earlier input. Today's cannot be used yet: see step 1.",
    otherSettings: "The settings have changed since this result. Allocate again to use them.",
    settingsOfDraw:
      "An update keeps the method and settings of the first draw, and those in step 2 are others. They count only for a new allocation.",
    details: "Details",
    students: "Who goes where",
    changes: "Changes",
    schools: "Schools",
    waitingLists: "Waiting lists",
    figures: "Ranks and proof",
    downloads: "Downloads",
  },
  {
    title: "Resultaat",
    waiting: "Hier ziet u straks wie waarheen gaat en waarom, en vindt u de lijsten en brieven.",
    placed: ({ students, unplaced }: Summary) =>
      `${count(students - unplaced)} van de ${count(students)} ${students === 1 ? "leerling" : "leerlingen"} ${students - unplaced === 1 ? "heeft" : "hebben"} een plaats.`,
    shares: ({ top1, top3 }: Summary) =>
      `${percent(top1)} krijgt de eerste voorkeur en ${percent(top3)} een school uit de eigen top 3.`,
    method: "Methode",
    seed: "Startcode",
    updated: "Bijgewerkt na de indeling.",
    stale: "Verouderd",
    differs: "Andere instellingen",
    otherInput:
      "De gegevens zijn gewijzigd sinds dit resultaat. Is het al gepubliceerd, werk het dan bij onder ‘Na de indeling’; zo niet, deel dan opnieuw in.",
    noInput:
      "Dit resultaat hoort bij eerdere gegevens. De huidige zijn nog niet bruikbaar: zie stap 1.",
    otherSettings:
      "De instellingen zijn gewijzigd sinds dit resultaat. Deel opnieuw in om ze te gebruiken.",
    settingsOfDraw:
      "Bij het bijwerken gelden de methode en instellingen van de eerste indeling. Die in stap 2 zijn anders, en tellen alleen voor een nieuwe indeling.",
    details: "Details",
    students: "Wie gaat waarheen",
    changes: "Wijzigingen",
    schools: "Scholen",
    waitingLists: "Wachtlijsten",
    figures: "Cijfers en bewijs",
    downloads: "Downloads",
  },
);

export class ResultStep extends StateElement {
  private readonly tabs = new Tabs(this, "result");
  private shown: number | undefined;

  protected override willUpdate(): void {
    if (state.run?.id !== this.shown)
      this.tabs.chosen = state.run?.changes === undefined ? "students" : "changes";
  }

  protected override updated(): void {
    const id = state.run?.id;
    if (id === this.shown) return;
    this.shown = id;
    // Not while a project is being opened, since step 1 is about to change its height.
    if (id === undefined || !state.facts) return;
    this.querySelector("h2")?.focus({ preventScroll: true });
    this.scrollIntoView();
  }

  protected override render(): TemplateResult {
    const { run } = state;
    const stale = run && whyStale(run);
    return html`<section class="card" aria-labelledby="step-3">
      <h2 id="step-3" tabindex="-1"><span class="number ${run ? "" : "waiting"}">3</span>${T.title}${stale ? html`<span class="tag second">${stale === T.settingsOfDraw ? T.differs : T.stale}</span>` : nothing}</h2>
      <div role="status">${stale ? warning(stale) : nothing}</div>
      ${run ? keyed(run.id, this.result(run)) : html`<p class="muted">${T.waiting}</p>`}
    </section>`;
  }

  private result(run: RunView): TemplateResult {
    const { summary, changes, hasWaitingLists } = run;
    const tab = (
      name: "students" | "changes" | "schools" | "waitingLists" | "figures",
      content: TemplateResult,
    ): Tab => ({ name, label: T[name], content });
    const tabs = [
      tab("students", html`<schoolmatch-students-panel></schoolmatch-students-panel>`),
      changes !== undefined &&
        tab("changes", html`<schoolmatch-changes-panel></schoolmatch-changes-panel>`),
      tab("schools", html`<schoolmatch-schools-panel></schoolmatch-schools-panel>`),
      hasWaitingLists &&
        tab(
          "waitingLists",
          html`<schoolmatch-waiting-panel .isShown=${this.tabs.chosen === "waitingLists"}></schoolmatch-waiting-panel>`,
        ),
      tab("figures", figures(run)),
    ];
    return html`<p class="headline"><b>${T.placed(summary)}</b> ${T.shares(summary)}</p>
      <p class="muted">${T.method}: ${METHOD_WORDS[summary.method][0]} <code>${summary.method}</code>. ${T.seed}: <code>${summary.seed}</code>. ${changes === undefined ? "" : T.updated}</p>
      ${alarms(summary).map(warning)} ${noticeList(words().notices(summary))}
      <schoolmatch-names-key .messages=${summary.warningCodes}></schoolmatch-names-key>
      ${this.tabs.render(
        T.details,
        tabs.filter((one) => one !== false),
      )}
      <h3 class="subhead controls">${T.downloads}</h3>
      <schoolmatch-downloads-panel></schoolmatch-downloads-panel>`;
  }
}

function whyStale({ fitsInput, asked, summary }: RunView): string | undefined {
  const { facts, settings } = state;
  if (!facts) return T.noInput;
  if (!fitsInput) return T.otherInput;
  if (fitsSettings(settings, facts, asked, summary.seed)) return undefined;
  return summary.update ? T.settingsOfDraw : T.otherSettings;
}

/** What must not wait behind a tab. */
function alarms(summary: Summary): string[] {
  const { report } = words();
  const { rules, splitTwins, evolution } = summary;
  return [
    rules?.closedSchools?.length ? describeRules(summary, report).closed : undefined,
    splitTwins.length > 0 ? report.twinsSplit(splitTwins.length) : undefined,
    describeOverCapacity(summary, report),
    evolution?.cutAtStep === undefined ? undefined : report.cutShort,
  ].filter((text) => text !== undefined);
}

/** The engine's report code escapes all users' text. */
function figures({ summary, history }: RunView): TemplateResult {
  const { report } = words();
  const charts =
    ranksChart(summary, report).text + (history ? convergenceCharts(history, report).text : "");
  return html`${unsafeHTML(summaryFigures(summary, report).text)}<div class="pair">${unsafeHTML(charts)}</div>`;
}

import type { Input, Progress } from "@schoolmatch/engine";
import { html, type PropertyValues, type TemplateResult, unsafeCSS } from "lit";
import type { AllocatorElement, Ranks, WidgetResult } from "../api.js";
import { fetchAs } from "../fetch-data.js";
import {
  acceptGiven,
  GIVEN_DATA,
  GIVEN_SWITCH,
  givenNumber,
  givenText,
  plainData,
} from "../given.js";
import type { News } from "../messages.js";
import shared from "../styles.css?inline";
import { WidgetElement } from "../widget-element.js";
import { evolutionChart, ranksTable } from "./charts.js";
import own from "./styles.css?inline";
import { CATALOGUES, type Texts } from "./texts.js";

/** With the least and most that the engine takes, and the step. The browser tells a visitor who types another. */
const PARAMETERS = [
  ["population", 2, 1e4, 1],
  ["generations", 0, 1e9, 1],
  ["crossover", 0, 1, "any"],
  ["mutation", 0, 1, "any"],
] as const;
const MOST_GENERATIONS_DRAWN = 150;

interface Run {
  running: boolean;
  history: Progress[];
  /** The data and method that it is of. */
  subject?: string;
  lottery?: Ranks;
  result?: WidgetResult;
}

export class Allocator extends WidgetElement<Texts> implements AllocatorElement {
  static override readonly styles = unsafeCSS(shared + own);
  static override readonly properties = acceptGiven(Allocator.prototype, {
    problem: GIVEN_DATA,
    src: givenText(),
    preset: givenText("amsterdam"),
    method: givenText("genetic"),
    seed: givenText(),
    autostart: GIVEN_SWITCH,
    ...Object.fromEntries(PARAMETERS.map(([name]) => [name, givenNumber()])),
  });

  problem?: Input;
  src?: string;
  preset: AllocatorElement["preset"] = "amsterdam";
  method: AllocatorElement["method"] = "genetic";
  seed?: string;
  population?: number;
  generations?: number;
  crossover?: number;
  mutation?: number;
  autostart = false;

  protected readonly catalogues = CATALOGUES;
  /** The run on show. It is replaced by each start, so that a slow download can tell that it is too late. */
  private run: Run = { running: false, history: [] };

  start(): void {
    // Lit takes in what was set before the script had loaded only at its first update.
    if (this.isConnected && !this.hasUpdated) this.performUpdate();
    this.begin();
  }

  private begin(): void {
    const run = this.reset(true);
    const { problem, src, method, preset, seed } = this;
    const options = {
      method,
      preset,
      seed,
      ...Object.fromEntries(PARAMETERS.map(([name]) => [name, this[name]])),
    };
    const paced = !matchMedia("(prefers-reduced-motion: reduce)").matches;
    Promise.resolve(problem ?? (src ? fetchAs<Input>(src, JSON.parse) : undefined))
      .then(plainData)
      .then(
        (input) =>
          this.run === run && this.engine.send({ task: "allocate", input, options, paced }),
      )
      .catch((error: Error) => this.run === run && this.fail(error.message));
  }

  stop(): void {
    if (this.run.lottery) this.engine.finish();
    else this.reset(false);
  }

  override disconnectedCallback(): void {
    // Without a subject it is new, so one that a framework only moves starts again by itself.
    if (this.run.running) this.reset(false).subject = undefined;
    super.disconnectedCallback();
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { subject } = this.run;
    const mayDiffer = ["problem", "src", "preset", "method"].some((name) => changed.has(name));
    const isNew = !subject || (mayDiffer && subject !== this.subject());
    if (!this.isConnected) return;
    if (this.autostart && (isNew || changed.has("autostart"))) this.begin();
    else if (isNew) this.reset(false);
  }

  protected receive({ lottery, progress, result }: News): void {
    const { run } = this;
    run.lottery ??= lottery;
    if (progress) {
      if (run.history.length >= MOST_GENERATIONS_DRAWN)
        run.history = run.history.filter((_, index) => index % 2 === 0);
      run.history.push(progress);
      this.emit("progress", progress);
    }
    if (result) {
      Object.assign(run, { result, running: false });
      this.emit("result", result);
    }
    this.requestUpdate();
  }

  protected fail(message: string): void {
    this.reset(false);
    this.report("failed", message);
  }

  protected override render(): TemplateResult {
    const { texts } = this;
    const { running, history, lottery, result } = this.run;
    const summary = result?.summary;
    const last = history.at(-1);
    const preset = this.preset === "paper" ? texts.paper : texts.city;
    const cohort = this.problem || this.src ? texts.own : preset;
    const method = this.method === "genetic-2016" ? texts.of2016 : texts.today;
    const underWay = last
      ? texts.running(last.generation, last.cost, last.unplaced)
      : running
        ? texts.loading
        : texts.idle;
    const proof = summary?.provenOptimal ? texts.optimal : texts.notOptimal;
    return this.frame(
      html`<p class="fine" part="note">${texts.shows(cohort, method)}</p>
<form class="row" @submit=${this.press} @change=${this.takeInput}><button part="button" ?formnovalidate=${running} @click=${this.showInvalid}>${running ? texts.stop : texts.start}</button>
<label>${texts.seed}<input part="input" name="seed" .value=${this.seed ?? ""} placeholder=${texts.automatic}></label>
<details><summary>${texts.settings}</summary><div class="row">${PARAMETERS.map(
        ([name, least, most, step]) =>
          html`<label>${texts[name]}<input part="input" name=${name} .value=${this[name] ?? ""} placeholder=${texts.automatic} type="number" min=${least} max=${most} step=${step}></label>`,
      )}</div></details></form>
<p part="status" role="status" aria-busy=${running} class=${last ? "" : "empty"}>${summary ? texts.ended(proof, summary.rankSum, summary.students, summary.seed) : underWay}</p>
${last && evolutionChart(history, texts)}${lottery && ranksTable(summary, lottery, texts)}
${summary && lottery && html`<p class="fine">${remarksOn(result, history[0], texts)}</p><p class="note" part="conclusion">${texts.conclusion(compare(summary, lottery), summary, lottery)}</p>`}`,
    );
  }

  private subject(): string {
    return JSON.stringify([this.problem ?? this.src ?? this.preset, this.method]);
  }

  private reset(running: boolean): Run {
    this.engine.send();
    this.failure = undefined;
    this.run = { running, history: [], subject: this.subject() };
    this.requestUpdate();
    return this.run;
  }

  private press(event: Event): void {
    event.preventDefault();
    if (this.run.running) this.stop();
    else this.start();
  }

  /** The browser cannot point at a setting that is folded away. */
  private showInvalid(): void {
    this.renderRoot.querySelector(":invalid details")?.setAttribute("open", "");
  }

  private takeInput({ target }: Event): void {
    const { name, value } = target as HTMLInputElement;
    Object.assign(this, { [name]: value });
  }
}

function remarksOn(
  { summary, ignoredWishes }: WidgetResult,
  first: Progress,
  texts: Texts,
): string {
  const keepsPriority = summary.boundKeeps?.includes("priority");
  return [
    first.unplaced === first.boundUnplaced && first.cost === first.bound && texts.atOnce,
    keepsPriority && texts.priority,
    keepsPriority && !summary.provenOptimal && texts.outOfReach,
    ignoredWishes && texts.ignored,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Judged as the algorithm judges: first by the students placed, then by their ranks. */
function compare(genetic: Ranks, lottery: Ranks): number {
  return Math.sign(genetic.unplaced - lottery.unplaced || genetic.rankSum - lottery.rankSum);
}

import type { Input, Progress } from "@schoolmatch/engine";
import {
  type CSSResult,
  html,
  nothing,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from "lit";
import { evolutionChart, ranksTable } from "./allocator-charts.js";
import type { AllocatorElement, Ranks, WidgetResult } from "./api.js";
import { fetchAs } from "./fetch-data.js";
import type { News } from "./messages.js";
import { styles } from "./styles.js";
import { WidgetElement } from "./widget-element.js";

const PARAMETERS = ["population", "generations", "crossover", "mutation"] as const;
const MOST_GENERATIONS_DRAWN = 150;

export class Allocator extends WidgetElement implements AllocatorElement {
  static override styles: CSSResult = styles;
  static override properties: PropertyDeclarations = {
    problem: { attribute: false },
    src: {},
    preset: {},
    method: {},
    seed: {},
    autostart: { type: Boolean },
    ...Object.fromEntries(PARAMETERS.map((name) => [name, { type: Number }])),
  };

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

  /** The run on show. It is replaced by each start, so that a slow download can tell that it is too late. */
  private run: {
    running: boolean;
    history: Progress[];
    lottery?: Ranks;
    result?: WidgetResult;
    source?: unknown;
  } = { running: false, history: [] };

  start(): void {
    const run = this.reset(true);
    const options = {
      method: this.method,
      preset: this.preset,
      seed: this.seed || undefined,
      ...Object.fromEntries(PARAMETERS.map((name) => [name, this[name] ?? undefined])),
    };
    const paced = !matchMedia("(prefers-reduced-motion: reduce)").matches;
    Promise.resolve(this.problem ?? (this.src ? fetchAs<Input>(this.src, JSON.parse) : undefined))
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
    if (this.run.running) this.reset(false);
    super.disconnectedCallback();
  }

  protected override willUpdate(changed: PropertyValues): void {
    const isNew = this.run.source !== this.source || changed.has("autostart");
    if (isNew && this.autostart && this.isConnected) this.start();
    else if (this.run.source !== this.source) this.reset(false);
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

  protected override fail(message: string): void {
    this.reset(false);
    super.fail(message);
  }

  protected override render(): TemplateResult {
    const { say, language } = this;
    const { running, history, lottery, result } = this.run;
    const summary = result?.summary;
    const last = history.at(-1);
    const underWay = last
      ? say("running", last.generation, last.cost, last.unplaced)
      : say("loading");
    const outcome =
      summary &&
      say(
        summary.provenOptimal ? "optimal" : "notOptimal",
        summary.rankSum,
        summary.students,
        summary.seed,
      );
    return this.frame(
      "allocatorTitle",
      html`<div class="row"><button class="primary" part="button" @click=${running ? this.stop : this.start}>${say(running ? "stop" : "start")}</button>
<label>${say("seed")}<input part="input" .value=${this.seed ?? ""} placeholder=${say("automatic")} @input=${this.takeInput} name="seed"></label></div>
<details><summary>${say("settings")}</summary><div class="row">${PARAMETERS.map(
        (name) =>
          html`<label>${say(name)}<input part="input" type="number" min="0" step="any" name=${name} .value=${this[name] ?? ""} placeholder=${say("automatic")} @change=${this.takeInput}></label>`,
      )}</div></details>
<p part="status" role="status" aria-busy=${running} class=${last || running ? "" : "empty"}>${outcome ?? (running ? underWay : say("idle"))}</p>
${last ? evolutionChart(history, say, language) : nothing}${lottery ? ranksTable(summary, lottery, say, language) : nothing}
${result?.ignoredWishes ? html`<p class="note">${say("ignored")}</p>` : nothing}<p class="fine" part="note">${summary?.boundKeeps?.length ? say("floors") : nothing} ${say("strategy")}</p>`,
    );
  }

  private get source(): unknown {
    return this.problem ?? this.src ?? this.preset;
  }

  private reset(running: boolean): Allocator["run"] {
    this.engine.send();
    this.error = "";
    this.run = { running, history: [], source: this.source };
    this.requestUpdate();
    return this.run;
  }

  private takeInput({ target }: Event): void {
    const { name, value, type } = target as HTMLInputElement;
    Object.assign(this, {
      [name]: value === "" ? undefined : type === "number" ? Number(value) : value,
    });
  }
}

import { refuse } from "@schoolmatch/engine/private/problems";
import { html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { Job } from "../job.js";
import { T } from "../language.js";
import { pageProblem } from "../problems.js";
import { StateElement } from "../state.js";
import { conduct } from "./conduct.js";
import { methodChoice, seedField, settingsChoice } from "./controls.js";
import { commands, downloads, framed, type Shown } from "./result-parts.js";
import { chosenMethods, chosenOptions, chosenSource } from "./setup.js";
import type { Kept, Kind, Kinds, Outline } from "./types.js";

/** A form that starts and stops one kind of study, with the figures under it as they come in. */
export abstract class StudyPanel<Of extends Kind> extends StateElement {
  /** Missing while the source cannot be used. */
  @property({ attribute: false }) outline: Outline | undefined;
  /** Whether the outline is still that of the source before. */
  @property({ attribute: false }) isReading = false;
  /** The study under way, once it has figures. */
  protected live: Kept<Of> | undefined;
  protected abstract readonly kind: Of;
  /** Where its question, its button and the name of its files are among the texts. */
  protected abstract readonly topic: "simulation" | "whatIf" | "seats" | "strategy";
  private readonly running = new Job<"finished" | "stopped" | "tooSoon">(this);
  private controller = new AbortController();
  /** Where the window was at the start, until there are figures. */
  private startedAt: number | undefined;

  protected abstract keep(kept: Kept<Of>): void;
  protected abstract results(): unknown;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.controller.abort();
  }

  /** The first figures would come in below the edge of the window. Not if the analyst has moved on. */
  protected override updated(): void {
    if (this.startedAt === undefined || !(this.live ?? this.running.value)) return;
    if (scrollY === this.startedAt) this.querySelector(".go:focus-within")?.scrollIntoView();
    this.startedAt = undefined;
  }

  protected get isBusy(): boolean {
    return this.running.step !== undefined;
  }

  /** Above the methods. */
  protected fields(_outline: Outline): TemplateResult | typeof nothing {
    return nothing;
  }

  /** Beside the button. */
  protected numbers(_outline: Outline): TemplateResult | typeof nothing {
    return nothing;
  }

  protected options(outline: Outline): Kinds[Of]["options"] {
    return chosenOptions(this.kind, outline);
  }

  /** Of a study that was stopped. */
  protected isWorthKeeping(_result: Kinds[Of]["result"]): boolean {
    return true;
  }

  /** Throws if the form cannot be used. */
  protected begin(outline: Outline): void {
    if (chosenMethods(this.kind, outline.facts).length === 0)
      refuse(pageProblem({ code: "no-method-chosen", params: {} }));
  }

  protected override render(): TemplateResult {
    const { outline, isBusy, running } = this;
    const { lead, start } = T[this.topic];
    const stop = (event: Event): void => {
      if (!isBusy) return;
      event.preventDefault();
      this.controller.abort();
      this.requestUpdate();
    };
    return html`<form class="controls" @submit=${this.submit}>
        <p class="muted">${lead}</p>
        ${outline ? html`${this.fields(outline)}${methodChoice(this.kind, outline.facts)}${settingsChoice(this.kind, outline.facts)}` : nothing}
        <div class="row go">
          ${outline ? html`${this.numbers(outline)}${seedField()}` : nothing}
          <button type=${isBusy ? "button" : "submit"} class=${isBusy ? "" : "primary"} aria-disabled=${!isBusy && (!outline || this.isReading)} @click=${stop}>${isBusy ? (this.controller.signal.aborted ? T.study.stopping : T.study.stop) : start}</button>
          ${outline || this.isReading || isBusy ? nothing : html`<span class="muted">${T.study.noSource}</span>`}
        </div>
        ${running.status()}
        <p class=${running.value === "tooSoon" ? "muted" : "unseen"} role="status">${running.value && !isBusy ? T.study[running.value] : ""}</p>
      </form>
      ${this.results()}`;
  }

  /** They must share their origin. There is nothing to download while runs are coming in. */
  protected outcome(kept: readonly Kept<Of>[], shown: Shown): TemplateResult {
    const files = (): TemplateResult =>
      html`${downloads(T[this.topic].file, shown)}${commands(this.kind, kept)}`;
    return html`${framed(kept[0], shown)} ${this.live ? nothing : files()}`;
  }

  private submit(event: SubmitEvent): void {
    event.preventDefault();
    const { outline, kind } = this;
    if (!outline || this.isReading || this.isBusy) return;
    this.controller = new AbortController();
    this.startedAt = scrollY;
    this.running.clear();
    this.running.run(T.starting, async (report) => {
      this.begin(outline);
      const asked = { origin: outline.origin, options: this.options(outline) };
      const order = { kind, source: chosenSource(), options: asked.options };
      let isOver = false;
      const { result, isComplete } = await conduct(
        order,
        this.controller.signal,
        (progress, soFar) => {
          // A report has a channel of its own, and may arrive after the end.
          if (isOver) return;
          this.live = soFar && { ...asked, result: soFar, isComplete: false };
          report({ of: "runs", ...progress });
        },
      ).finally(() => {
        isOver = true;
        this.live = undefined;
      });
      if (!result || !(isComplete || this.isWorthKeeping(result))) return "tooSoon";
      // Another project may have been opened.
      if (this.isConnected) this.keep({ ...asked, result, isComplete });
      return isComplete ? "finished" : "stopped";
    });
  }
}

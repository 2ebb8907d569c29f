import { html, nothing, type TemplateResult } from "lit";
import { session } from "../engine.js";
import { Job } from "../job.js";
import { T } from "../language.js";
import { optionsOf, settingsOf } from "../method/settings.js";
import { change, changeSettings, StateElement, state } from "../state.js";
import type { Facts, RunView } from "../types.js";
import { givenFile } from "./given-file.js";

export class UpdateStep extends StateElement {
  private readonly updating = new Job<RunView | undefined>(this);
  private askedWith: Facts | undefined;

  protected override willUpdate(): void {
    // Its problems are of an input that has since been corrected.
    if (state.facts !== this.askedWith && this.updating.problems.length > 0) this.updating.clear();
  }

  protected override render(): TemplateResult {
    const { facts, run, published } = state;
    const hasStart = (published.allocation ?? run) !== undefined;
    const isDue =
      facts !== undefined && (published.allocation !== undefined || run?.fitsInput === false);
    const busy = this.updating.step !== undefined;
    return html`<section class="card controls" aria-labelledby="step-4">
      <h2 id="step-4" tabindex="-1"><span class="number ${hasStart ? "" : "waiting"}">4</span>${T.update.title}</h2>
      <p class="muted">${T.update.lead}</p>
      <p role="status">${hasStart ? standing() : ""}</p>
      ${
        hasStart && facts
          ? html`<div class="row">
        <button type="button" class=${isDue && !busy ? "primary" : ""} @click=${this.start}>${busy ? T.stopAndKeep : T.update.update}</button>
        ${run?.earlier ? html`<button type="button" @click=${this.undo}>${T.update.undo}</button>` : nothing}
      </div>`
          : nothing
      }
      ${this.updating.status()}<schoolmatch-names-key .messages=${this.updating.problems}></schoolmatch-names-key>
      <details ?open=${published.allocation !== undefined}>
        <summary>${T.update.elsewhere}</summary>
        ${(["allocation", "receipt", "waitingLists"] as const).map((part) => givenFile("published", part, T.update[part]))}
      </details>
    </section>`;
  }

  private async start(): Promise<void> {
    if (this.updating.step) return session.cancel("allocate");
    const { published, settings, facts } = state;
    if (published.allocation && state.run && !confirm(T.confirmReplace)) return;
    this.askedWith = facts;
    const asked = optionsOf(settings, facts as Facts);
    const run = await this.updating.run(T.update.working, (report) =>
      session.update(published, asked, report),
    );
    if (!run) return;
    if (published.allocation && published.receipt) changeSettings(settingsOf(run.receipt));
    change({ run, published: {} });
  }

  private async undo(): Promise<void> {
    if (!confirm(T.update.confirmUndo)) return;
    const run = await this.updating.run("", () => session.undoUpdate());
    if (run) change({ run });
  }
}

function standing(): string {
  const { facts, run, published } = state;
  const fromFile = published.allocation && `${T.update.fromFile(published.allocation.name)} `;
  if (!facts) return `${fromFile ?? ""}${T.update.noInput}`;
  if (fromFile) return `${fromFile}${published.receipt ? "" : T.update.fromSettings}`;
  return run?.fitsInput ? T.update.unchanged : T.update.ready;
}

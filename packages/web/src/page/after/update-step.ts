import { html, nothing, type TemplateResult } from "lit";
import { session } from "../engine.js";
import { Job } from "../job.js";
import { texts } from "../language.js";
import { optionsOf, settingsOf } from "../method/settings.js";
import { change, changeSettings, StateElement, state } from "../state.js";
import type { Facts, RunView } from "../types.js";
import { fileSlot } from "./file-slot.js";

const T = texts(
  {
    title: "After the draw",
    lead: "Has a student withdrawn or come late, or have seats changed? Change that in step 1, or drop the new export there, and then update. Nobody loses their seat or moves down, unless you give them a fixed school.",
    unchanged: "The input is still that of the result above.",
    ready: "The input has changed, so the result above can be updated.",
    noInput: "First give today's schools and students in step 1.",
    fromFile: (name: string) =>
      `${name} is an allocation. An update starts from it, and leaves your input as it is.`,
    fromSettings:
      "Without its receipt, the method, settings and seed of step 2 count. They must be those of the first run.",
    update: "Update the allocation",
    stop: "Stop, and keep the best so far",
    undo: "Undo the last update",
    working: "Updating…",
    elsewhere: "Start from an allocation that was made elsewhere",
    allocation: "Choose the published allocation",
    receipt: "Choose its receipt",
    waitingLists: "Choose its waiting lists",
    confirmUndo:
      "Go back to the allocation before this update? Letters and lists that you have made from it no longer hold.",
    confirmReplace: "This takes the place of the result above. Go on?",
  },
  {
    title: "Na de indeling",
    lead: "Heeft een leerling zich afgemeld of later aangemeld, of is het aantal plaatsen veranderd? Pas dat aan bij stap 1, of sleep de nieuwe export daarheen, en werk de indeling dan bij. Niemand raakt een plaats kwijt of gaat erop achteruit, tenzij u die leerling zelf een vaste school geeft.",
    unchanged: "De gegevens zijn nog dezelfde als bij het resultaat hierboven.",
    ready: "De gegevens zijn gewijzigd, dus u kunt het resultaat hierboven bijwerken.",
    noInput: "Voer eerst bij stap 1 de scholen en leerlingen van nu in.",
    fromFile: (name: string) =>
      `${name} is een indeling. Het bijwerken begint daarmee; uw gegevens blijven zoals ze zijn.`,
    fromSettings:
      "Zonder controlebewijs gelden de methode, instellingen en startcode van stap 2. Die moeten gelijk zijn aan die van de eerste indeling.",
    update: "Indeling bijwerken",
    stop: "Stop en bewaar de beste tot nu toe",
    undo: "Bijwerken ongedaan maken",
    working: "Bijwerken…",
    elsewhere: "Begin met een indeling die elders is gemaakt",
    allocation: "Kies de gepubliceerde indeling",
    receipt: "Kies het controlebewijs erbij",
    waitingLists: "Kies de wachtlijsten erbij",
    confirmUndo:
      "Terug naar de indeling van voor het bijwerken? Brieven en lijsten die u daarna hebt gemaakt, gelden dan niet meer.",
    confirmReplace: "Dit vervangt het resultaat hierboven. Doorgaan?",
  },
);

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
      <h2 id="step-4" tabindex="-1"><span class="number ${hasStart ? "" : "waiting"}">4</span>${T.title}</h2>
      <p class="muted">${T.lead}</p>
      <p role="status">${hasStart ? standing() : ""}</p>
      ${
        hasStart && facts
          ? html`<div class="row">
        <button type="button" class=${isDue && !busy ? "primary" : ""} @click=${this.start}>${busy ? T.stop : T.update}</button>
        ${run?.earlier ? html`<button type="button" @click=${this.undo}>${T.undo}</button>` : nothing}
      </div>`
          : nothing
      }
      ${this.updating.status()}<schoolmatch-names-key .messages=${this.updating.problems}></schoolmatch-names-key>
      <details ?open=${published.allocation !== undefined}>
        <summary>${T.elsewhere}</summary>
        ${(["allocation", "receipt", "waitingLists"] as const).map((part) => fileSlot("published", part, T[part]))}
      </details>
    </section>`;
  }

  private async start(): Promise<void> {
    if (this.updating.step) return session.cancel("allocate");
    const { published, settings, facts } = state;
    if (published.allocation && state.run && !confirm(T.confirmReplace)) return;
    this.askedWith = facts;
    const asked = optionsOf(settings, facts as Facts);
    const run = await this.updating.run(T.working, (report) =>
      session.update(published, asked, report),
    );
    if (!run) return;
    if (published.allocation && published.receipt) changeSettings(settingsOf(run.receipt));
    change({ run, published: {} });
  }

  private async undo(): Promise<void> {
    if (!confirm(T.confirmUndo)) return;
    const run = await this.updating.run("", () => session.undoUpdate());
    if (run) change({ run });
  }
}

function standing(): string {
  const { facts, run, published } = state;
  const fromFile = published.allocation && `${T.fromFile(published.allocation.name)} `;
  if (!facts) return `${fromFile ?? ""}${T.noInput}`;
  if (fromFile) return `${fromFile}${published.receipt ? "" : T.fromSettings}`;
  return run?.fitsInput ? T.unchanged : T.ready;
}

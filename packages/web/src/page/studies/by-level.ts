import type { Simulation } from "@schoolmatch/engine";
import type { StudyMeasure } from "@schoolmatch/engine/private/study-reports";
import { simulatedMeasures } from "@schoolmatch/engine/private/words";
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { words } from "../language.js";
import { enteredText, field } from "../page-element.js";

/** The levels side by side, for the measure that the analyst picks. */
export class ByLevel {
  private picked: StudyMeasure = "top1";

  constructor(private readonly host: ReactiveControllerHost) {}

  render(
    simulation: Simulation,
    tables: (measure: StudyMeasure) => { text: string },
  ): TemplateResult | typeof nothing {
    if (!simulation.results[0]?.byLevel.length) return nothing;
    const { report } = words();
    const measures = simulatedMeasures(simulation);
    const shown = measures.includes(this.picked) ? this.picked : measures[0];
    const pick = (event: Event): void => {
      this.picked = enteredText(event) as StudyMeasure;
      this.host.requestUpdate();
    };
    const menu = html`<select @change=${pick}>${measures.map((measure) => html`<option value=${measure} .selected=${measure === shown}>${report.simulatedMeasure(measure)}</option>`)}</select>`;
    return html`<h3 class="subhead">${report.byLevel}</h3>
      <div class="row controls">${field(report.whichMeasure, menu)}</div>
      <div class="abreast levels">${unsafeHTML(tables(shown).text)}</div>`;
  }
}

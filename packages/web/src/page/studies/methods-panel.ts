import {
  simulationByLevel,
  simulationCaveats,
  simulationFigures,
  simulationPage,
  simulationsCsv,
} from "@schoolmatch/engine/private/study-reports";
import { html, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { ByLevel } from "./by-level.js";
import { numberField } from "./controls.js";
import { LatestPanel } from "./latest-panel.js";
import { wordsOf } from "./result-parts.js";
import type { Kept, Outline } from "./types.js";

export class MethodsPanel extends LatestPanel<"simulation"> {
  protected readonly kind = "simulation";
  protected readonly topic = "simulation";
  private readonly byLevel = new ByLevel(this);

  protected override numbers(outline: Outline): TemplateResult {
    return numberField("runs", outline);
  }

  protected figures(kept: Kept<"simulation">): TemplateResult {
    const { result: simulation } = kept;
    const report = wordsOf(kept);
    return this.outcome([kept], {
      lead: report.simulationLead(simulation),
      warned: simulation,
      figures: html`${unsafeHTML(simulationFigures(simulation, report).text)}
        ${this.byLevel.render(simulation, (measure) => simulationByLevel(simulation, measure, report))}`,
      caveats: simulationCaveats(simulation, report),
      report: () => simulationPage(simulation, report),
      csv: (options) => simulationsCsv([{ name: "", simulation }], report.isSynthetic, options),
      json: simulation,
    });
  }
}

import {
  simulationByLevel,
  simulationCaveats,
  simulationFigures,
  simulationPage,
  simulationsCsv,
} from "@schoolmatch/engine/private/study-reports";
import { html, nothing, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { texts, words } from "../language.js";
import { noticeList } from "../notices.js";
import { ByLevel } from "./by-level.js";
import { numberField } from "./controls.js";
import { LatestPanel } from "./latest-panel.js";
import { commands, contextOf, downloads, lead } from "./result-parts.js";
import type { Kept, Outline } from "./types.js";

const T = texts(
  {
    lead: "What does each method give, over many draws? Within a run, all methods get the same students and lottery.",
    start: "Run the simulation",
    file: "simulation",
  },
  {
    lead: "Wat levert elke methode op, over veel lotingen? Binnen een herhaling krijgen alle methoden dezelfde leerlingen en lotnummers.",
    start: "Start de simulatie",
    file: "simulatie",
  },
);

export class MethodsPanel extends LatestPanel<"simulation"> {
  protected readonly kind = "simulation";
  private readonly byLevel = new ByLevel(this);

  protected wording(): typeof T {
    return T;
  }

  protected override numbers(outline: Outline): TemplateResult {
    return numberField("runs", outline);
  }

  protected figures(kept: Kept<"simulation">): TemplateResult {
    const { result: simulation } = kept;
    const { report } = words();
    const context = contextOf(kept);
    const files = downloads({
      name: T.file,
      report: () => simulationPage(simulation, report, context),
      csv: (options) => simulationsCsv([{ name: "", simulation }], context.isSynthetic, options),
      json: simulation,
    });
    return html`${lead(kept, report.simulationLead(simulation))}
      ${noticeList(words().notices(simulation))}
      ${unsafeHTML(simulationFigures(simulation, report, context).text)}
      ${this.byLevel.render(simulation, (measure) => simulationByLevel(simulation, measure, report, context))}
      <p class="aside caveats">${simulationCaveats(simulation, report, context)}</p>
      ${this.live ? nothing : html`${files}${commands(this.kind, [kept])}`}`;
  }
}

import type { SeatAdvice } from "@schoolmatch/engine";
import { schoolsCsv, seatsReport } from "@schoolmatch/engine/formats";
import { seatFigures, seatLead, seatVerdict } from "@schoolmatch/engine/private/seats";
import { seatsCsv } from "@schoolmatch/engine/private/study-reports";
import { html, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { saveAs } from "../engine.js";
import { T, words } from "../language.js";
import { enteredText, field } from "../page-element.js";
import { numberField } from "./controls.js";
import { LatestPanel } from "./latest-panel.js";
import { planOf } from "./plan.js";
import { csvOptions } from "./result-parts.js";
import { changeStudies, chosenGoal, enter } from "./setup.js";
import { GOALS, type Kept, type Outline } from "./types.js";

/** Emits `planned` when it has put the advice in the form for what-ifs. */
export class SeatsPanel extends LatestPanel<"seats"> {
  protected readonly kind = "seats";
  protected readonly topic = "seats";

  protected override fields(outline: Outline): TemplateResult {
    const goals = GOALS.map(
      (goal) =>
        html`<option value=${goal} .selected=${goal === chosenGoal()}>${T.seats.goals[goal]}</option>`,
    );
    return html`<div class="fields">
      ${numberField("extra", outline)}
      ${field(T.studyFields.goal, html`<select @change=${(event: Event) => enter("goal", enteredText(event))}>${goals}</select>`)}
      ${numberField("maxGrowth", outline, T.seats.limit)}
    </div>`;
  }

  /** It would read as the advice to add none. */
  protected override isWorthKeeping({ advised }: SeatAdvice): boolean {
    return advised.seats > 0;
  }

  protected figures(kept: Kept<"seats">): TemplateResult {
    const { result: advice } = kept;
    const { report, tag } = words();
    const plan = (): void => {
      const seats = advice.bySchool.flatMap(({ school, advised }) =>
        advised > 0 ? [[school, advised]] : [],
      );
      const name = T.seats.name(report.count(advice.advised.seats));
      changeStudies({ plan: planOf({ addSeats: Object.fromEntries(seats) }, name) });
      this.emit("planned", undefined);
    };
    return this.outcome([kept], {
      headline: seatVerdict(advice, report),
      lead: `${report.method}: ${T.methods[advice.method][0]}.`,
      warned: advice,
      figures: unsafeHTML(seatFigures(advice, report).text),
      caveats: seatLead(advice, report),
      report: () => seatsReport(advice, { language: tag }),
      csv: (options) => seatsCsv(advice, kept.origin.isSynthetic, options),
      json: advice,
      moreButtons:
        advice.advised.seats > 0 &&
        html`<button type="button" @click=${() => saveAs(T.seats.schoolsFile, schoolsCsv(advice, csvOptions()))}>${T.seats.schools}</button>
          <button type="button" @click=${plan}>${T.seats.asWhatIf}</button>`,
    });
  }
}

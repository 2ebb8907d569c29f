import type { SeatAdvice } from "@schoolmatch/engine";
import { schoolsCsv, seatsReport } from "@schoolmatch/engine/formats";
import { seatFigures, seatLead, seatVerdict } from "@schoolmatch/engine/private/seats";
import { seatsCsv } from "@schoolmatch/engine/private/study-reports";
import { html, nothing, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { saveAs } from "../engine.js";
import { texts, words } from "../language.js";
import { METHOD_WORDS } from "../method/method-words.js";
import { noticeList } from "../notices.js";
import { enteredText, field } from "../page-element.js";
import { numberField } from "./controls.js";
import { STUDY_FIELDS } from "./field-words.js";
import { LatestPanel } from "./latest-panel.js";
import { planOf } from "./plan.js";
import { commands, csvOptions, downloads, lead } from "./result-parts.js";
import { changeStudies, chosenGoal, enter } from "./setup.js";
import { GOALS, type Kept, type Outline } from "./types.js";

const T = texts(
  {
    lead: "Where do extra seats help most? The advice stands beside the simple rule of sharing them by excess first choices.",
    start: "Find the schools",
    goals: {
      "top:3": "The most in their top 3",
      "top:5": "The most in their top 5",
      first: "The most first choices",
      unplaced: "The fewest without a seat",
    },
    limit: "A school's own maximum, in a column max_capacity, goes before this.",
    schools: "Schools with the new seats",
    schoolsFile: "schools-with-extra-seats.csv",
    asWhatIf: "Try it as a what-if",
    name: (seats: string) => `Advice, +${seats}`,
    file: "seat-advice",
  },
  {
    lead: "Waar helpen extra plaatsen het meest? Het advies staat naast de vuistregel: verdelen naar het overschot aan 1e voorkeuren.",
    start: "Zoek de scholen",
    goals: {
      "top:3": "De meesten in hun top 3",
      "top:5": "De meesten in hun top 5",
      first: "De meeste 1e voorkeuren",
      unplaced: "De minsten zonder plaats",
    },
    limit: "Het eigen maximum van een school, in een kolom max_capacity, gaat hiervoor.",
    schools: "Scholen met de nieuwe plaatsen",
    schoolsFile: "scholen-met-extra-plaatsen.csv",
    asWhatIf: "Probeer het als scenario",
    name: (seats: string) => `Advies, +${seats}`,
    file: "advies-plaatsen",
  },
);

/** Emits `planned` when it has put the advice in the form for what-ifs. */
export class SeatsPanel extends LatestPanel<"seats"> {
  protected readonly kind = "seats";

  protected wording(): typeof T {
    return T;
  }

  protected override fields(outline: Outline): TemplateResult {
    const goals = GOALS.map(
      (goal) =>
        html`<option value=${goal} .selected=${goal === chosenGoal()}>${T.goals[goal]}</option>`,
    );
    return html`<div class="fields">
      ${numberField("extra", outline)}
      ${field(STUDY_FIELDS.goal, html`<select @change=${(event: Event) => enter("goal", enteredText(event))}>${goals}</select>`)}
      ${numberField("maxGrowth", outline, T.limit)}
    </div>`;
  }

  /** It would read as the advice to add none. */
  protected override isWorthKeeping({ advised }: SeatAdvice): boolean {
    return advised.seats > 0;
  }

  protected figures(kept: Kept<"seats">): TemplateResult {
    const { result: advice } = kept;
    const { report, tag } = words();
    const { count } = report;
    const plan = (): void => {
      const seats = advice.bySchool.flatMap(({ school, advised }) =>
        advised > 0 ? [[school, advised]] : [],
      );
      changeStudies({
        plan: planOf({ addSeats: Object.fromEntries(seats) }, T.name(count(advice.advised.seats))),
      });
      this.emit("planned", undefined);
    };
    const files = downloads(
      {
        name: T.file,
        report: () => seatsReport(advice, { language: tag }),
        csv: (options) => seatsCsv(advice, kept.origin.isSynthetic, options),
        json: advice,
      },
      advice.advised.seats === 0
        ? nothing
        : html`<button type="button" @click=${() => saveAs(T.schoolsFile, schoolsCsv(advice, csvOptions()))}>${T.schools}</button>
          <button type="button" @click=${plan}>${T.asWhatIf}</button>`,
    );
    return html`<p class="headline"><b>${seatVerdict(advice, report)}</b></p>
      ${lead(kept, `${report.method}: ${METHOD_WORDS[advice.method][0]}.`)}
      ${noticeList(words().notices(advice))}
      ${unsafeHTML(seatFigures(advice, report).text)}
      <p class="aside caveats">${seatLead(advice, report)}</p>
      ${this.live ? nothing : html`${files}${commands(this.kind, [kept])}`}`;
  }
}

import type { Standing } from "@schoolmatch/engine";
import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { session } from "../engine.js";
import { Job } from "../job.js";
import { texts, words } from "../language.js";
import { enteredText, field } from "../page-element.js";
import { StateElement, state } from "../state.js";
import type { Line, NamedEntry } from "../types.js";
import { naming } from "./naming.js";

const MOST_SHOWN = 100;

const T = texts(
  {
    school: "Waiting list of",
    none: "No school is full, so nobody is waiting.",
    waiting: (count: number) => `${words().report.count(count)} waiting`,
    last: (lottery: number) => `The last student admitted had lottery number ${lottery}`,
    withPriority: (priority: Standing["priority"]) =>
      priority === "named" ? ", and priority" : `, and priority class ${priority}`,
    withRank: (rank: number) => `, with this school as choice ${rank}`,
    headers: ["Place", "Student", "Choice", "Lottery number"],
    priority: (priority: Standing["priority"]) =>
      priority === "named" ? "priority" : `priority class ${priority}`,
    rest: `These are the first ${MOST_SHOWN}. The download has them all.`,
  },
  {
    school: "Wachtlijst van",
    none: "Geen enkele school is vol, dus er wacht niemand.",
    waiting: (count: number) => `${words().report.count(count)} op de lijst`,
    last: (lottery: number) => `De laatst toegelaten leerling had lotnummer ${lottery}`,
    withPriority: (priority: Standing["priority"]) =>
      priority === "named" ? ", en voorrang" : `, en voorrangsklasse ${priority}`,
    withRank: (rank: number) => `, met deze school als ${rank}e voorkeur`,
    headers: ["Positie", "Leerling", "Voorkeur", "Lotnummer"],
    priority: (priority: Standing["priority"]) =>
      priority === "named" ? "voorrang" : `voorrangsklasse ${priority}`,
    rest: `Dit zijn de eerste ${MOST_SHOWN}. In de download staan ze allemaal.`,
  },
);

/** It asks for nothing until it is shown, since a run from a project file must first be made again. */
export class WaitingPanel extends StateElement {
  static override properties: PropertyDeclarations = { isShown: { attribute: false } };

  isShown = false;
  private school: string | undefined;
  private asked = "";
  private readonly listing = new Job<{ lines: Line[]; line?: Line; entries: NamedEntry[] }>(this);

  protected override willUpdate(): void {
    const asked = JSON.stringify([naming(), this.school]);
    if (!this.isShown || asked === this.asked) return;
    this.asked = asked;
    this.listing.run("", async () => {
      const lines = this.listing.value?.lines ?? (await session.result.lines());
      const line = lines.find(({ school }) => school === this.school) ?? lines.at(0);
      return {
        lines,
        line,
        entries: line ? await session.result.line(naming(), line.school, MOST_SHOWN) : [],
      };
    });
  }

  protected override render(): TemplateResult {
    const { value } = this.listing;
    if (!value) return this.listing.status();
    const { lines, line, entries } = value;
    if (!line) return html`<p>${T.none}</p>`;
    const choose = (event: Event): void => {
      this.school = enteredText(event);
      this.requestUpdate();
    };
    const menu = html`<select @change=${choose}>${lines.map(({ school, waiting }) => html`<option value=${school}>${school} (${T.waiting(waiting)})</option>`)}</select>`;
    return html`<div class="fields">${field(T.school, menu)}</div>
      <p role="status">${lastAdmitted(line)}</p>
      ${entries.length > 0 ? table(line, entries) : nothing}
      ${line.waiting > entries.length ? html`<p class="muted">${T.rest}</p>` : nothing}`;
  }
}

function lastAdmitted({ last }: Line): string {
  if (!last) return "";
  const goesByRank = state.run?.summary.method === "boston";
  return `${T.last(last.lottery)}${last.priority === null ? "" : T.withPriority(last.priority)}${goesByRank ? T.withRank(last.rank) : ""}.`;
}

function table({ school }: Line, entries: readonly NamedEntry[]): TemplateResult {
  return html`<table class="roster">
    <caption class="unseen">${T.school} ${school}</caption>
    <thead><tr>${T.headers.map((header) => html`<th scope="col">${header}</th>`)}</tr></thead>
    <tbody>${entries.map(
      ({ place, name, student, rank, lottery, priority }) =>
        html`<tr><td>${place}</td><th scope="row">${name} ${name === student ? nothing : html`<span class="muted id">${student}</span>`} ${priority === null ? nothing : html`<span class="tag main">${T.priority(priority)}</span>`}</th><td>${rank}</td><td>${lottery}</td></tr>`,
    )}</tbody>
  </table>`;
}

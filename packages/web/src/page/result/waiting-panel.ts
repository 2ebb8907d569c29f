import { html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { session } from "../engine.js";
import { Job } from "../job.js";
import { T } from "../language.js";
import { enteredText, field } from "../page-element.js";
import { StateElement, state } from "../state.js";
import type { Line, NamedEntry } from "../types.js";
import { naming } from "./naming.js";

const MOST_SHOWN = 100;

/** It asks for nothing until it is shown, since a run from a project file must first be made again. */
export class WaitingPanel extends StateElement {
  @property({ attribute: false }) isShown = false;
  private school: string | undefined;
  private readonly listing = new Job<{ lines: Line[]; line?: Line; entries: NamedEntry[] }>(this);

  protected override willUpdate(): void {
    if (!this.isShown || !this.listing.isOutOfDate(JSON.stringify(naming()), this.school)) return;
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
    if (!line) return html`<p>${T.waiting.none}</p>`;
    const choose = (event: Event): void => {
      this.school = enteredText(event);
      this.requestUpdate();
    };
    const menu = html`<select @change=${choose}>${lines.map(({ school, waiting }) => html`<option value=${school}>${school} (${T.waiting.waiting(waiting)})</option>`)}</select>`;
    return html`<div class="fields">${field(T.waiting.school, menu)}</div>
      <p role="status">${lastAdmitted(line)}</p>
      ${entries.length > 0 ? table(line, entries) : nothing}
      ${line.waiting > entries.length ? html`<p class="muted">${T.waiting.rest(MOST_SHOWN)}</p>` : nothing}`;
  }
}

function lastAdmitted({ last }: Line): string {
  if (!last) return "";
  const goesByRank = state.run?.summary.method === "boston";
  return `${T.waiting.last(last.lottery)}${last.priority === null ? "" : T.waiting.withPriority(last.priority)}${goesByRank ? T.waiting.withRank(last.rank) : ""}.`;
}

function table({ school }: Line, entries: readonly NamedEntry[]): TemplateResult {
  return html`<table class="roster">
    <caption class="unseen">${T.waiting.school} ${school}</caption>
    <thead><tr>${T.waiting.headers.map((header) => html`<th scope="col">${header}</th>`)}</tr></thead>
    <tbody>${entries.map(
      ({ place, name, student, rank, lottery, priority }) =>
        html`<tr><td>${place}</td><th scope="row">${name} ${name === student ? nothing : html`<span class="muted id">${student}</span>`} ${priority === null ? nothing : html`<span class="tag main">${T.waiting.priority(priority)}</span>`}</th><td>${rank}</td><td>${lottery}</td></tr>`,
    )}</tbody>
  </table>`;
}

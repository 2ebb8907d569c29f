import { html, nothing, type TemplateResult } from "lit";
import { session } from "../engine.js";
import { Job } from "../job.js";
import { texts, words } from "../language.js";
import { StateElement, state } from "../state.js";
import type { NamedChange } from "../types.js";
import { CHANGED } from "./letters-panel.js";
import { naming } from "./naming.js";

const AT_A_TIME = 50;

const T = texts(
  {
    caption: "What the update changed",
    headers: ["Student", "From", "To", "Why"],
    none: "The update changed nothing.",
    noSeat: "no seat",
    withdrew: "withdrawn",
    late: "came late",
    choice: (rank: number) => `choice ${rank}`,
    more: (left: string) => `Show more (${left} left)`,
  },
  {
    caption: "Wat er bij het bijwerken is veranderd",
    headers: ["Leerling", "Van", "Naar", "Waarom"],
    none: "Er is bij het bijwerken niets veranderd.",
    noSeat: "geen plaats",
    withdrew: "afgemeld",
    late: "na-aanmelding",
    choice: (rank: number) => `${rank}e voorkeur`,
    more: (left: string) => `Toon meer (nog ${left})`,
  },
);

export class ChangesPanel extends StateElement {
  private most = AT_A_TIME;
  private asked = "";
  private readonly listing = new Job<{ changes: NamedChange[]; total: number }>(this);

  protected override willUpdate(): void {
    const asked = JSON.stringify([naming(), this.most]);
    if (asked !== this.asked)
      this.listing.run("", () => session.result.changes(naming(), this.most));
    this.asked = asked;
  }

  protected override render(): TemplateResult {
    const { value } = this.listing;
    if (!value) return this.listing.status();
    const { changes, total } = value;
    if (total === 0) return html`<p>${T.none}</p>`;
    const more = (): void => {
      this.most *= 2;
      this.requestUpdate();
    };
    return html`<table class="roster stacked">
        <caption class="unseen">${T.caption}</caption>
        <thead><tr>${T.headers.map((header) => html`<th scope="col">${header}</th>`)}</tr></thead>
        <tbody>${changes.map(row)}</tbody>
      </table>
      ${total > changes.length ? html`<div class="row"><button type="button" @click=${more}>${T.more(words().report.count(total - changes.length))}</button></div>` : nothing}
      <schoolmatch-letters-panel .query=${CHANGED} .count=${state.run?.changes ?? 0}></schoolmatch-letters-panel>`;
  }
}

function row({
  student,
  name,
  kind,
  from,
  fromRank,
  to,
  toRank,
  reason,
  reasonCodes,
}: NamedChange): TemplateResult {
  const place = (school: string | null, rank: number | null): TemplateResult =>
    school === null
      ? html`<span class="muted">${T.noSeat}</span>`
      : html`${school} ${rank === null ? nothing : html`<small class="muted">${T.choice(rank)}</small>`}`;
  return html`<tr>
    <th scope="row">${name} ${name === student ? nothing : html`<small class="muted">${student}</small>`}</th>
    <td data-label=${T.headers[1]}>${kind === "late" ? html`<span class="tag main">${T.late}</span>` : place(from, fromRank)}</td>
    <td data-label=${T.headers[2]}>${kind === "withdrew" ? html`<span class="tag quiet">${T.withdrew}</span>` : place(to, toRank)}</td>
    <td class="reason">${words().reason(reasonCodes, reason)}</td>
  </tr>`;
}

import { html, nothing, type TemplateResult } from "lit";
import { session } from "../engine.js";
import { Job } from "../job.js";
import { T, words } from "../language.js";
import { StateElement, state } from "../state.js";
import type { NamedChange } from "../types.js";
import { CHANGED } from "./letters-panel.js";
import { naming } from "./naming.js";

const AT_A_TIME = 50;

export class ChangesPanel extends StateElement {
  private most = AT_A_TIME;
  private readonly listing = new Job<{ changes: NamedChange[]; total: number }>(this);

  protected override willUpdate(): void {
    if (this.listing.isOutOfDate(JSON.stringify(naming()), this.most))
      this.listing.run("", () => session.result.changes(naming(), this.most));
  }

  protected override render(): TemplateResult {
    const { value } = this.listing;
    if (!value) return this.listing.status();
    const { changes, total } = value;
    if (total === 0) return html`<p>${T.changes.none}</p>`;
    const more = (): void => {
      this.most *= 2;
      this.requestUpdate();
    };
    return html`<table class="roster stacked">
        <caption class="unseen">${T.changes.caption}</caption>
        <thead><tr>${T.changes.headers.map((header) => html`<th scope="col">${header}</th>`)}</tr></thead>
        <tbody>${changes.map(row)}</tbody>
      </table>
      ${total > changes.length ? html`<div class="row"><button type="button" @click=${more}>${T.changes.more(words().report.count(total - changes.length))}</button></div>` : nothing}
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
      ? html`<span class="muted">${T.changes.noSeat}</span>`
      : html`${school} ${rank === null ? nothing : html`<small class="muted">${T.changes.choice(rank)}</small>`}`;
  return html`<tr>
    <th scope="row">${name} ${name === student ? nothing : html`<small class="muted">${student}</small>`}</th>
    <td data-label=${T.changes.headers[1]}>${kind === "late" ? html`<span class="tag main">${T.changes.late}</span>` : place(from, fromRank)}</td>
    <td data-label=${T.changes.headers[2]}>${kind === "withdrew" ? html`<span class="tag quiet">${T.changes.withdrew}</span>` : place(to, toRank)}</td>
    <td class="reason">${words().reason(reasonCodes, reason)}</td>
  </tr>`;
}

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { repeat } from "lit/directives/repeat.js";
import { session } from "../engine.js";
import { Job } from "../job.js";
import { T, words } from "../language.js";
import { problemList } from "../notices.js";
import { enteredText, field } from "../page-element.js";
import { StateElement, state } from "../state.js";
import {
  FILTERS,
  type Query,
  type Row,
  type RowsFound,
  type RunView,
  type SortKey,
} from "../types.js";
import { naming } from "./naming.js";

const ROWS_ON_A_PAGE = 15;

/** Who goes where. The worker searches and sorts, and the page holds one page of rows. */
export class StudentsPanel extends StateElement {
  private query: Query = { search: "", filter: "all", sort: "name", descending: false };
  private offset = 0;
  private opened: string | undefined;
  private readonly listing = new Job<RowsFound>(this);

  protected override willUpdate(): void {
    const { query, offset } = this;
    if (this.listing.isOutOfDate(state.run, JSON.stringify(naming()), query, offset))
      this.listing.run("", () => session.result.rows(naming(), query, offset, ROWS_ON_A_PAGE));
  }

  protected override render(): TemplateResult | typeof nothing {
    const { run } = state;
    if (!run) return nothing;
    const found = this.listing.value;
    const total = found?.counts[this.query.filter] ?? 0;
    return html`${this.finder(run, found)} ${problemList(this.listing.problems)}
      ${found ? html`${total > 0 ? this.table(run, found.rows) : nothing}${this.pager(found, total)}` : this.listing.status()}
      <schoolmatch-letters-panel .query=${this.query} .count=${total}></schoolmatch-letters-panel>`;
  }

  private ask(changes: Partial<Query>): void {
    this.query = { ...this.query, ...changes };
    this.turnTo(0);
  }

  private turnTo(offset: number): void {
    this.offset = offset;
    this.requestUpdate();
  }

  private finder(
    { schools, changes, summary }: RunView,
    found: RowsFound | undefined,
  ): TemplateResult {
    const search = html`<input type="search" placeholder=${T.students.searchHint} @input=${(event: Event) => this.ask({ search: enteredText(event) })} />`;
    const menu = html`<select @change=${(event: Event) => this.ask({ school: enteredText(event) || undefined })}>
      <option value="">${T.students.anySchool}</option>
      ${guard([schools.join()], () => schools.toSorted(new Intl.Collator(words().tag, { numeric: true }).compare).map((school) => html`<option value=${school}>${school}</option>`))}
    </select>`;
    const idle = [
      changes === undefined && "changed",
      summary.splitTwins.length === 0 && "split",
      !summary.splitFriends && "friendsSplit",
      !summary.notChosen && "offList",
    ];
    const filters = FILTERS.filter((filter) => !idle.includes(filter));
    return html`<div class="fields controls">${field(T.students.search, search)}${field(T.students.atSchool, menu)}</div>
      <div class="row chips controls" role="group" aria-label=${T.students.show}>
        ${filters.map((filter) => html`<button type="button" aria-pressed=${filter === this.query.filter} @click=${() => this.ask({ filter })}>${T.students[filter]} <b>${found ? words().report.count(found.counts[filter]) : ""}</b></button>`)}
      </div>`;
  }

  private table({ nameColumns }: RunView, rows: readonly Row[]): TemplateResult {
    const { sort, descending } = this.query;
    const hasNames = (naming().names ?? nameColumns).length > 0;
    const hasNumbers = rows.some(({ lottery }) => lottery !== undefined);
    const keys: SortKey[] = [
      "name",
      ...(hasNames ? ["student" as const] : []),
      "school",
      "rank",
      ...(hasNumbers ? ["lottery" as const] : []),
    ];
    const heading = (key: SortKey): TemplateResult =>
      html`<th scope="col" class=${key} aria-sort=${key === sort ? (descending ? "descending" : "ascending") : nothing}><button type="button" @click=${() => this.ask({ sort: key, descending: key === sort && !descending })}>${key === "name" && !hasNames ? T.students.student : T.students[key]}</button></th>`;
    return html`<table class="roster people">
      <caption class="unseen">${T.students.caption}</caption>
      <thead><tr>${keys.map(heading)}<th scope="col" class="controls"><span class="unseen">${T.students.reason}</span></th></tr></thead>
      <tbody>${repeat(
        rows,
        ({ student }) => student,
        (row) => this.row(row, keys),
      )}</tbody>
    </table>`;
  }

  private row(row: Row, keys: readonly SortKey[]): TemplateResult {
    const { student, name, school, rank, lottery } = row;
    const isOpen = student === this.opened;
    const toggle = (): void => {
      this.opened = isOpen ? undefined : student;
      this.requestUpdate();
    };
    const cells = {
      name,
      student,
      school: school ?? html`<span class="tag second">${T.students.unplaced}</span>`,
      rank: rank ?? (school === null ? "–" : T.students.notChosen),
      lottery,
    };
    return html`<tr>
        <th scope="row" class="name">${name}</th>
        ${keys.slice(1).map((key) => html`<td class=${key} data-label=${key === "rank" && rank !== null ? T.students.rank : nothing}>${cells[key]}</td>`)}
        <td class="controls"><button type="button" class="link" aria-expanded=${isOpen} aria-label=${T.students.whyOf(name)} @click=${toggle}>${T.students.why}</button></td>
      </tr>
      ${isOpen ? html`<tr class="why"><td colspan=${keys.length + 1}><schoolmatch-reason-panel .student=${student}></schoolmatch-reason-panel></td></tr>` : nothing}`;
  }

  /** Its buttons are never disabled, since that would take the focus away. */
  private pager({ rows, offset }: RowsFound, total: number): TemplateResult {
    const button = (label: string, target: number): TemplateResult => {
      const isThere = target >= 0 && target < total;
      return html`<button type="button" class="controls" aria-disabled=${!isThere} @click=${() => isThere && this.turnTo(target)}>${label}</button>`;
    };
    return html`<div class="row">
      ${total > ROWS_ON_A_PAGE ? html`${button(T.previous, offset - ROWS_ON_A_PAGE)}${button(T.next, offset + ROWS_ON_A_PAGE)}` : nothing}
      <span class="muted" role="status">${total === 0 ? T.students.nobody : T.students.shown(offset + 1, offset + rows.length, total)}</span>
    </div>`;
  }
}

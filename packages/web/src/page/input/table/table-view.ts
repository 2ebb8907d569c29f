import type { DraftTable, TableKind } from "@schoolmatch/engine/private/editing";
import {
  editCells,
  hasFoundSchools,
  keptIndexes,
  nameColumnsOf,
  roleOf,
  textUnder,
} from "@schoolmatch/engine/private/editing";
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import { T } from "../../language.js";
import { enteredText, PageElement } from "../../page-element.js";
import { button, buttonIf, type Desk } from "../controls.js";
import type { Outcome } from "../findings.js";
import { readingMenus } from "./role-menu.js";
import { changedRows, matchingRows } from "./row-filter.js";
import { TableRows } from "./table-rows.js";

const NAME_WIDTH = 40;
const PAGE_ROWS: Readonly<Record<TableKind, number>> = { students: 8, schools: 25, priorities: 8 };

/** Once the names have scrolled out of sight, each row's number shows its name. */
function markScrolled({ target }: Event): void {
  const sheet = target as HTMLElement;
  sheet.toggleAttribute("data-scrolled", sheet.scrollLeft > NAME_WIDTH);
}

/** One table, folded or a page at a time. */
export class TableView extends PageElement {
  @property({ attribute: false }) kind!: TableKind;
  @property({ attribute: false }) desk!: Desk;
  @property({ attribute: false }) outcome!: Outcome | undefined;
  @state() private isOpen = false;
  @state() private search = "";
  @state() private only: readonly number[] | undefined = undefined;
  @state() private page = 0;
  private filtered?: { key: unknown[]; rows: number[] };
  private order: readonly number[] = [];
  private hadFocus = false;

  private get table(): DraftTable {
    return this.desk.draft.tables[this.kind] as DraftTable;
  }

  setOpen(isOpen: boolean): void {
    this.isOpen = isOpen;
  }

  async show(only?: readonly number[], focused: string = "[role=region]"): Promise<void> {
    Object.assign(this, { isOpen: true, search: "", page: 0, only });
    await this.updateComplete;
    this.querySelector<HTMLElement>(focused)?.focus();
  }

  focusSeats(): void {
    const empty = this.withoutSeats();
    this.show(this.rows().length > PAGE_ROWS.schools ? empty : undefined, "input.empty");
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.hadFocus = this.contains(document.activeElement);
    const before = (changed.get("desk") as Desk | undefined)?.draft;
    if (changed.has("isOpen") || before?.files !== (before && this.desk.draft.files))
      this.order = [];
    if (!before) return;
    // Indexes mean nothing in another file, and a row that was just added should be seen.
    if (before.files !== this.desk.draft.files) Object.assign(this, { only: undefined, page: 0 });
    else if (
      this.table.rowCount === Number(before.tables[this.kind]?.rowCount) + 1 &&
      this.table.typed[this.table.rowCount - 1]
    )
      Object.assign(this, { only: undefined, search: "", page: Number.MAX_SAFE_INTEGER });
  }

  protected override updated(): void {
    if (this.hadFocus && !this.contains(document.activeElement))
      this.querySelector<HTMLElement>(this.isOpen ? "[role=region]" : "summary")?.focus({
        preventScroll: true,
      });
  }

  protected override render(): TemplateResult {
    const toggle = ({ target }: Event): void => this.setOpen((target as HTMLDetailsElement).open);
    return html`<details class="part" .open=${live(this.isOpen)} @toggle=${toggle}>
      <summary><b>${T.input.contents[this.kind]}</b> <span class="muted">${T.table.invites[this.kind]}</span></summary>
      ${this.isOpen ? this.content() : nothing}
    </details>`;
  }

  private content(): TemplateResult {
    const { desk, kind, table } = this;
    const rows = this.rows();
    const size = PAGE_ROWS[kind];
    const lastPage = Math.max(Math.ceil(rows.length / size) - 1, 0);
    const page = Math.min(this.page, lastPage);
    const shown = rows.slice(page * size, (page + 1) * size);
    const view = new TableRows(desk, kind, this.outcome, this.columns());
    const isFound = kind === "schools" && hasFoundSchools(desk.draft);
    const changed = isFound ? [] : changedRows(table);
    const turn = (label: string, to: number): TemplateResult =>
      buttonIf(to >= 0 && to <= lastPage, label, () => this.turnTo(to));
    return html`<p class="muted unused">${isFound ? T.table.found : T.table.rolesHint}</p>
      <div class="fixes tools">
        <input type="search" autocomplete="off" aria-label=${T.table.search[kind]} placeholder=${T.table.search[kind]} .value=${live(this.search)} @input=${this.find} />
        ${button(T.table.add[kind], () => desk.edit(kind))}
        ${this.only ? button(T.table.showAll, () => this.show()) : nothing}
        ${!this.only && changed.length > 0 ? button(T.table.showChanged(changed.length), () => this.show(changed)) : nothing}
      </div>
      <div class="sheet" role="region" tabindex="0" aria-label=${T.input.contents[kind]} @scroll=${markScrolled}>
        <table>
          <thead>${view.head()}</thead>
          <tbody>${repeat(
            shown,
            (index) => index,
            (index) => view.row(index),
          )}</tbody>
        </table>
      </div>
      <div class="fixes tools">
        <span class="muted range" role="status">${T.table.range(page * size + 1, page * size + shown.length, rows.length)}</span>
        ${lastPage > 0 ? html`${turn(T.previous, page - 1)}${turn(T.next, page + 1)}` : nothing}
        <span class="settings">${this.fillAll(view)}${readingMenus(desk, kind)}</span>
      </div>`;
  }

  private turnTo(page: number): void {
    this.page = page;
  }

  private find(event: Event): void {
    Object.assign(this, { search: enteredText(event), only: undefined, page: 0 });
  }

  private rows(): number[] {
    const { given, typed, headerIndex } = this.table;
    const key = [given, typed, headerIndex, this.search, this.only];
    if (!this.filtered?.key.every((part, place) => part === key[place]))
      this.filtered = { key, rows: matchingRows(this.table, this.search, this.only) };
    return this.filtered.rows;
  }

  /** Those in use come first, since a form's own columns would push them out of sight. None moves while the table is open. */
  private columns(): number[] {
    const { table } = this;
    const all = [...table.header.keys()];
    const names =
      this.kind === "students" ? [table.roles.student, nameColumnsOf(table)].flat() : [];
    const place = (column: number): number =>
      names.includes(column) ? 0 : roleOf(table, column) ? 1 : 2;
    const fresh = all.filter((column) => !this.order.includes(column));
    const order = [
      ...this.order.filter((column) => column < all.length),
      ...fresh.sort((one, other) => place(one) - place(other)),
    ];
    this.order = order;
    return order;
  }

  private withoutSeats(): number[] {
    const { table } = this;
    if (this.kind !== "schools" || !table.roles.capacity) return [];
    return keptIndexes(table).filter((index) => textUnder(table, index, "capacity") === "");
  }

  /** A name that may be a slip is passed over, so that it does not become a school unseen. */
  private fillAll(view: TableRows): TemplateResult | typeof nothing {
    const empty = this.withoutSeats();
    if (empty.length < 2) return nothing;
    const fill = (event: Event): void => {
      event.preventDefault();
      const { value } = (event.target as HTMLElement).querySelector("input") as HTMLInputElement;
      const sure = empty.filter((index) => !view.isInDoubt(index));
      const edits = (sure.length > 0 ? sure : empty).map(
        (index) => [index, "capacity", value] as const,
      );
      this.desk.change(editCells(this.desk.draft, "schools", edits));
    };
    return html`<form class="setting" @submit=${fill}>
      <label class="setting">${T.table.allSeats}<input class="seats" inputmode="numeric" autocomplete="off" required /></label>
      <button>${T.table.fill}</button>
    </form>`;
  }
}

// The head and the rows of a table.
import type { DraftTable, TableKind } from "@schoolmatch/engine/private/editing";
import {
  cellsAt,
  cutNames,
  editCells,
  hasFoundSchools,
  idAt,
  likelyMeant,
  mergeSchool,
  nameAt,
  removeRows,
  restoreRow,
  roleOf,
  rowsOfStudent,
  timesChosen,
} from "@schoolmatch/engine/private/editing";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { T, words } from "../../language.js";
import { enteredText } from "../../page-element.js";
import { button, type Desk } from "../controls.js";
import type { Outcome } from "../findings.js";
import { roleName } from "../role-name.js";
import { columnTitle, roleMenu } from "./role-menu.js";

type State = keyof typeof T.table.states;

/** Enter goes to the seats of the next school, as in a spreadsheet. */
function toNextSeats(event: KeyboardEvent): void {
  if (event.key !== "Enter") return;
  const input = event.target as HTMLInputElement;
  const all = [...(input.closest("table")?.querySelectorAll("input") ?? [])];
  all[all.indexOf(input) + 1]?.select();
}

export class TableRows {
  private readonly table: DraftTable;
  private readonly times?: ReadonlyMap<string, number>;
  private readonly isFound: boolean;
  private readonly wholeNames?: ReadonlyMap<string, string>;

  constructor(
    private readonly desk: Desk,
    private readonly kind: TableKind,
    private readonly outcome: Outcome | undefined,
    private readonly columns: readonly number[],
  ) {
    this.table = desk.draft.tables[kind] as DraftTable;
    this.isFound = kind === "schools" && hasFoundSchools(desk.draft);
    if (this.isFound) this.wholeNames = cutNames(desk.draft);
    if (kind === "schools" && desk.draft.tables.students) this.times = timesChosen(desk.draft);
  }

  head(): TemplateResult {
    const { table, kind } = this;
    const cells = this.columns.map((column) => {
      const role = roleOf(table, column);
      if (this.isFound && role) return html`<th scope="col">${roleName(kind, role)}</th>`;
      const title = columnTitle(table, kind, column);
      return html`<th scope="col" class=${role ? "used" : "unused"}>${roleMenu(this.desk, kind, column)}<span title=${title}>${title}</span></th>`;
    });
    return html`<tr>${this.isFound ? nothing : html`<th scope="col" class="who">${T.table.row}</th>`}${cells}${this.times ? html`<th scope="col">${T.table.chosen}</th>` : nothing}<td></td></tr>`;
  }

  row(index: number): TemplateResult {
    const { table, desk, kind } = this;
    const number = index + table.given.firstRow;
    const name = (kind === "students" ? nameAt : idAt)(table, index) || T.table.rowNumber(number);
    const state = this.stateOf(index);
    const cells = cellsAt(table, index);
    const mark = state ? html` <small>${T.table.states[state]}</small>` : nothing;
    const cell = (column: number): TemplateResult => {
      const [text, role] = [String(cells[column] ?? ""), roleOf(table, column)];
      // Found schools are in no file, so their rows have no number to show.
      if (this.isFound && role === "school")
        return html`<th scope="row" class="name">${text}${mark}${state === "removed" ? nothing : this.slip(index)}</th>`;
      if (role === "capacity" && state !== "removed")
        return html`<td>${this.seats(index, column, text)}</td>`;
      const isTyped = table.typed[index]?.[column] !== undefined;
      return html`<td class="${role ? "" : "unused"} ${role === "choices" ? "list" : ""} ${isTyped ? "typed" : ""}" title=${text.length > 24 ? text : nothing}>${text}</td>`;
    };
    const rows = (): number[] => (kind === "students" ? rowsOfStudent(desk.draft, index) : [index]);
    const [label, toggle] =
      state === "removed"
        ? [T.table.restore, () => restoreRow(desk.draft, kind, index)]
        : [
            kind === "students" ? T.table.withdraw : T.remove,
            () => removeRows(desk.draft, kind, rows()),
          ];
    return html`<tr class=${state ?? nothing}>
      ${this.isFound ? nothing : html`<th scope="row" class="who">${number}${kind === "students" ? html` <span aria-hidden="true" data-name=${name}></span>` : nothing}${mark}</th>`}
      ${this.columns.map(cell)}
      ${this.times ? html`<td>${state === "removed" ? nothing : words().report.count(this.times.get(name) ?? 0)}</td>` : nothing}
      <td class="actions">
        ${state === "removed" ? nothing : button(T.table.edit, () => desk.edit(kind, index), `${T.table.edit}: ${name}`)}
        ${button(label, () => desk.change(toggle()), `${label}: ${name}`)}
      </td>
    </tr>`;
  }

  /** Whether a found school may be a misspelling, or only a piece of a name. */
  isInDoubt(index: number): boolean {
    return (this.wholeOf(index) ?? this.meantBy(index)) !== undefined;
  }

  /** A school whose seats were typed has been taken for one. */
  private wholeOf(index: number): string | undefined {
    return this.table.typed[index] ? undefined : this.wholeNames?.get(idAt(this.table, index));
  }

  /** The school that a found one may be another spelling of. */
  private meantBy(index: number): string | undefined {
    return this.isFound && this.times
      ? likelyMeant(idAt(this.table, index), this.times)
      : undefined;
  }

  private slip(index: number): TemplateResult | typeof nothing {
    const { desk } = this;
    const whole = this.wholeOf(index);
    if (whole !== undefined) {
      const join = (): void =>
        desk.change(editCells(desk.draft, "schools", [[this.table.rowCount, "school", whole]]));
      return html`<span class="slip"><small>${T.table.mayBePiece}</small> ${button(T.table.join(whole), join)}</span>`;
    }
    const meant = this.meantBy(index);
    if (meant === undefined) return nothing;
    const merge = (): void => desk.change(mergeSchool(desk.draft, index, meant));
    return html`<span class="slip"><small>${T.table.mayBeSlip}</small> ${button(T.table.merge(meant), merge)}</span>`;
  }

  private seats(index: number, column: number, text: string): TemplateResult {
    const { desk } = this;
    const type = (event: Event): void =>
      desk.change(
        editCells(desk.draft, "schools", [[index, column, enteredText(event)]]),
        `seats ${index}`,
      );
    return html`<input class="seats ${text === "" ? "empty" : ""}" inputmode="numeric" autocomplete="off" aria-label=${T.table.seatsOf(idAt(this.table, index))} .value=${live(text)} @input=${type} @keydown=${toNextSeats} />`;
  }

  private stateOf(index: number): State | undefined {
    const { table, kind, outcome } = this;
    const hasIt = ({ table: own, indexes }: Outcome["problems"][number]): boolean =>
      own === kind && indexes.includes(index);
    if (table.removed.includes(index)) return "removed";
    if (outcome?.problems.some(hasIt)) return "problem";

    return (table.given.rows[index] ?? []).length === 0 ? "added" : undefined;
  }
}

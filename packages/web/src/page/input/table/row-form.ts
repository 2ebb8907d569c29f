import type { CellEdit, Draft, DraftTable, TableKind } from "@schoolmatch/engine/private/editing";
import {
  cellsAt,
  editCells,
  foldName,
  idAt,
  keptIndexes,
  layoutOf,
  mergeSchool,
  nameAt,
  namesOf,
  readKeep,
  removeRows,
  rowsOfStudent,
  schoolsOf,
  splitList,
} from "@schoolmatch/engine/private/editing";
import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { T } from "../../language.js";
import { enteredText, isChecked, PageElement } from "../../page-element.js";
import { button, type Desk, pickThen } from "../controls.js";
import { reservedRoles } from "./role-menu.js";
import { type Field, fieldsOf } from "./row-fields.js";

/** For a new student the other way round, since their name may be among the others. */
const SECTIONS = ["rules", "details", "others"] as const;

/** A dialog to edit or add one row. */
export class RowForm extends PageElement {
  @property({ attribute: false }) desk!: Desk;
  @state() private row:
    | { kind: TableKind; index: number; isNew: boolean; from: Draft }
    | undefined = undefined;
  @state() private refusal: (() => string) | undefined = undefined;
  /** By field, the texts of those that were touched. A list of schools has one for each. */
  private readonly entered = new Map<Field["place"], string[]>();

  async open(kind: TableKind, index?: number): Promise<void> {
    const from = this.desk.draft;
    this.entered.clear();
    this.refusal = undefined;
    this.row = {
      kind,
      index: index ?? from.tables[kind]?.rowCount ?? 0,
      isNew: index === undefined,
      from,
    };
    await this.updateComplete;
    this.querySelector("dialog")?.showModal();
    // A browser would pick the form's body once that scrolls.
    this.querySelector("input")?.focus();
  }

  protected override render(): TemplateResult {
    // A file that was dropped meanwhile has other rows.
    if (this.row && this.row.from !== this.desk.draft) this.querySelector("dialog")?.close();
    const isOpen = this.row?.from === this.desk.draft;
    return html`<dialog aria-labelledby="row-form-title" @close=${this.closed}>${isOpen ? this.form() : nothing}</dialog>`;
  }

  private get editing(): { kind: TableKind; index: number; isNew: boolean; table: DraftTable } {
    const row = this.row as NonNullable<typeof this.row>;
    return { ...row, table: row.from.tables[row.kind] as DraftTable };
  }

  private form(): TemplateResult {
    const { kind, index, isNew, table } = this.editing;
    const { draft } = this.desk;
    const fields = fieldsOf(draft, kind);
    const inSection = (section: Field["section"]): TemplateResult[] =>
      fields.filter((field) => field.section === section).map((field) => this.field(field));
    const name =
      (kind === "students" ? nameAt : idAt)(table, index) ||
      T.table.rowNumber(index + table.given.firstRow);
    return html`<form @submit=${(event: Event) => this.save(event, fields)}>
      <h3 id="row-form-title">${isNew ? T.table.add[kind] : T.table.editing(name)}</h3>
      <div class="row-body">
        <div class="row-fields">${inSection("main")}</div>
        ${(isNew && kind === "students" ? SECTIONS.toReversed() : SECTIONS).map((section) =>
          inSection(section).length > 0
            ? html`<fieldset><legend>${T.table.sections[section]}</legend><div class="row-fields">${inSection(section)}</div>
                ${section === "rules" && kind === "schools" && reservedRoles(draft).length === 0 ? html`<p class="muted unused">${T.table.needsGroups}</p>` : nothing}</fieldset>`
            : nothing,
        )}
        ${isNew ? nothing : html`<div class="fixes">${this.removals()}</div>`}
      </div>
      <datalist id="row-form-schools">${schoolsOf(draft.tables.schools).map((school) => html`<option value=${school}></option>`)}</datalist>
      <div class="fixes row-end">
        <button class="primary">${T.table.save}</button>${button(T.table.cancel, () => this.close())}
        <b role="alert">${this.refusal?.()}</b>
      </div>
    </form>`;
  }

  private textsOf({ place, separator }: Field): string[] {
    const { table, index } = this.editing;
    const text = typeof place === "number" ? String(cellsAt(table, index)[place] ?? "") : "";
    const names = (): ReturnType<typeof namesOf> =>
      namesOf(schoolsOf(this.desk.draft.tables.schools));
    return this.entered.get(place) ?? (separator ? splitList(text, separator, names()) : [text]);
  }

  private field(field: Field): TemplateResult {
    const { place, label, hint, separator } = field;
    const texts = this.textsOf(field);
    const enter = (position: number, text: string): void => {
      this.entered.set(place, Object.assign([...texts], { [position]: text }));
      this.requestUpdate();
    };
    const hintId = hint ? `row-form-hint-${field.role}` : nothing;
    const hinted = hint ? html`<small id=${hintId} class="muted">${hint}</small>` : nothing;
    if (field.role === "keep")
      return html`<div class="wide"><label class="check"><input type="checkbox" aria-describedby=${hintId} .checked=${live(readKeep(texts[0]) === true)} @change=${(event: Event) => enter(0, isChecked(event) ? T.yes : "")} />${label}</label>${hinted}</div>`;
    // A list always has room for one more.
    const boxes = separator && texts.at(-1) !== "" ? [...texts, ""] : texts;
    return html`${boxes.map(
      (text, position) => html`<div>
        <label><span title=${label}>${separator && (boxes.length > 1 || field.role === "choices") ? (field.role === "choices" ? T.roles.choice(position + 1) : `${label} (${position + 1})`) : label}</span>
          <input autocomplete="off" list=${field.isSchool ? "row-form-schools" : nothing} aria-describedby=${hintId} .value=${live(text)} @input=${(event: Event) => enter(position, enteredText(event))} /></label>${hinted}
      </div>`,
    )}`;
  }

  private removals(): TemplateResult {
    const { kind, index, table } = this.editing;
    const { draft } = this.desk;
    const remove = (label: string, rows: () => number[]): TemplateResult =>
      button(label, () => this.finish(removeRows(draft, kind, rows())));
    if (kind === "priorities") return remove(T.table.removeRow, () => [index]);
    if (kind === "students")
      return html`${remove(T.table.withdraw, () => rowsOfStudent(draft, index))}
        ${layoutOf(table) === "long" ? remove(T.table.removeRow, () => [index]) : nothing}`;
    const others = schoolsOf(table).filter((school) => school !== idAt(table, index));
    const list = [
      ["", T.fixes.pickSchool] as const,
      ...others.map((school) => [school, school] as const),
    ];
    return html`${pickThen(T.table.mergeInto, list, T.table.mergeButton, (into) => this.finish(mergeSchool(draft, index, into)))}
      ${remove(T.table.removeSchool, () => [index])}`;
  }

  private save(event: Event, fields: readonly Field[]): void {
    event.preventDefault();
    const { kind, index, table } = this.editing;
    const edits = fields
      .filter(({ place }) => this.entered.has(place))
      .map((field): CellEdit => {
        const texts = this.textsOf(field).filter((text) => text.trim() !== "");
        return [index, field.place, texts.join(field.separator)];
      });
    const draft = editCells(this.desk.draft, kind, edits);
    const edited = draft.tables[kind] as DraftTable;
    const [before, id] = [idAt(table, index), idAt(edited, index)];
    const comesBack = kind === "priorities" || (kind === "students" && layoutOf(table) === "long");
    const rival =
      id === before || comesBack
        ? undefined
        : keptIndexes(edited).find(
            (other) => other !== index && foldName(idAt(edited, other)) === foldName(id),
          );
    if (id === "") this.refusal = () => T.table.needsId(fieldsOf(draft, kind)[0].label);
    else if (rival !== undefined)
      this.refusal = () => T.table.taken(id, rival + table.given.firstRow);
    else this.finish(edits.length > 0 ? draft : undefined);
  }

  /** The dialog closes first, so that the focus is back where it came from when the tables change. */
  private finish(draft: Draft | undefined): void {
    this.close();
    if (draft) this.desk.change(draft);
  }

  private close(): void {
    this.querySelector("dialog")?.close();
  }

  private closed({ target }: Event): void {
    if (!(target as HTMLDialogElement).open) this.row = undefined;
  }
}

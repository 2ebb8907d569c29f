import type { Draft, TableKind } from "@schoolmatch/engine/private/editing";
import { EMPTY_DRAFT, hasFoundSchools, TABLE_KINDS } from "@schoolmatch/engine/private/editing";
import { html, nothing, type TemplateResult } from "lit";
import { T } from "../language.js";

import { problemList } from "../notices.js";
import { PageElement } from "../page-element.js";
import { button, buttonIf, type Desk, mainButton } from "./controls.js";
import { Editor } from "./editor.js";
import { arrivalNotes, fileList } from "./files-view.js";
import { findingList } from "./finding-list.js";
import type { Finding, Outcome } from "./findings.js";
import { Intake } from "./intake.js";
import { callouts, notes, unusedColumns } from "./reading-view.js";
import type { RowForm } from "./table/row-form.js";
import type { TableView } from "./table/table-view.js";

const FINDINGS_AT_FIRST = 6;

/**
 * Emits `draft` after each change by the user, `loaded` with whether the worker holds a usable input,
 * and `stored` with the kind and file of a project, receipt or allocation that was dropped.
 */
export class InputStep extends PageElement {
  private isLoaded = false;
  private shown = FINDINGS_AT_FIRST;
  private hadFocus = false;
  private readonly editor: Editor = new Editor({
    requestUpdate: () => this.requestUpdate(),
    changed: (draft) => this.emit("draft", draft),
    loaded: (isLoaded) => this.tellLoaded(isLoaded),
    settled: (outcome, before) => this.fold(outcome, before),
  });
  private readonly intake = new Intake(this, this.editor, (stored) => this.emit("stored", stored));

  get draft(): Draft | undefined {
    return this.editor.draft === EMPTY_DRAFT ? undefined : this.editor.draft;
  }

  set draft(draft: Draft | undefined) {
    if ((draft ?? EMPTY_DRAFT) === this.editor.draft) return;
    this.intake.dismiss();
    this.editor.reset(draft ?? EMPTY_DRAFT);
  }

  add(files: File[]): void {
    this.intake.add(files);
  }

  protected override render(): TemplateResult {
    const { draft, outcome, failure, isReading } = this.editor;
    const desk = this.desk();
    const list = (findings: readonly Finding[]): TemplateResult =>
      findingList(findings, desk, this.shown, () => this.showMore());
    const kinds = TABLE_KINDS.filter((kind) => draft.tables[kind]);
    return html`<section class="card" aria-labelledby="step-1">
      <h2 id="step-1"><span class="number">1</span>${T.input.heading}</h2>
      <schoolmatch-file-drop .intake=${this.intake} .hasFiles=${draft.files.length > 0} .isUsable=${!!outcome?.size} .isLoaded=${this.isLoaded}></schoolmatch-file-drop>
      ${fileList(desk)} ${this.intake.job.status()}
      <div aria-live="polite">${arrivalNotes(desk)}</div>
      <div class="state" aria-busy=${isReading}>
        <p role="status" tabindex="-1">${kinds.length > 0 ? this.status() : nothing}</p>
        ${this.history(kinds.length > 0)}
      </div>
      ${problemList(failure)} ${outcome && kinds.length > 0 ? callouts(outcome, list) : nothing}
      ${unusedColumns(draft)} ${outcome?.needsWorkbook && !draft.isExample ? html`<p class="muted unused">${T.input.needsWorkbook}</p>` : nothing}
      ${TABLE_KINDS.map((kind) => (draft.tables[kind] ? html`<schoolmatch-input-table id="${kind}-table" .kind=${kind} .desk=${desk} .outcome=${outcome}></schoolmatch-input-table>` : nothing))}
      ${outcome && kinds.length > 0 ? notes(outcome, desk, list) : nothing}
      ${outcome?.size ? html`<div class="fold">${button(T.input.done, () => this.foldAll(true))}</div>` : nothing}
      <schoolmatch-row-form .desk=${desk}></schoolmatch-row-form>
    </section>`;
  }

  protected override willUpdate(): void {
    this.hadFocus = this.contains(document.activeElement);
  }

  /** A button goes with the problem that it solved, and must not take the keyboard's place along. */
  protected override updated(): void {
    if (this.hadFocus && !this.contains(document.activeElement)) this.focusStatus();
  }

  private focusStatus(): void {
    this.querySelector<HTMLElement>(".state p")?.focus();
  }

  private status(): TemplateResult | string {
    const { draft, outcome } = this.editor;
    if (!outcome) return this.editor.isReading ? T.input.reading : "";
    const { size, problems, withoutSeats } = outcome;
    if (size && this.editor.isReading) return T.input.reading;
    if (size)
      return html`<b>${draft.isExample ? T.input.invented : T.input.wereRead}</b> ${T.input.size(size.students, size.schools, size.seats)}`;
    const tasks = [
      problems.length > 0 && `${T.input.problems(problems.length)}.`,
      !draft.tables.students && T.input.addStudents,
      withoutSeats.length > 0 && T.input.seatsNeeded(withoutSeats.length),
    ];
    return html`<b>${tasks.filter(Boolean).join(" ")}</b>`;
  }

  private history(hasTables: boolean): TemplateResult | typeof nothing {
    const { editor, intake } = this;
    if (!hasTables && !editor.canUndo && !editor.canRedo) return nothing;
    const step = (label: string, can: boolean, run: () => void): TemplateResult =>
      buttonIf(can, label, () => {
        intake.dismiss();
        run();
      });
    return html`<div class="fixes">
      ${editor.outcome?.withoutSeats.length ? mainButton(T.input.toSeats, () => this.tableView("schools")?.focusSeats()) : nothing}
      ${step(T.input.undo, editor.canUndo, () => editor.undo())}
      ${editor.canRedo ? step(T.input.redo, true, () => editor.redo()) : nothing}
      
    </div>`;
  }

  private showMore(): void {
    this.shown *= 2;
    this.requestUpdate();
  }

  private desk(): Desk {
    return {
      draft: this.editor.draft,
      intake: this.intake,
      change: (draft, field) => {
        this.intake.settle();
        this.editor.change(draft, field);
      },
      edit: (kind, index) => this.querySelector<RowForm>("schoolmatch-row-form")?.open(kind, index),
      show: (kind, indexes) => this.tableView(kind)?.show(indexes),
    };
  }

  private tableView(kind: TableKind): TableView | null {
    return this.querySelector<TableView>(`#${kind}-table`);
  }

  private tellLoaded(isLoaded: boolean): void {
    if (isLoaded === this.isLoaded) return;
    this.isLoaded = isLoaded;
    this.emit("loaded", isLoaded);
  }

  /** Tables open where there is work to do, and fold away when it is done, but not under the user's hands. */
  private fold(outcome: Outcome, before: Outcome | undefined): void {
    const isAtWork = before && document.activeElement?.closest("schoolmatch-input-table, dialog");
    if (outcome.size && !before?.size && !isAtWork) this.foldAll(false);
    if (!before) this.shown = FINDINGS_AT_FIRST;
    const needed: (TableKind | undefined | false)[] = [
      outcome.withoutSeats.length > 0 && !before?.withoutSeats.length && "schools",
      ...(before ? [] : outcome.problems.map(({ table }) => table)),
      !before && !outcome.size && hasFoundSchools(this.editor.draft) && "students",
    ];
    for (const kind of needed) if (kind) this.tableView(kind)?.setOpen(true);
  }

  private foldAll(takesFocus: boolean): void {
    for (const kind of TABLE_KINDS) this.tableView(kind)?.setOpen(false);
    if (takesFocus) this.focusStatus();
  }
}

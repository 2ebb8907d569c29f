import { html, type LitElement, type TemplateResult } from "lit";
import type { ChildList } from "../api.js";
import { guarantee, headline, orderAdvice, spoken } from "./answer.js";
import type { Figures } from "./figures.js";
import { type RowActions, rows } from "./rows.js";
import { Search } from "./search.js";
import type { Remark, Texts } from "./texts.js";

/** The form in which a parent builds a list, with the figures between its parts. */
export class ListForm implements RowActions {
  open?: number;
  private figures!: Figures;
  /** What the last change did, for a screen reader. */
  private done?: Remark;
  private readonly search: Search;

  constructor(
    private readonly host: LitElement,
    private readonly edit: (change: Partial<ChildList>) => void,
  ) {
    this.search = new Search(host, (school) => {
      const { town, list } = this.figures;
      this.change(this.idsOf([...list, school]), (texts) =>
        texts.nowAt(town.names[school], list.length + 1),
      );
      this.focus("search");
    });
  }

  /** A screen reader waits with the figures for as long as they are being sharpened. */
  render(figures: Figures, isDrawing: boolean, texts: Texts): TemplateResult {
    this.figures = figures;
    const { town, level, list, counted, priorityAt } = figures;
    const levels = town.demand.levels.map((row) => [row.level, row.level]);
    const withPriority = [...new Set([...list, priorityAt ?? []].flat())];
    const priorities = withPriority.map((school) => [town.idOf(school), town.names[school]]);
    const moved = level ? town.movedTo(level, list) : list;
    const prompt = level ? texts.empty(level.level) : texts.pickLevel;
    return html`<div class="row">${this.select(texts.level, "level", [["", texts.pick], ...levels], level?.level)}
${priorities.length > 0 ? this.select(texts.priority, "priorityAt", [["", texts.noPriority], ...priorities], priorityAt === undefined ? "" : town.idOf(priorityAt)) : ""}</div>
${counted.length > 0 ? [headline(figures, isDrawing, texts), guarantee(figures, texts)] : html`<p class="empty">${prompt}</p>`}
${level && `${moved}` !== `${list}` ? html`<div class="row actions"><button part="button" @click=${() => this.replaceBy(moved)}>${texts.switch(level.level)}</button></div>` : ""}
${list.length > 0 ? html`<p class="fine">${texts.rows}</p>${rows(figures, this, texts)}` : ""}
${this.search.render(figures, texts)}${counted.length > 1 ? orderAdvice(figures, texts) : ""}
<p class="unseen" role="status">${this.done?.(texts)} ${isDrawing ? "" : spoken(figures, texts)}</p>`;
  }

  toggle(school: number): void {
    this.open = this.open === school ? undefined : school;
    this.host.requestUpdate();
  }

  /** The focus follows the school, so that the same key moves it again. */
  move(from: number, to: number | undefined, button: string): void {
    const { town, list, priorityAt } = this.figures;
    const school = list[from];
    const others = list.toSpliced(from, 1);
    if (to === undefined) {
      const change = {
        ...this.idsOf(others),
        ...(school === priorityAt && { priorityAt: undefined }),
      };
      this.open = undefined;
      this.change(change, (texts) => texts.removed(town.names[school]));
      this.focus(others.length > 0 ? `row${Math.min(from, others.length - 1)}` : "search");
    } else {
      this.change(this.idsOf(others.toSpliced(to, 0, school)), (texts) =>
        texts.nowAt(town.names[school], to + 1),
      );
      this.focus(button + to);
    }
  }

  private select(
    label: string,
    field: keyof ChildList,
    options: string[][],
    chosen: string = "",
  ): TemplateResult {
    const pick = ({ target }: Event): void => {
      const select = target as HTMLSelectElement;
      const picked = select.value;
      // Only a render moves the selection, since a site may undo the change before that.
      select.value = chosen;
      this.change({ [field]: picked || undefined });
    };
    return html`<label>${label}<select part="input" @change=${pick}>${options.map(
      ([value, text]) =>
        html`<option value=${value} .selected=${value === chosen}>${text}</option>`,
    )}</select></label>`;
  }

  private replaceBy(list: readonly number[]): void {
    const { town, priorityAt = -1 } = this.figures;
    const priority = list[this.figures.list.indexOf(priorityAt)];
    this.change({
      ...this.idsOf(list),
      ...(priority !== undefined && { priorityAt: town.idOf(priority) }),
    });
    this.focus("row0");
  }

  private idsOf(list: readonly number[]): ChildList {
    return { list: list.map((school) => this.figures.town.idOf(school)) };
  }

  private change(change: Partial<ChildList>, done?: Remark): void {
    this.done = done;
    this.edit(change);
  }

  private async focus(id: string): Promise<void> {
    await this.host.updateComplete;
    const target = this.host.renderRoot.querySelector<HTMLElement>(`#${id}`);
    target?.focus();
    target?.scrollIntoView({ block: "nearest" });
  }
}

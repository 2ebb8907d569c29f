import { live } from "lit/directives/live.js";
import { html, type TemplateResult } from "lit/html.js";
import type { ChildList } from "../api.js";
import type { RenderedElement } from "../rendered-element.js";
import type { Phrase, Say } from "../words.js";
import { guarantee, headline, orderAdvice, spoken } from "./answer.js";
import type { Figures } from "./figures.js";
import { type RowActions, rows } from "./rows.js";
import { Search } from "./search.js";
import * as words from "./words.js";

/** The form in which a parent builds a list, with the figures between its parts. */
export class ListForm implements RowActions {
  open?: number;
  private figures!: Figures;
  /** What the last change did, for a screen reader. */
  private done?: [Phrase, ...(string | number)[]];
  private readonly search: Search;

  constructor(
    private readonly host: RenderedElement,
    private readonly edit: (change: Partial<ChildList>) => void,
  ) {
    this.search = new Search(host, (school) => {
      const { town, list } = this.figures;
      this.change(this.idsOf([...list, school]), [
        words.NOW_AT,
        town.names[school],
        list.length + 1,
      ]);
      this.focus("search");
    });
  }

  /** A screen reader waits with the figures for as long as they are being sharpened. */
  render(figures: Figures, isDrawing: boolean, say: Say, language: string): TemplateResult {
    this.figures = figures;
    const { town, level, list, counted, priorityAt } = figures;
    const levels = town.demand.levels.map((row) => [row.level, row.level]);
    const withPriority = [...new Set([...list, priorityAt ?? []].flat())];
    const priorities = withPriority.map((school) => [town.idOf(school), town.names[school]]);
    const moved = level ? town.movedTo(level, list) : list;
    const prompt = level ? say(words.EMPTY, level.level) : say(words.PICK_LEVEL);
    return html`<div class="row">${this.select(say(words.LEVEL), "level", [["", say(words.PICK)], ...levels], level?.level)}
${priorities.length > 0 ? this.select(say(words.PRIORITY), "priorityAt", [["", say(words.NO_PRIORITY)], ...priorities], priorityAt === undefined ? "" : town.idOf(priorityAt)) : ""}</div>
${counted.length > 0 ? [headline(figures, isDrawing, say), guarantee(figures, say, language)] : html`<p class="empty">${prompt}</p>`}
${level && `${moved}` !== `${list}` ? html`<div class="row actions"><button part="button" @click=${() => this.replaceBy(moved)}>${say(words.SWITCH, level.level)}</button></div>` : ""}
${list.length > 0 ? html`<p class="fine">${say(words.ROWS)}</p>${rows(figures, this, say)}` : ""}
${this.search.render(figures, say)}${counted.length > 1 ? orderAdvice(figures, say) : ""}
<p class="unseen" role="status">${this.done && say(...this.done)} ${isDrawing ? "" : spoken(figures, say)}</p>`;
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
      this.change(change, [words.REMOVED, town.names[school]]);
      this.focus(others.length > 0 ? `row${Math.min(from, others.length - 1)}` : "search");
    } else {
      this.change(this.idsOf(others.toSpliced(to, 0, school)), [
        words.NOW_AT,
        town.names[school],
        to + 1,
      ]);
      this.focus(button + to);
    }
  }

  private select(
    label: string,
    field: keyof ChildList,
    options: string[][],
    chosen: string = "",
  ): TemplateResult {
    const pick = ({ target }: Event): void =>
      this.change({ [field]: (target as HTMLSelectElement).value || undefined });
    return html`<label>${label}<select part="input" @change=${pick}>${options.map(
      ([value, text]) =>
        html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`,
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

  private change(change: Partial<ChildList>, done?: ListForm["done"]): void {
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

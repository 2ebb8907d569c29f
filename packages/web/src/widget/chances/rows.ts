import { html, type TemplateResult } from "lit";
import { type Figures, percent } from "./figures.js";
import type { Texts } from "./texts.js";

/** A row is one button. Only the one that is open shows what can be done with it. */
export interface RowActions {
  /** The school whose row is open. */
  readonly open?: number;
  toggle(school: number): void;
  /** Without `to`, it removes. `button` names the one that was pressed. */
  move(from: number, to: number | undefined, button: string): void;
}

export function rows(figures: Figures, actions: RowActions, texts: Texts): TemplateResult {
  const items = figures.list.map((_, position) => row(figures, position, actions, texts));
  return html`<ol part="list">${items}</ol>`;
}

function row(
  figures: Figures,
  position: number,
  actions: RowActions,
  texts: Texts,
): TemplateResult {
  const { town, level, list, counted, priorityAt, odds, asFirst } = figures;
  const school = list[position];
  const name = town.names[school];
  const rank = counted.indexOf(school);
  const chance = odds?.schools[rank];
  const isOpen = actions.open === school;
  const remarks = [
    rank < 0 && level && texts.otherLevel(level.level),
    rank > 0 && texts.asFirst(percent(asFirst[rank])),
    rank >= 0 && school === priorityAt && texts.withPriority,
  ].filter(Boolean);

  const button = (id: string, label: string, sign: string, to?: number): TemplateResult => {
    const isBlocked = to !== undefined && (to < 0 || to === position || to === list.length);
    return html`<button part="move" id=${id + position} title=${label} aria-label=${label} aria-disabled=${isBlocked} @click=${() => isBlocked || actions.move(position, to, id)}>${sign}</button>`;
  };
  return html`<li part="school"><button class="school ${rank < 0 ? "idle" : ""}" id="row${position}" aria-expanded=${isOpen} @click=${() => actions.toggle(school)}><span class="rank">${rank < 0 ? "–" : rank + 1}</span> <span class="name">${name} <span class="fine">${remarks.join(", ")}</span></span> <b>${rank < 0 ? "" : percent(chance?.mean)}</b><svg part="bar" height="4" aria-hidden="true"><rect height="4" rx="2" width="${100 * (chance?.mean ?? 0)}%" /></svg></button>
<div class="moves" ?hidden=${!isOpen}>${button("top", texts.top(name), texts.toTop, 0)}${button("up", texts.up(name), "↑", position - 1)}${button("down", texts.down(name), "↓", position + 1)}${button("remove", texts.remove(name), "✕")}</div></li>`;
}

import { html, type LitElement, nothing, type TemplateResult } from "lit";
import type { Figures } from "./figures.js";
import { matches } from "./names.js";
import type { Texts } from "./texts.js";

/** A combobox of the schools that can still be added, as in the ARIA Authoring Practices. */
export class Search {
  private query = "";
  private isOpen = false;
  private active = 0;

  constructor(
    private readonly host: LitElement,
    private readonly add: (school: number) => void,
  ) {}

  render({ town, level, list }: Figures, texts: Texts): TemplateResult {
    const { names, demand } = town;
    const found = (level && this.isOpen ? town.openTo(level) : [])
      .filter((school) => !list.includes(school))
      .filter((school) =>
        matches(this.query, `${names[school]} ${demand.schools[school].institution ?? ""}`),
      )
      .sort((first, second) => names[first].localeCompare(names[second]));
    const isListing = found.length > 0;
    return html`<div class="row"><label>${texts.add}<input id="search" part="input" role="combobox" autocomplete="off" autocapitalize="off" spellcheck="false" aria-autocomplete="list" aria-controls="found" aria-expanded=${isListing} aria-activedescendant=${isListing ? `found${this.active}` : nothing} placeholder=${texts.search} ?disabled=${!level} .value=${this.query} @input=${this.type} @click=${() => this.show(true)} @blur=${() => this.show(false)} @keydown=${(event: KeyboardEvent) => this.press(event, found)}></label></div>
<div class="matches"><ul id="found" part="matches" role="listbox" tabindex="-1" aria-label=${texts.add} ?hidden=${!isListing} @mousedown=${keepFocus}>${found.map(
      (school, index) =>
        html`<li id="found${index}" role="option" aria-selected=${index === this.active} @click=${() => this.choose(school)}>${names[school]}</li>`,
    )}</ul></div>
<div class="fine" aria-live="polite">${level && this.isOpen && !isListing ? texts.noMatch(level.level) : ""}</div>`;
  }

  private readonly type = ({ target }: Event): void => {
    this.query = (target as HTMLInputElement).value;
    this.show(true);
  };

  private press(event: KeyboardEvent, found: readonly number[]): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing) return;
    if (step) this.show(true, found.length && (this.active + step + found.length) % found.length);
    else if (event.key === "Enter" && found.length > 0) this.choose(found[this.active]);
    else if (event.key === "Escape" && this.isOpen) this.show(false);
    else return;
    event.preventDefault();
  }

  private choose(school: number): void {
    this.query = "";
    this.show(false);
    this.add(school);
  }

  private async show(isOpen: boolean, active: number = 0): Promise<void> {
    Object.assign(this, { isOpen, active });
    this.host.requestUpdate();
    await this.host.updateComplete;
    this.host.renderRoot.querySelector(`#found${active}`)?.scrollIntoView({ block: "nearest" });
  }
}

function keepFocus(event: Event): void {
  event.preventDefault();
}

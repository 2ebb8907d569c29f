import { html, type ReactiveControllerHost, type TemplateResult } from "lit";

/** A row of tabs that the arrow keys step through, with their panels. */
export class Tabs {
  /** The first is shown where none has this name. */
  chosen = "";

  constructor(
    private readonly host: ReactiveControllerHost & Element,
    private readonly id: string,
  ) {}

  /** A panel that is `false` has no tab. */
  render<Name extends string>(
    label: string,
    titles: Readonly<Record<NoInfer<Name>, string>>,
    panels: Readonly<Record<Name, TemplateResult | false>>,
  ): TemplateResult {
    const tabs = (Object.keys(panels) as Name[]).filter((name) => panels[name]);
    const at = Math.max(0, tabs.indexOf(this.chosen as Name));
    const step = (event: KeyboardEvent): void => {
      const target = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
      if (target === undefined) return;
      event.preventDefault();
      this.choose(tabs[(target + tabs.length) % tabs.length]);
    };
    return html`<div role="tablist" aria-label=${label} @keydown=${step}>
        ${tabs.map(
          (name, index) =>
            html`<button type="button" role="tab" id="${this.id}-${name}" aria-controls="${this.id}-${name}-panel" aria-selected=${index === at} tabindex=${index === at ? 0 : -1} @click=${() => this.choose(name)}>${titles[name]}</button>`,
        )}
      </div>
      ${tabs.map((name, index) => html`<div role="tabpanel" id="${this.id}-${name}-panel" aria-labelledby="${this.id}-${name}" ?hidden=${index !== at}>${panels[name]}</div>`)}`;
  }

  choose(name: string): void {
    this.chosen = name;
    this.host.requestUpdate();
    this.host.querySelector<HTMLElement>(`#${this.id}-${name}`)?.focus();
  }
}

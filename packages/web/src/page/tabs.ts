import { html, type ReactiveControllerHost, type TemplateResult } from "lit";

export interface Tab {
  readonly name: string;
  readonly label: string;
  readonly content: TemplateResult;
}

/** A row of tabs that the arrow keys step through, with their panels. */
export class Tabs {
  /** The first is shown where none has this name. */
  chosen = "";

  constructor(
    private readonly host: ReactiveControllerHost & Element,
    private readonly id: string,
  ) {}

  render(label: string, tabs: readonly Tab[]): TemplateResult {
    const at = Math.max(
      0,
      tabs.findIndex(({ name }) => name === this.chosen),
    );
    const step = (event: KeyboardEvent): void => {
      const target = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
      if (target === undefined) return;
      event.preventDefault();
      this.choose(tabs[(target + tabs.length) % tabs.length].name);
    };
    return html`<div role="tablist" aria-label=${label} @keydown=${step}>
        ${tabs.map(
          ({ name, label: own }, index) =>
            html`<button type="button" role="tab" id="${this.id}-${name}" aria-controls="${this.id}-${name}-panel" aria-selected=${index === at} tabindex=${index === at ? 0 : -1} @click=${() => this.choose(name)}>${own}</button>`,
        )}
      </div>
      ${tabs.map(({ name, content }, index) => html`<div role="tabpanel" id="${this.id}-${name}-panel" aria-labelledby="${this.id}-${name}" ?hidden=${index !== at}>${content}</div>`)}`;
  }

  choose(name: string): void {
    this.chosen = name;
    this.host.requestUpdate();
    this.host.querySelector<HTMLElement>(`#${this.id}-${name}`)?.focus();
  }
}

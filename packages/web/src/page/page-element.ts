import { LitElement } from "lit";
import { languageEvents } from "./language.js";

/** The page's parts share one style sheet with the charts, so they have no shadow root. */
export class PageElement extends LitElement {
  private readonly reword = (): void => this.requestUpdate();

  override connectedCallback(): void {
    super.connectedCallback();
    languageEvents.addEventListener("change", this.reword);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    languageEvents.removeEventListener("change", this.reword);
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected emit(name: string, detail: unknown): void {
    this.dispatchEvent(new CustomEvent(name, { detail }));
  }
}

export function enteredText({ target }: Event): string {
  return (target as HTMLInputElement).value;
}

export function isChecked({ target }: Event): boolean {
  return (target as HTMLInputElement).checked;
}

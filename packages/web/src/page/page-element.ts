import { html, LitElement, nothing, type TemplateResult } from "lit";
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

export function field(label: string, control: TemplateResult, hint?: string): TemplateResult {
  return html`<label class="field"><b>${label}</b>${control}${hint ? html`<small class="muted">${hint}</small>` : nothing}</label>`;
}

/** Looks like a button. Choosing the same file again counts as a choice. */
export function filePicker(label: string, take: (file: File) => void): TemplateResult {
  const choose = ({ target }: Event): void => {
    const picker = target as HTMLInputElement;
    const [file] = picker.files ?? [];
    picker.value = "";
    if (file) take(file);
  };
  return html`<label class="button"><input type="file" class="unseen" @change=${choose} />${label}</label>`;
}

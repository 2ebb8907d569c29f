import { html, LitElement, nothing, type TemplateResult } from "lit";
import { languageEvents, T } from "./language.js";

/** The page's parts share one style sheet with the charts, so they have no shadow root. */
export class PageElement extends LitElement {
  /** It is shown afresh when one of these emits `change`. */
  protected readonly follows: readonly EventTarget[] = [languageEvents];
  private readonly refresh = (): void => this.requestUpdate();

  override connectedCallback(): void {
    super.connectedCallback();
    for (const events of this.follows) events.addEventListener("change", this.refresh);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const events of this.follows) events.removeEventListener("change", this.refresh);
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

/** A picker with the file that was chosen, or else a hint. `put` gets no file when that is removed. */
export function fileSlot(
  label: string,
  file: { readonly name: string } | undefined,
  put: (file?: File) => void,
  hint: unknown = nothing,
): TemplateResult {
  const remove = ({ target }: Event): void => {
    (target as HTMLElement).parentElement?.querySelector("input")?.focus();
    put();
  };
  return html`<div class="row slot">
    ${filePicker(label, put)}
    ${file ? html`<b>${file.name}</b><button type="button" class="link" aria-label="${T.remove}: ${file.name}" @click=${remove}>${T.remove}</button>` : hint}
  </div>`;
}

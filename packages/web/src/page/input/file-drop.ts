import { TABLES_WORKBOOK } from "@schoolmatch/engine/private/editing";
import { html, nothing, type TemplateResult } from "lit";
import { property, state as tracked } from "lit/decorators.js";
import { saveAs, session } from "../engine.js";
import { Job } from "../job.js";
import { T } from "../language.js";
import { PageElement } from "../page-element.js";
import { state } from "../state.js";
import { button, buttonIf } from "./controls.js";
import type { Intake } from "./intake.js";

const DRAG_EVENTS = ["dragover", "dragleave", "drop"] as const;

/** The ways in: files, pasted cells and the example. And the workbooks to take away. */
export class FileDrop extends PageElement {
  @property({ attribute: false }) intake!: Intake;
  @property({ attribute: false }) hasFiles = false;
  @property({ attribute: false }) isUsable = false;
  @property({ attribute: false }) isLoaded = false;
  @tracked() private dragging = false;
  @tracked() private pasting = false;
  private readonly writing = new Job<void>(this);

  override connectedCallback(): void {
    super.connectedCallback();
    // A file that is dropped beside the box must not make the browser leave the page.
    for (const name of DRAG_EVENTS) window.addEventListener(name, this.drag);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const name of DRAG_EVENTS) window.removeEventListener(name, this.drag);
  }

  protected override render(): TemplateResult {
    const { hasFiles } = this;
    const save = (name: string, write: () => Promise<Uint8Array>) => (): void =>
      void this.writing.run(T.input.writing, async () => saveAs(name, await write()));
    return html`<label class="drop ${this.dragging ? "dragging" : ""} ${hasFiles ? "small" : ""}">
        <input type="file" multiple class="unseen" @change=${this.choose} />
        <b>${T.input.drop} <u>${T.input.choose}</u></b>
        <span class="muted">${hasFiles ? T.input.dropMore : T.input.dropHint}</span>
      </label>
      <div class="fixes ${hasFiles ? "" : "roomy"}">
        <button type="button" aria-expanded=${this.pasting} @click=${this.togglePasting}>${T.input.paste}</button>
        ${hasFiles ? nothing : button(T.input.example, () => this.intake.tryExample())}
        ${
          hasFiles
            ? nothing
            : button(
                T.input.template,
                save("schoolmatch-template.xlsx", () => session.files.template()),
              )
        }
        ${
          this.isUsable
            ? buttonIf(
                this.isLoaded,
                T.input.download,
                save(TABLES_WORKBOOK, () => session.files.tablesWorkbook()),
              )
            : nothing
        }
      </div>
      ${
        this.pasting
          ? html`<form class="paste" @submit=${this.usePasted}>
            <label>${T.input.pasteLabel}<textarea rows="6" wrap="off" spellcheck="false" autocomplete="off" required></textarea></label>
            <button class="primary">${T.input.usePasted}</button>
          </form>`
          : nothing
      }
      ${this.writing.status()}`;
  }

  private async togglePasting(): Promise<void> {
    this.pasting = !this.pasting;
    await this.updateComplete;
    this.querySelector<HTMLElement>(this.pasting ? "textarea" : "[aria-expanded]")?.focus();
  }

  private usePasted(event: Event): void {
    event.preventDefault();
    this.intake.paste(this.querySelector("textarea")?.value ?? "");
    this.togglePasting();
  }

  private readonly drag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    this.dragging = event.type === "dragover";
    // The other view sorts out what is dropped on it.
    if (event.type === "drop" && state.view === "allocate")
      this.intake.add([...event.dataTransfer.files]);
  };

  private choose({ target }: Event): void {
    const picker = target as HTMLInputElement;
    this.intake.add([...(picker.files ?? [])]);
    // So that a corrected file of the same name counts as a change.
    picker.value = "";
  }
}

import { hasCode } from "@schoolmatch/engine/private/problems";
import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { saveAs, session } from "../engine.js";
import { Job } from "../job.js";
import { understoodList, warningList } from "../notices.js";
import { enteredText, isChecked, PageElement } from "../page-element.js";
import type { Content, GivenFile, Overview } from "../types.js";

const CONTENTS: Readonly<Record<Content, string>> = {
  schools: "Schools",
  students: "Students",
  priorities: "Priorities",
  input: "All tables",
};

/** Emits `overview`: what was read, or null while there is no usable input. */
export class InputStep extends PageElement {
  static override properties: PropertyDeclarations = {
    files: { state: true },
    dragging: { state: true },
  };

  private files: readonly GivenFile[] = [];
  private lenient = false;
  private dragging = false;
  private readonly reading = new Job<Overview | undefined>(this);
  private readonly template = new Job<void>(this);

  override connectedCallback(): void {
    super.connectedCallback();
    // A file that is dropped beside the box must not make the browser leave the page.
    for (const name of ["dragover", "dragleave", "drop"] as const)
      window.addEventListener(name, this.drag);
  }

  protected override render(): TemplateResult {
    const { value: overview, problems } = this.reading;
    const mayDrop =
      this.lenient ||
      problems.some((problem) =>
        hasCode(problem, "unknown-choice", "repeated-choice", "choice-of-other-level"),
      );
    return html`<section class="card" aria-labelledby="step-1">
      <h2 id="step-1"><span class="number">1</span>Your schools and students</h2>
      <label class="drop ${this.dragging ? "dragging" : ""} ${overview || this.files.length > 0 ? "small" : ""}">
        <input type="file" multiple class="unseen" @change=${this.choose} />
        <b>Drop files here, or <u>choose them</u></b>
        <span class="muted">One workbook (.xlsx or .ods), or CSV files for the schools and the students</span>
      </label>
      <div class="row">
        <button type="button" @click=${this.tryExample}>Try an example city</button>
        <button type="button" @click=${() => this.template.run("Making the template…", async () => saveAs("schoolmatch-template.xlsx", await session.files.template()))}>Download a template</button>
      </div>
      ${this.files.length > 0 ? html`<ul class="files">${this.files.map((given) => this.fileRow(given))}</ul>` : nothing}
      ${this.missing() ? html`<p class="note" role="status">Now add a file with the ${this.missing()}.</p>` : nothing}
      ${this.template.status()} ${this.reading.status()}
      ${mayDrop ? html`<label class="check"><input type="checkbox" .checked=${this.lenient} @change=${this.setLenient} />Drop the choices that cannot be used, and say which</label>` : nothing}
      <p role="status" class="muted">${overview ? (this.files.length > 0 ? "Your files were read." : "An invented city the size of Amsterdam.") : ""}</p>
      ${overview ? html`${understoodList(overview.understood)}${unsafeHTML(overview.figures)}${warningList(overview.warnings)}` : nothing}
    </section>`;
  }

  private fileRow(given: GivenFile): TemplateResult {
    const { name } = given.file;
    const others = this.files.filter((other) => other !== given);
    const relabel = (event: Event): void => {
      const content = enteredText(event) as Content;
      // Two files cannot hold one table, so they trade labels.
      this.read(
        this.files.map((other) =>
          other === given
            ? { ...given, content }
            : other.content === content
              ? { ...other, content: given.content }
              : other,
        ),
      );
    };
    return html`<li>
      <b>${name}</b>
      <select aria-label="What ${name} holds" @change=${relabel}>
        ${Object.entries(CONTENTS).map(([content, label]) => html`<option value=${content} .selected=${content === given.content}>${label}</option>`)}
      </select>
      <button type="button" aria-label="Remove ${name}" @click=${() => this.read(others)}>Remove</button>
    </li>`;
  }

  private missing(): string | undefined {
    const has = (table: Content): boolean =>
      this.files.some(({ content }) => content === table || content === "input");
    return this.files.length === 0
      ? undefined
      : (["schools", "students"] as const).find((table) => !has(table));
  }

  private readonly drag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    this.dragging = event.type === "dragover";
    if (event.type === "drop") this.add([...event.dataTransfer.files]);
  };

  private choose({ target }: Event): void {
    const picker = target as HTMLInputElement;
    this.add([...(picker.files ?? [])]);
    // So that a corrected file of the same name counts as a change.
    picker.value = "";
  }

  /** A new file takes the place of an earlier one of the same name or content. */
  private async add(files: readonly File[]): Promise<void> {
    if (files.length === 0) return;
    const added: GivenFile[] = [];
    await this.load("Looking at your files…", async () => {
      for (const file of files) {
        const detected = await session.files.detect(file);
        const content = [detected, ...(Object.keys(CONTENTS) as Content[])].find(
          (free) => !added.some((other) => other.content === free),
        );
        if (!content) throw new Error("At most four files can be used at once.");
        added.push({ file, content });
      }
      return undefined;
    });
    if (this.reading.problems.length > 0) return;
    const isReplaced = ({ file, content }: GivenFile): boolean =>
      added.some(
        (other) =>
          other.file.name === file.name || other.content === content || other.content === "input",
      );
    await this.read([...this.files.filter((given) => !isReplaced(given)), ...added]);
  }

  private async read(files: readonly GivenFile[]): Promise<void> {
    this.files = files;
    const complete = files.length > 0 && !this.missing();
    await this.load("Reading…", async () =>
      complete ? session.files.read(files, this.lenient) : undefined,
    );
  }

  private setLenient(event: Event): void {
    this.lenient = isChecked(event);
    this.read(this.files);
  }

  private tryExample(): void {
    this.files = [];
    this.lenient = false;
    this.load("Inventing a city…", () => session.files.example());
  }

  private async load(text: string, work: () => Promise<Overview | undefined>): Promise<void> {
    this.reading.clear();
    this.emit("overview", null);
    const overview = await this.reading.run(text, work);
    if (overview) this.emit("overview", overview);
  }
}

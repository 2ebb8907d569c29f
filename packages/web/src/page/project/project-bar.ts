import { refuse } from "@schoolmatch/engine/private/problems";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { saveAs, session } from "../engine.js";
import { Job } from "../job.js";
import { T } from "../language.js";
import { filePicker, isChecked } from "../page-element.js";
import { pageProblem } from "../problems.js";
import { change, hasWork, isUnsaved, StateElement, state, stateEvents } from "../state.js";
import { eraseCopy, readCopy, writeCopy } from "./browser-copy.js";

const MS_BEFORE_KEEPING = 600;

export class ProjectBar extends StateElement {
  private readonly working = new Job<void>(this);
  private isKeeping = false;
  /** Whether the browser holds a project, which need not be this one. */
  private hasCopy = false;
  private wasErased = false;
  private isStartingOver = false;
  private keptRevision = -1;
  /** A large project takes seconds to write, in which the worker answers nothing else. */
  private msBeforeKeeping = MS_BEFORE_KEEPING;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Writing and erasing take turns, so that no write lands after an erasure. */
  private storing: Promise<unknown> = Promise.resolve();

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener("beforeunload", (event) => {
      if (isUnsaved() && !this.isKept() && !this.isStartingOver) event.preventDefault();
    });
    stateEvents.addEventListener("change", () => {
      clearTimeout(this.timer);
      if (this.isKeeping && !this.isKept())
        this.timer = setTimeout(() => this.keep(false), this.msBeforeKeeping);
    });
    this.reopenCopy();
  }

  open(file: File): void {
    if (isUnsaved() && !confirm(T.project.confirm)) return;
    this.working.run(T.project.opening, async () => {
      await take(file);
      change({ savedRevision: state.revision });
    });
  }

  protected override render(): TemplateResult {
    const status = this.isKept()
      ? T.project.kept
      : this.wasErased
        ? T.project.erased
        : isUnsaved()
          ? T.project.unsaved
          : hasWork()
            ? T.project.saved
            : "";
    return html`<section class="project controls" aria-label=${T.project.label}>
      <div class="row">
        ${filePicker(T.project.open, (file) => this.open(file))}
        ${
          hasWork()
            ? html`<button type="button" @click=${this.save}>${T.project.save}</button>
          <button type="button" @click=${this.startOver}>${T.project.startOver}</button>
          <label class="check"><input type="checkbox" .checked=${live(this.isKeeping)} @change=${this.choose} />${T.project.keep}</label>`
            : nothing
        }
        ${this.hasCopy ? html`<button type="button" @click=${this.erase}>${T.project.erase}</button>` : nothing}
        <span class="muted" role="status">${status}</span>
      </div>
      ${this.working.status()}
    </section>`;
  }

  private isKept(): boolean {
    return this.isKeeping && this.keptRevision === state.revision;
  }

  private async reopenCopy(): Promise<void> {
    const bytes = await readCopy().catch(() => undefined);
    if (!bytes) return;
    this.hasCopy = true;
    await this.working.run(T.project.opening, async () => {
      await take(new File([bytes as BlobPart], T.project.copy));
      this.isKeeping = true;
      this.keptRevision = state.revision;
    });
  }

  private save(): void {
    const { draft, settings, studies, revision } = state;
    this.wasErased = false;
    this.working.run(T.project.saving, async () => {
      saveAs(T.project.file, await session.saveProject({ draft, settings, studies }));
      change({ savedRevision: revision });
    });
  }

  /** Loading the page anew ends the workers, and with them all that they hold of the children. */
  private startOver(): void {
    if (!confirm(T.project.confirmStartOver)) return;
    this.isKeeping = false;
    this.inTurn(async () => {
      // A browser that allows no storage has no copy.
      if (await readCopy().catch(() => this.hasCopy)) await eraseCopy();
      this.isStartingOver = true;
      location.reload();
    });
  }

  private choose(event: Event): void {
    if (!isChecked(event)) {
      this.erase();
      return;
    }
    this.working.clear();
    this.isKeeping = true;
    this.wasErased = false;
    this.keep(true);
  }

  private keep(force: boolean): void {
    this.inTurn(async () => {
      if (!this.isKeeping || (!force && this.isKept())) return;
      const start = performance.now();
      const { draft, settings, studies, revision } = state;
      const bytes = await session.saveProject({ draft, settings, studies });
      const isOurs = await writeCopy(bytes, force).catch(() =>
        refuse(pageProblem({ code: "storage-refused", params: {} })),
      );
      if (!isOurs) refuse(pageProblem({ code: "kept-elsewhere", params: {} }));
      this.hasCopy = true;
      this.keptRevision = revision;
      this.msBeforeKeeping = Math.max(MS_BEFORE_KEEPING, 2 * (performance.now() - start));
    });
  }

  private erase(): void {
    this.isKeeping = false;
    this.working.clear();
    this.inTurn(async () => {
      await eraseCopy();
      this.hasCopy = false;
      this.wasErased = true;
      this.querySelector<HTMLElement>("input[type=checkbox], input")?.focus();
    });
  }

  /** It shows no progress, since it happens after every change. */
  private inTurn(work: () => Promise<void>): void {
    this.storing = this.storing.then(work).then(
      () => this.requestUpdate(),
      (error) => {
        this.isKeeping = false;
        return this.working.run("", () => Promise.reject(error));
      },
    );
  }
}

async function take(file: File): Promise<void> {
  const { draft, settings, studies, run } = await session.openProject(file);
  change({
    draft,
    settings,
    studies,
    projectsOpened: state.projectsOpened + 1,
    run,
    facts: undefined,
    published: {},
  });
}

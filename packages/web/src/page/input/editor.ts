import type { InputProblem } from "@schoolmatch/engine";
import { type Draft, EMPTY_DRAFT, withFoundSchools } from "@schoolmatch/engine/private/editing";
import { session } from "../engine.js";
import { problemsOf } from "../errors.js";
import { changeBetween } from "./draft-change.js";
import type { Outcome } from "./findings.js";

const MOST_UNDONE = 200;
const TYPING_PAUSE_MS = 250;

export interface EditorHost {
  requestUpdate(): void;
  /** The user changed the draft. */
  changed(draft: Draft): void;
  /** Whether the worker holds this draft as a usable input. */
  loaded(isLoaded: boolean): void;
  /** A reading has come in. `before` is absent for the first of these files. */
  settled(outcome: Outcome, before: Outcome | undefined): void;
}

/** The worker has one draft, whichever editor sent it. */
let sent: Draft = EMPTY_DRAFT;

/** The draft with its history. Each change is read by the worker; of several quick ones, only the last. */
export class Editor {
  draft: Draft = EMPTY_DRAFT;
  /** It stays while a repair is read, since rows keep their indexes. */
  outcome: Outcome | undefined;
  failure: readonly InputProblem[] = [];
  isReading = false;
  private past: Draft[] = [];
  private future: Draft[] = [];
  private typingIn: string | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isWaiting = false;

  constructor(private readonly host: EditorHost) {}

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** The keys that are typed into one `field` are undone together. */
  change(draft: Draft, field?: string): void {
    if (field === undefined || field !== this.typingIn)
      this.past = [...this.past.slice(-MOST_UNDONE), this.draft];
    this.future = [];
    this.take(withFoundSchools(draft), field);
    this.host.changed(this.draft);
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  /** For a project that is opened. */
  reset(draft: Draft): void {
    [this.past, this.future, this.outcome] = [[], [], undefined];
    this.take(draft);
  }

  private travel(from: Draft[], to: Draft[]): void {
    const draft = from.pop();
    if (!draft) return;
    to.push(this.draft);
    this.take(draft);
    this.host.changed(draft);
  }

  private take(draft: Draft, field?: string): void {
    if (draft.files !== this.draft.files || draft.isExample !== this.draft.isExample)
      this.outcome = undefined;
    [this.draft, this.typingIn, this.isReading, this.failure] = [draft, field, true, []];
    this.host.loaded(false);
    this.host.requestUpdate();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.read(), field === undefined ? 0 : TYPING_PAUSE_MS);
  }

  private async read(): Promise<void> {
    if (this.isWaiting) return;
    const { draft, outcome: before } = this;
    const change = changeBetween(sent, draft);
    [sent, this.isWaiting] = [draft, true];
    const result = await session.files.read(change).catch((error) => [...problemsOf(error)]);
    this.isWaiting = false;
    if (draft !== this.draft) return this.read();
    clearTimeout(this.timer);
    this.isReading = false;
    if (Array.isArray(result)) [this.outcome, this.failure] = [undefined, result];
    else {
      this.outcome = result;
      this.host.settled(result, before);
      this.host.loaded(result.size !== undefined);
    }
    this.host.requestUpdate();
  }
}

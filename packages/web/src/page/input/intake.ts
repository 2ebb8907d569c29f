import type {
  Draft,
  DraftFile,
  DraftTable,
  LostRepair,
  TableKind,
} from "@schoolmatch/engine/private/editing";
import {
  carryOver,
  EMPTY_DRAFT,
  missingStudents,
  TABLE_KINDS,
} from "@schoolmatch/engine/private/editing";
import type { OwnFile } from "@schoolmatch/engine/private/files";
import type { ReactiveControllerHost } from "lit";
import { session } from "../engine.js";
import { Job } from "../job.js";
import { T } from "../language.js";
import type { Editor } from "./editor.js";

export type Content = DraftFile["content"];
export const CONTENTS: readonly Content[] = [...TABLE_KINDS, "input"];

/** What there is to tell of the latest files. */
export interface Arrival {
  readonly own: readonly (OwnFile & { readonly file: DraftFile })[];
  readonly lost: readonly LostRepair[];
  /** With the draft before it, in case the newer file was meant to stand beside the older. */
  readonly replaced?: {
    readonly older: DraftFile;
    readonly newer: DraftFile;
    readonly from: Draft;
    /** The names of the students who went with the older file. */
    readonly missing: readonly string[];
  };
}

const NOTHING_NEW: Arrival = { own: [], lost: [] };

/** Takes files in. One that cannot be opened leaves the tables as they are. */
export class Intake {
  readonly job: Job<void>;
  arrival: Arrival = NOTHING_NEW;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly editor: Editor,
    private readonly onStored: (stored: { kind: OwnFile["kind"]; file: File }) => void,
  ) {
    this.job = new Job(host);
  }

  add(files: readonly File[], isPasted: boolean = false): void {
    if (files.length === 0) return;
    this.run(T.input.opening, async () => {
      const added: DraftFile[] = [];
      const own: Arrival["own"][number][] = [];
      for (const given of files) {
        const found = await session.files.identify(given);
        const file = { ...found.file, ...(isPasted && { isPasted }) };
        if (found.own) {
          own.push({ ...found.own, file });
          if (found.own.kind !== "list") this.onStored({ kind: found.own.kind, file: given });
          continue;
        }
        const content = [this.labelOf(file), ...CONTENTS].find((free) =>
          added.every((other) => other.content !== free),
        );
        if (!content) throw new Error(T.input.tooManyFiles);
        added.push({ ...file, content });
      }
      if (added.length > 0) await this.place(added, this.editor.draft);
      this.arrival = { ...this.arrival, own };
    });
  }

  paste(text: string): void {
    const taken = this.editor.draft.files.map(({ name }) => name);
    const names = [1, 2, 3, 4, 5].map(T.input.pastedName);
    this.add([new File([text], names.find((name) => !taken.includes(name)) as string)], true);
  }

  /** Adds a file as this content, whatever it looks like. */
  addAs(file: DraftFile, content: Content, from?: Draft): void {
    this.run(T.input.opening, () => this.place([{ ...file, content }], from ?? this.editor.draft));
  }

  /** Two files cannot hold one table, so they trade labels. */
  relabel(file: DraftFile, content: Content): void {
    const traded = (other: DraftFile): DraftFile =>
      other.content === content ? { ...other, content: file.content } : other;
    this.use(
      this.editor.draft.files.map((one) =>
        one === file ? { ...file, content, isLabelled: true } : traded(one),
      ),
    );
  }

  remove(file: DraftFile): void {
    this.use(this.editor.draft.files.filter((other) => other !== file));
  }

  useSheet({ given }: DraftTable, kind: TableKind, sheet: string): void {
    const pick = (file: DraftFile): DraftFile =>
      file.name === given.file ? { ...file, sheets: { ...file.sheets, [kind]: sheet } } : file;
    this.use(this.editor.draft.files.map(pick));
  }

  tryExample(): void {
    this.run(T.input.inventing, async () => this.editor.change(await session.files.example()));
  }

  /** After a repair, the draft from before the latest file is no longer one to go back to. */
  settle(): void {
    this.arrival = { ...this.arrival, replaced: undefined };
  }

  dismiss(): void {
    this.arrival = NOTHING_NEW;
    this.job.clear();
  }

  /** A corrected file keeps the label that the user gave the one before it. */
  private labelOf({ name, content }: DraftFile): Content {
    return (
      this.editor.draft.files.find((old) => old.name === name && old.isLabelled)?.content ?? content
    );
  }

  private use(files: readonly DraftFile[]): void {
    this.run(T.input.opening, () => this.open(files, this.editor.draft));
  }

  /** A new file takes the place of an earlier one of the same name or content. */
  private async place(added: readonly DraftFile[], from: Draft): Promise<void> {
    const successor = (old: DraftFile): DraftFile | undefined =>
      added.find(
        ({ name, content }) => name === old.name || [old.content, "input"].includes(content),
      );
    const newer = added.map((file) => {
      const old = from.files.find((one) => successor(one) === file);
      return { ...file, sheets: old?.sheets, isLabelled: old?.isLabelled };
    });
    await this.open([...from.files.filter((old) => !successor(old)), ...newer], from);
    const older = from.files.find(successor);
    if (!older) return;
    const [before, now] = [from, this.editor.draft].map(({ tables }) => tables.students);
    const missing = before && now && before.given !== now.given ? missingStudents(before, now) : [];
    const replaced = { older, newer: successor(older) as DraftFile, from, missing };
    this.arrival = { ...this.arrival, replaced };
  }

  private async open(files: readonly DraftFile[], from: Draft): Promise<void> {
    const { spellings, scores } = from.isExample ? EMPTY_DRAFT : from;
    const isLatest = from === this.editor.draft;
    const guessed = await session.files.guess({ files, spellings, scores });
    // What was typed while the files were being opened counts too.
    const { draft, lost } = carryOver(isLatest ? this.editor.draft : from, files, guessed);
    this.editor.change(draft);
    this.arrival = { own: [], lost: [...(isLatest ? this.arrival.lost : []), ...lost] };
  }

  private run(text: string, work: () => Promise<void>): void {
    this.queue = this.queue.then(() => {
      // What was lost stays on show until the user has closed it.
      this.arrival = { own: [], lost: this.arrival.lost };
      this.host.requestUpdate();
      return this.job.run(text, work);
    });
  }
}

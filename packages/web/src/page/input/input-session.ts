import { generate, type Input, type Receipt } from "@schoolmatch/engine";
import { ReadError, readInput } from "@schoolmatch/engine/formats";
import { type Draft, type DraftFile, EMPTY_DRAFT } from "@schoolmatch/engine/private/editing";
import {
  detectContent,
  exampleDraft,
  type Guessed,
  guessTables,
  OpenedFiles,
  type OwnFile,
  readDraft,
  recogniseOwnFile,
  withSource,
  writeTablesWorkbook,
  writeTemplate,
} from "@schoolmatch/engine/private/files";
import townSchools from "../../../../../examples/small-town/schools.csv?raw";
import townStudents from "../../../../../examples/small-town/students.csv?raw";
import { bytesOf } from "../file-bytes.js";

import { type DraftChange, withChange } from "./draft-change.js";
import { type Outcome, problemFindings, warningFindings } from "./findings.js";

export interface Loaded {
  readonly input: Input;
  readonly source: Receipt["source"];
}

/** The worker's side of the input. */
export class InputSession {
  private readonly opened = new OpenedFiles();
  private draft: Draft = EMPTY_DRAFT;
  private input: Input = { schools: [], students: [] };

  /** `onLoad` hears of each input that can be used. */
  constructor(private readonly onLoad: (loaded: Loaded) => void) {}

  async identify(given: File): Promise<{ file: DraftFile; own?: OwnFile }> {
    const file = await bytesOf(given);
    const own = await recogniseOwnFile(file, this.opened.open);
    const content = own ? "students" : await detectContent(file, this.opened.open);
    return { file: { ...file, content }, own };
  }

  guess(given: Pick<Draft, "files" | "spellings" | "scores">): Promise<Guessed> {
    return guessTables(given, this.opened.open);
  }

  /** One at a time, since each change is to the draft of the call before. */
  async read(change: DraftChange): Promise<Outcome> {
    const draft = withChange(this.draft, change);
    if (change.files) this.opened.keepOnly(draft.files);
    this.draft = draft;
    try {
      const read = await readDraft(draft);
      const loaded = await withSource(draft, read.input, this.opened.open);
      const { students, schools } = loaded.input;
      const seats = schools.reduce((sum, { capacity }) => sum + capacity, 0);
      this.input = loaded.input;
      this.onLoad({ input: loaded.input, source: loaded.source });
      return {
        size: { students: students.length, schools: schools.length, seats },
        needsWorkbook: !loaded.isInFiles,
        problems: [],
        withoutSeats: [],
        warnings: warningFindings(draft, read),
        understood: read.understood,
      };
    } catch (error) {
      if (!(error instanceof ReadError)) throw error;
      const { problems, understood } = error;
      const warnings = warningFindings(draft, error);
      return { ...problemFindings(draft, problems), warnings, understood };
    }
  }

  example(): Draft {
    return exampleDraft(generate({ seed: "example" }));
  }

  /** Of the latest input that could be used. */
  tablesWorkbook(): Promise<Uint8Array> {
    return writeTablesWorkbook(this.input);
  }

  async template(): Promise<Uint8Array> {
    const [schools, students] = [townSchools, townStudents].map((text) => ({
      name: "example",
      bytes: new TextEncoder().encode(text),
    }));
    return writeTemplate((await readInput({ schools, students })).input);
  }
}

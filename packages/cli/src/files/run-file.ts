import { appendFileSync, createReadStream, truncateSync } from "node:fs";
import { requireVersion } from "@schoolmatch/engine/private/files";
import { refuse } from "@schoolmatch/engine/private/problems";
import {
  type BatchResult,
  describeStudy,
  differencesFrom,
  lineToRun,
  type OutcomeStudy,
  RUNS_FORMAT,
  RUNS_VERSION,
  type RunStore,
  runToLine,
} from "@schoolmatch/engine/private/studies";
import { formatCount } from "@schoolmatch/engine/private/words";
import { type CommandFault, commandProblem } from "../problems.js";
import { plain, print } from "../terminal/text.js";
import { orNothing, statOrNothing } from "./paths.js";
import { writeFiles, writing } from "./write-files.js";

type Header = Record<string, unknown>;

const LONGEST_LINE = 2 ** 24;

/** A line of JSON for the study, then one for each run, in order. A kill can only cut off the last. */
export class RunFile implements RunStore {
  private study: OutcomeStudy | undefined;
  /** The bytes of whole lines. */
  private size = 0;

  constructor(private readonly path: string) {}

  async header(): Promise<Header | undefined> {
    for await (const line of this.lines()) return this.readHeader(line);
    return undefined;
  }

  async resume(
    study: OutcomeStudy,
    mostRuns: number,
    receive: (result: BatchResult) => void,
    isSuperseded: boolean,
  ): Promise<number> {
    this.study = study;
    let run = 0;
    for await (const line of this.lines()) {
      if (run > mostRuns) return mostRuns;
      if (run === 0) this.requireSame(this.readHeader(line), study);
      else {
        const stored =
          lineToRun(study, run, line) ??
          this.refuse({ code: "damaged-run", params: { run } }, run + 1);
        receive({ records: [stored.record], warnings: stored.warnings, ms: 0 });
      }
      this.size += Buffer.byteLength(line) + 1;
      run++;
    }
    if (run === 0) {
      if (statOrNothing(this.path)?.size) this.readHeader("");
      const content = `${JSON.stringify(describeStudy(study))}\n`;
      writeFiles([{ path: this.path, content }]);
      this.size = Buffer.byteLength(content);
      return 0;
    }
    if (isSuperseded) {
      if (run === 1)
        this.refuse({ code: "runs-of-other-study", params: { differing: ["version"] } });
      return run - 1;
    }
    writing(this.path, () => truncateSync(this.path, this.size));
    print([`Resuming after run ${formatCount(run - 1)} in ${plain(this.path)}.`], process.stderr);
    return run - 1;
  }

  append(first: number, { records, warnings }: BatchResult): void {
    if (statOrNothing(this.path)?.size !== this.size) {
      throw new Error(
        `${this.path} was changed by another program. Run one command on it at a time.`,
      );
    }
    const text = records
      .map(
        (record, index) =>
          `${runToLine(this.study as OutcomeStudy, first + index, record, warnings)}\n`,
      )
      .join("");
    writing(this.path, () => appendFileSync(this.path, text));
    this.size += Buffer.byteLength(text);
  }

  /** Only lines that end in a line break. */
  private async *lines(): AsyncGenerator<string> {
    if (!statOrNothing(this.path)?.isFile()) return;
    let rest = "";
    for await (const chunk of createReadStream(this.path, "utf8")) {
      const lines = (rest + chunk).split("\n");
      rest = lines.pop() as string;
      if (rest.length > LONGEST_LINE) this.readHeader("");
      yield* lines;
    }
  }

  private readHeader(line: string): Header {
    const header: Header | undefined = orNothing(() => JSON.parse(line));
    if (header?.format !== RUNS_FORMAT) this.refuse({ code: "not-runs", params: {} });
    requireVersion(header.version, RUNS_VERSION, { file: this.path });
    return header;
  }

  private requireSame(stored: Header, study: OutcomeStudy): void {
    const differing = differencesFrom(stored, study);
    if (differing.length > 0) this.refuse({ code: "runs-of-other-study", params: { differing } });
  }

  private refuse(fault: CommandFault, row?: number): never {
    return refuse(commandProblem({ file: this.path, row, ...fault }));
  }
}

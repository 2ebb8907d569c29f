import type { Location } from "../../base/message.js";
import type { Warn } from "../../locales/warnings.js";
import { WarningList } from "../../locales/warnings.js";
import { InputError, type InputProblem } from "../../model/input-error.js";
import { fileProblem, ProblemList } from "../../model/problems.js";
import type { FileFault } from "../sheets/sheet.js";
import type { ReadOptions } from "../types.js";

/** What the reading of one set of files gathers. */
export class Reading {
  readonly problems = new ProblemList();
  readonly warnings = new WarningList();
  readonly warn: Warn = this.warnings.add;
  /** The keys of `options.columns` whose header was found in some table. */
  readonly foundColumns = new Set<string>();

  /** The same for `options.ignore`. */
  readonly foundIgnored = new Set<string>();

  /** Without `asks`, a doubt stops nothing and gets the plain answer. */
  constructor(
    readonly options: ReadOptions,
    readonly asks: boolean = true,
  ) {}

  report({ file, row }: Location, fault: FileFault): void {
    this.problems.add(fileProblem({ file, row, ...fault }));
  }

  /** For a doubt that only the user can settle. */
  ask(where: Location, fault: FileFault): void {
    if (this.asks) this.report(where, fault);
  }

  /** Goes on after a file that cannot be read, so that the others' problems come at once too. */
  async attempt<Value>(
    read: () => Promise<Value>,
    unsaid: readonly string[] = [],
  ): Promise<Value | undefined> {
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const known = this.problems.all();
      const isNew = ({ file, cause, code = "" }: InputProblem): boolean =>
        !unsaid.includes(code) &&
        !known.some((other) => other.file === file && other.cause === cause);
      for (const problem of error.problems.filter(isNew)) this.problems.add(problem);
      return undefined;
    }
  }
}

import type { Message } from "../base/message.js";
import type { Understanding } from "../base/understood.js";
import type { Warned } from "../locales/warnings.js";
import { InputError, type InputProblem } from "../model/input-error.js";

/** Problems in files, with how those were read: an assumption is often the cause. */
export class ReadError extends InputError implements Warned {
  readonly warnings: readonly string[];
  readonly warningCodes?: readonly Message[];
  /** Of the tables that were found. */
  readonly understood: Understanding;

  constructor(problems: readonly InputProblem[], said: Warned & { understood: Understanding }) {
    super(problems);
    this.warnings = said.warnings;
    this.warningCodes = said.warningCodes;
    this.understood = said.understood;
  }
}

import type { Message, MessageIn } from "../base/message.js";
import { say } from "../base/message.js";
import { FILE_WARNINGS } from "./en/messages/file-warnings.js";
import { RUN_WARNINGS } from "./en/messages/run-warnings.js";
import { STUDY_WARNINGS } from "./en/messages/study-warnings.js";
import { TABLE_WARNINGS } from "./en/messages/table-warnings.js";
import { UPDATE_WARNINGS } from "./en/messages/update/warnings.js";

export const WARNINGS: typeof RUN_WARNINGS &
  typeof FILE_WARNINGS &
  typeof TABLE_WARNINGS &
  typeof STUDY_WARNINGS &
  typeof UPDATE_WARNINGS = /* @__PURE__ */ Object.assign(
  {},
  RUN_WARNINGS,
  FILE_WARNINGS,
  TABLE_WARNINGS,
  /* @__PURE__ */ Object.assign({}, STUDY_WARNINGS, UPDATE_WARNINGS),
);

export type Warning = MessageIn<typeof WARNINGS>;
export type Warn = (warning: Warning) => void;

export interface Warned {
  /** In English. */
  readonly warnings: readonly string[];
  /** The same as data, one for each. Absent where there are none. */
  readonly warningCodes?: readonly Message[];
}

/** The fields with which warnings leave the engine. */
export function wordWarnings(found: Iterable<Warning>): {
  warnings: string[];
  warningCodes?: Warning[];
} {
  const codes = [...found];
  return {
    warnings: codes.map((warning) => say(WARNINGS, warning)),
    ...(codes.length > 0 && { warningCodes: codes }),
  };
}

/** Keeps each warning once, in the order in which they came. */
export class WarningList {
  private readonly kept = new Map<string, Warning>();

  readonly add: Warn = (warning) => {
    this.kept.set(JSON.stringify(warning), warning);
  };

  [Symbol.iterator](): Iterator<Warning> {
    return this.kept.values();
  }
}

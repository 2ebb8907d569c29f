import { type OptionTable, type OptionValues, option } from "../../base/option.js";
import { isListOf, isText, rule, TEXT } from "../../base/rule.js";
import { LANGUAGE_OPTIONS } from "../../solve/options/language-options.js";
import { SERIES_OPTIONS } from "../../solve/options/task-options.js";
import { WRITE_OPTIONS } from "../../solve/options/write-options.js";

export const DOCUMENT_OPTIONS = {
  ...LANGUAGE_OPTIONS,
  /** The columns in the students' `extra` that make up the name, in order. With none, the id is the name. */
  names: option({
    rule: rule<readonly string[]>(
      (value) => isListOf(value, isText),
      { code: "header-list", params: {} },
      "list",
    ),
    flag: "--names <headers>",
    help: () => "the columns that make up a student's name (default: found by their headers)",
  }),
  ...WRITE_OPTIONS,
} satisfies OptionTable;

/** What the office adds to every letter. */
export const OFFICE_OPTIONS = {
  /** Line breaks are kept. */
  sender: option({
    rule: TEXT,
    flag: "--sender <text>",
    help: () => "the name and address at the top of a letter; \\n starts a line",
  }),
  /** Printed as it is given. */
  date: option({ rule: TEXT, flag: "--date <text>", help: () => "the date of the letters" }),
  /** In place of the usual last lines. Line breaks are kept. */
  closing: option({
    rule: TEXT,
    flag: "--closing <text>",
    help: () => "the last lines of a letter, such as how to enrol or object",
  }),
} satisfies OptionTable;

export const LETTER_OPTIONS = {
  ...DOCUMENT_OPTIONS,
  ...OFFICE_OPTIONS,
  /** An `AbortSignal`. Once it is aborted, the work rejects with an `AbortError`. */
  signal: SERIES_OPTIONS.signal,
  /** Called as letters are finished. */
  onProgress: SERIES_OPTIONS.onProgress,
} satisfies OptionTable;

export interface DocumentOptions extends OptionValues<typeof DOCUMENT_OPTIONS> {}
export interface LetterOptions extends OptionValues<typeof LETTER_OPTIONS> {
  /** The ids of the students who get a letter, or `changed` for those who have news in an update. Without it, all do. */
  readonly students?: readonly string[] | "changed";
}

import type { OptionTable, OptionValues } from "../../base/option.js";
import { option } from "../../base/option.js";
import type { ByName } from "../../base/rule.js";
import { isListOf, isRecordOf, isText, oneOf, rule, SWITCH, TEXT } from "../../base/rule.js";

/** How files are read. A receipt records them all, so that its input can be read again in the same way. */
export const READ_OPTIONS = {
  /** The encoding of the text files, in place of the detected one: "windows-1250", "macintosh", "cp850" and so on. */
  encoding: option({
    rule: TEXT,
    flag: "--encoding <name>",
    help: () => "read text files in this encoding, such as windows-1250, macintosh or cp850",
  }),
  /** Unusual headers, by our name for the column: `{ student: "First name+Surname", choice1: "Wish A" }`. */
  columns: option({
    rule: rule<ByName<string>>(
      (value) => isRecordOf(value, isText),
      { code: "headers", params: {} },
      "texts by name",
    ),
    flag: "--column <name=header>",
    help: () => 'which column is what, such as student="First name+Surname"; may be repeated',
  }),
  /** Headers of columns to leave out. "column D" names one by its letter, and "students:column D" in one table. */
  ignore: option({
    rule: rule<readonly string[]>(
      (value) => isListOf(value, isText),
      { code: "header-list", params: {} },
      "texts",
    ),
    flag: "--ignore <header>",
    help: () => "leave a column out; may be repeated",
  }),
  /** The school that each misspelling means: `{ Nrod: "Noord" }`. */
  aliases: option({
    rule: rule<ByName<string>>(
      (value) => isRecordOf(value, isText),
      { code: "aliases", params: {} },
      "texts by name",
    ),
    flag: "--alias <typed=school>",
    help: () => "read a misspelling as that school; may be repeated",
  }),
  /** Of rows that seem one child: which was sent first or last and counts, or that they are different children. */
  duplicates: option({
    rule: oneOf(["first", "last", "separate"]),
    flag: "--duplicates <first|last|separate>",
    help: () => "of rows that seem one child, which counts, or that they are different children",
  }),
  /** Rows and columns of a workbook that were hidden by hand. Rows under a filter are always read. */
  hidden: option({
    rule: oneOf(["read", "skip"]),
    flag: "--hidden <read|skip>",
    help: () => "what to do with rows and columns that were hidden by hand",
  }),
  /** Where the lists leave doubt: 1 or the first school is best, or 0 is, or all schools in a list tie. */
  ranks: option({
    rule: oneOf(["from-1", "from-0", "equal"]),
    flag: "--ranks <from-1|from-0|equal>",
    help: () =>
      "how lists are ranked: 1 or the first is best, 0 is best, or all listed schools tie",
  }),
  /** The numbers in a grid or long table are scores: higher is better, and 0 is not wanted. */
  scores: option({
    rule: SWITCH,
    flag: "--scores",
    help: () => "numbers in a grid or long table are scores: higher is better, 0 is not wanted",
  }),
  /** Drops choices that are unknown, repeated or of the wrong level, with a warning for each. */
  lenient: option({
    rule: SWITCH,
    flag: "--lenient",
    help: () => "drop choices that cannot be used, and say which",
  }),
} satisfies OptionTable;

export interface RecordedReadOptions extends OptionValues<typeof READ_OPTIONS> {}

import type { OptionTable, OptionValues } from "../base/option.js";
import { option } from "../base/option.js";
import type { ByName } from "../base/rule.js";
import { isRecordOf, isText, rule, SWITCH } from "../base/rule.js";

/** How files are read. A receipt records them all, so that its input can be read again in the same way. */
export const READ_OPTIONS = {
  /** Unusual headers, by our name for the column: `{ student: "Pupil code", choice1: "Wish A" }`. */
  columns: option({
    rule: rule<ByName<string>>(
      (value) => isRecordOf(value, isText),
      { code: "headers", params: {} },
      "texts by name",
    ),
    flag: "--column <name=header>",
    help: () => 'an unusual header, such as student="Pupil code"; may be repeated',
  }),
  /** Drops choices that are unknown, repeated or of the wrong level, with a warning for each. */
  lenient: option({
    rule: SWITCH,
    flag: "--lenient",
    help: () => "drop choices that cannot be used, and list each one",
  }),
} satisfies OptionTable;

export interface RecordedReadOptions extends OptionValues<typeof READ_OPTIONS> {}

import type { Translation } from "../../base/message.js";
import { WARNINGS } from "../warnings.js";
import { LETTER_REASONS } from "./letters/reasons.js";
import { LETTER_WORDS } from "./letters/texts.js";
import { LIST_WORDS } from "./lists.js";
import { FILE_PROBLEMS } from "./messages/file-problems.js";
import { FINDINGS } from "./messages/findings.js";
import { INPUT_PROBLEMS } from "./messages/input-problems.js";
import { OPTION_PROBLEMS } from "./messages/option-problems.js";
import { describeLocation, listWith } from "./messages/phrases.js";
import { REASONS } from "./messages/reasons.js";
import { cannotKeep, listRules } from "./messages/rule-names.js";
import { RULE_PROBLEMS } from "./messages/rule-problems.js";
import { SPELLING_PROBLEMS } from "./messages/spelling-problems.js";
import { TABLE_PROBLEMS } from "./messages/table-problems.js";
import { TASK_PROBLEMS } from "./messages/task-problems.js";
import { UNDERSTOOD } from "./messages/understood.js";
import { CHANGE_WORDS } from "./messages/update/changes.js";
import { UPDATE_PROBLEMS, UPDATE_TEXTS } from "./messages/update-texts.js";
import { VIOLATIONS } from "./messages/violations.js";
import { REPORT_TEXTS } from "./reports/texts.js";

/** By code, since these travel as data. */
const MESSAGES = {
  problems: {
    ...FILE_PROBLEMS,
    ...INPUT_PROBLEMS,
    ...OPTION_PROBLEMS,
    ...RULE_PROBLEMS,
    ...SPELLING_PROBLEMS,
    ...TABLE_PROBLEMS,
    ...TASK_PROBLEMS,
    ...UPDATE_PROBLEMS,
  },
  warnings: WARNINGS,
  reasons: { ...REASONS, ...UPDATE_TEXTS },
  findings: { ...FINDINGS, ...UPDATE_TEXTS },
  violations: VIOLATIONS,
  understood: UNDERSTOOD,
};

export const LOCALE = {
  name: "English",
  /** What a spreadsheet in this language expects. */
  csvSeparator: "," as "," | ";",
  /** Whether "van der Berg" is filed under V, and not under B. */
  filesUnderParticle: true,
  messages: MESSAGES,
  report: REPORT_TEXTS,
  letters: LETTER_WORDS,
  letterReasons: LETTER_REASONS,
  lists: LIST_WORDS,
  changes: CHANGE_WORDS,
  location: describeLocation,
  rules: listRules,
  cannotKeep,
  list: (items: readonly string[]) => listWith("and", items),
};

/** What each language must supply. */
export interface Locale extends Omit<typeof LOCALE, "messages"> {
  readonly messages: { [Kind in keyof typeof MESSAGES]: Translation<(typeof MESSAGES)[Kind]> };
}

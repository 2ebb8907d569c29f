import { languageOf } from "../../../documents/language.js";
import type { Vocabulary } from "../../../documents/vocabulary.js";
import { PROBLEMS } from "../messages/catalogues.js";
import { FINDINGS } from "../messages/findings.js";
import { nameOption } from "../messages/names.js";
import { describeLocation, formatCount, listWith } from "../messages/phrases.js";
import { REASONS } from "../messages/reasons.js";
import { cannotKeep, listRules } from "../messages/rule-names.js";
import { UNDERSTOOD } from "../messages/understood.js";
import { UPDATE_TEXTS } from "../messages/update-texts.js";
import { VIOLATIONS } from "../messages/violations.js";
import { REPORT_TEXTS } from "./texts.js";

export const DUTCH: Vocabulary = {
  report: languageOf(REPORT_TEXTS),
  problems: PROBLEMS,
  reasons: { ...REASONS, ...UPDATE_TEXTS },
  findings: { ...FINDINGS, ...UPDATE_TEXTS },
  violations: VIOLATIONS,
  understood: UNDERSTOOD,
  count: formatCount,
  list: (items) => listWith("en", items),
  location: describeLocation,
  option: nameOption,
  rules: listRules,
  cannotKeep,
};

import { inEnglish } from "../../../documents/language.js";
import type { Vocabulary } from "../../../documents/vocabulary.js";
import { FINDINGS } from "../messages/findings.js";
import { describeLocation, formatCount, listWith, spellOption } from "../messages/phrases.js";
import { PROBLEMS } from "../messages/problems.js";
import { REASONS } from "../messages/reasons.js";
import { cannotKeep, listRules } from "../messages/rule-names.js";
import { UNDERSTOOD } from "../messages/understood.js";
import { UPDATE_TEXTS } from "../messages/update-texts.js";
import { VIOLATIONS } from "../messages/violations.js";

export const ENGLISH: Vocabulary = {
  report: inEnglish,
  problems: PROBLEMS,
  reasons: { ...REASONS, ...UPDATE_TEXTS },
  findings: { ...FINDINGS, ...UPDATE_TEXTS },
  violations: VIOLATIONS,
  understood: UNDERSTOOD,
  count: formatCount,
  list: (items) => listWith("and", items),
  location: describeLocation,
  option: spellOption,
  rules: listRules,
  cannotKeep,
};

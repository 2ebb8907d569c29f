import { FINDINGS } from "../../base/english/findings.js";
import {
  describeLocation,
  formatCount,
  listWith,
  spellOption,
} from "../../base/english/phrases.js";
import { PROBLEMS } from "../../base/english/problems.js";
import { REASONS } from "../../base/english/reasons.js";
import { cannotKeep, listRules } from "../../base/english/rule-names.js";
import { UNDERSTOOD } from "../../base/english/understood.js";
import { UPDATE_TEXTS } from "../../base/english/update-texts.js";
import { VIOLATIONS } from "../../base/english/violations.js";
import { inEnglish } from "../language.js";
import type { Vocabulary } from "../vocabulary.js";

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

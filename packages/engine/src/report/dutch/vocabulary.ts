import { PROBLEMS } from "../../base/dutch/catalogues.js";
import { FINDINGS } from "../../base/dutch/findings.js";
import { nameOption } from "../../base/dutch/names.js";
import { describeLocation, formatCount, listWith } from "../../base/dutch/phrases.js";
import { REASONS } from "../../base/dutch/reasons.js";
import { cannotKeep, listRules } from "../../base/dutch/rule-names.js";
import { UNDERSTOOD } from "../../base/dutch/understood.js";
import { UPDATE_TEXTS } from "../../base/dutch/update-texts.js";
import { VIOLATIONS } from "../../base/dutch/violations.js";
import { languageOf } from "../language.js";
import type { Vocabulary } from "../vocabulary.js";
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

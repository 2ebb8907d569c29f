// For front ends that have problems of their own, or their own words for the engine's.
export type {
  Catalogue,
  Location,
  MessageIn,
  ProblemWords,
  SheetColumn,
} from "../../base/message.js";
export { sayIfKnown } from "../../base/message.js";
export { briefProblems, briefWarnings, explainingWarnings } from "../../documents/brief.js";
export { hasCode, type Remedies, withOptionsSetBy, withRemedy } from "../../documents/remedies.js";
export type { Warned } from "../../locales/warnings.js";
export { describeProblem, refuse, throwIfAny } from "../../model/input-error.js";
export { fileProblem, type ProblemMaker, problemsFrom } from "../../model/problems.js";

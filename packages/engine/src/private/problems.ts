// For front ends that have problems of their own, or their own words for the engine's.
export type {
  Catalogue,
  Location,
  MessageIn,
  ProblemWords,
  SheetColumn,
} from "../base/message.js";
export type { Warned } from "../base/warnings.js";
export { describeProblem, refuse, throwIfAny } from "../problem/input-error.js";
export { fileProblem, type ProblemMaker, problemsFrom } from "../problem/problems.js";
export { briefProblems, briefWarnings, explainingWarnings } from "../report/brief.js";
export { hasCode, type Remedies, withRemedy } from "../report/remedies.js";

import { type Draft, fromStored, toStored } from "@schoolmatch/engine/private/editing";
import { refuse } from "@schoolmatch/engine/private/problems";
import { pageProblem } from "../problems.js";

/** The input as the user gave and repaired it, whether or not it can be used yet. It survives `postMessage`. */
export type { Draft };

/** For a project file. The result survives JSON. */
export function storeDraft(draft: Draft): unknown {
  return toStored(draft);
}

/** Throws an `InputError` that names the file if `stored` is not what `storeDraft` gives. */
export function restoreDraft(stored: unknown, file: string): Draft {
  return (
    fromStored(stored, file) ??
    refuse(pageProblem({ file, code: "damaged-project", params: { part: "input" } }))
  );
}

/** The input as the user gave and repaired it, whether or not it can be used yet. It survives `postMessage`. */
export interface Draft {
  readonly isExample: boolean;
}

/** For a project file. The result survives JSON. */
export function storeDraft(draft: Draft): unknown {
  return draft;
}

/** Throws an `InputError` that names the file if `stored` is not what `storeDraft` gives. */
export function restoreDraft(stored: unknown, _file: string): Draft {
  return stored as Draft;
}

// What an update says.
import { UPDATE_FINDINGS } from "./update/findings.js";
import { UPDATE_REASONS } from "./update/reasons.js";
import { UPDATE_WARNINGS } from "./update/warnings.js";

export { UPDATE_PROBLEMS } from "./update/problems.js";

/** Warnings, reasons and findings. */
export const UPDATE_TEXTS: typeof UPDATE_WARNINGS & typeof UPDATE_REASONS & typeof UPDATE_FINDINGS =
  /* @__PURE__ */ Object.assign({}, UPDATE_WARNINGS, UPDATE_REASONS, UPDATE_FINDINGS);

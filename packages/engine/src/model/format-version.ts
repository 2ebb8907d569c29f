import type { Location } from "../base/message.js";
import { seen } from "../base/seen.js";
import { refuse } from "./input-error.js";
import { taskProblem } from "./problems.js";

/** Refuses a stored file whose format this release cannot read. */
export function requireVersion(found: unknown, known: number, where: Location): void {
  if (found !== known)
    refuse(taskProblem({ ...where, code: "newer-format", params: { found: seen(found), known } }));
}

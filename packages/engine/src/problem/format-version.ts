import { quote } from "../base/text.js";
import { InputError, type Location } from "../problem/input-error.js";

/** Refuses a stored file whose format this release cannot read. */
export function requireVersion(found: unknown, known: number, where: Location): void {
  if (found === known) return;
  const cause = `It has format version ${quote(found)}; this program reads version ${known}.`;
  throw new InputError([{ ...where, cause, remedy: "Use a newer schoolmatch." }]);
}

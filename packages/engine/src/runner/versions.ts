import { wholeNumber } from "../base/rule.js";
import type { MethodName, Versions } from "../contract/names.js";
import { METHOD_NAMES } from "../contract/names.js";
import { REGISTRY } from "./registry.js";

/** As they are stored: version 1 is left out, and so is the whole where nothing remains. */
export function laterVersions(versions: Versions): Versions | undefined {
  const later = Object.entries(versions).filter(([, version]) => version > 1);
  return later.length > 0 ? Object.fromEntries(later) : undefined;
}

/** The first of these methods that this release cannot run in that version. */
export function unknownVersion(versions: Versions): MethodName | undefined {
  return METHOD_NAMES.find(
    (method) => !wholeNumber(1, REGISTRY[method].version).accepts(versions[method] ?? 1),
  );
}

import { join } from "node:path";
import { CHECKOUT } from "./build.js";

/** Named here and not looked up, so that removing a whole record fails the tests too. */
export const RELEASES = ["0.1.0"];

/**
 * Where a release's record is.
 * @param {string} version
 * @returns {{ folder: string, surface: string, types: string, stored: string, sums: string }}
 */
export function recordOf(version) {
  const folder = join(CHECKOUT, "tests/golden", `release-${version}`);
  return {
    folder,
    surface: join(folder, "surface"),
    types: join(folder, "types"),
    stored: join(folder, "stored"),
    sums: join(folder, "SHA256SUMS"),
  };
}

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CHECKOUT } from "../support/build.js";
import { filesIn } from "../support/folders.js";

const GOLDEN_FOLDERS = ["packages/engine/test/golden", "tests/golden"];

/**
 * A line for each golden file of this checkout, as `sha256sum` prints it.
 * @returns {string[]}
 */
export function goldenChecksums() {
  return GOLDEN_FOLDERS.flatMap((folder) =>
    filesIn(join(CHECKOUT, folder)).map((name) => {
      const bytes = readFileSync(join(CHECKOUT, folder, name));
      return `${createHash("sha256").update(bytes).digest("hex")}  ${folder}/${name}`;
    }),
  );
}

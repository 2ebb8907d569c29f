import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { filesIn, inScratchFolder } from "../support/folders.js";
import { partsOf, withoutKeys, withoutTimes } from "./contents.js";

/**
 * Runs a case's commands in a folder of their own, and notes all that each prints, writes or removes.
 * @param {import("../support/build.js").Build} build
 * @param {import("./cases/case.js").CommandCase} commandCase
 * @param {readonly string[]} ignoredKeys
 * @returns {Promise<import("./cases/case.js").Observation>}
 */
export function observeCommands(
  build,
  { from, files = {}, steps, varies, nodeFlags },
  ignoredKeys,
) {
  return inScratchFolder(from, async (folder) => {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    const observation = new Map();
    let earlier = contentsOf(folder);
    for (const [index, step] of steps.entries()) {
      const { status, stdout, stderr } = await build.run(step, folder, nodeFlags);
      const now = contentsOf(folder);
      const parts = [
        ["exit code", String(status)],
        ["stdout", varies ? stdout.replace(varies, "…") : stdout],
        ["stderr", stderr],
        ...[...now].flatMap(([name, bytes]) =>
          earlier.get(name)?.equals(bytes) ? [] : partsOf(name, bytes),
        ),
        ...[...earlier.keys()].filter((name) => !now.has(name)).map((name) => [name, "removed"]),
      ];
      for (const [part, text] of parts) {
        const label = steps.length > 1 ? `step ${index + 1}, ${part}` : part;
        observation.set(label, withoutKeys(withoutTimes(text), ignoredKeys));
      }
      earlier = now;
    }
    return observation;
  });
}

/** @type {(folder: string) => Map<string, Buffer>} */
function contentsOf(folder) {
  return new Map(filesIn(folder).map((name) => [name, readFileSync(join(folder, name))]));
}

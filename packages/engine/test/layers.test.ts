import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const ENGINE = dirname(dirname(fileURLToPath(import.meta.url)));

/** From the table in the architecture page, so that the page stays true. */
const LAYERS = [
  ...readFileSync(join(ENGINE, "../../docs/architecture.md"), "utf8").matchAll(
    /^\| (\d+) +\| ([^|]+)/gm,
  ),
].flatMap(([, layer, cell]) =>
  [...cell.matchAll(/`([\w/-]+)`/g)].map(([, folder]) => ({ folder, layer: Number(layer) })),
);
const homeOf = (path) => LAYERS.find(({ folder }) => path.startsWith(`${folder}/`));

/** The imports of a file that do not come from its own folder or a lower layer. */
function upwardImports(path, source) {
  const own = homeOf(path);
  // The words of a report name the fields of the results that they describe.
  const mayTakeTypes = /^locales\/\w+\/(reports|letters)\//.test(path);
  return [
    ...source.matchAll(
      /(?:(import type)[^;]*? from |from |import\()"(\.[^"]+|@schoolmatch\/engine[^"]*)"/g,
    ),
  ]
    .filter(([, isType]) => !(isType && mayTakeTypes))
    .map(([, , target]) => (target[0] === "." ? posix.join(posix.dirname(path), target) : target))
    .filter((target) => homeOf(target) !== own && !(homeOf(target)?.layer < own.layer));
}

test("every folder of the engine has a layer, and imports only from lower ones", () => {
  const paths = readdirSync(join(ENGINE, "src"), { recursive: true })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => path.endsWith(".ts") && path.includes("/"));
  expect(paths.filter((path) => !homeOf(path))).toEqual([]);
  const faults = paths.flatMap((path) =>
    upwardImports(path, readFileSync(join(ENGINE, "src", path), "utf8")).map(
      (target) => `${path}: ${target}`,
    ),
  );
  expect(faults).toEqual([]);
});

test.each([
  ["model/a.ts", 'import type { Run } from "../solve/contract/method.js";'],
  ["solve/exact/a.ts", 'export { thing } from "../kernel/kernel.js";'],
  ["tasks/a.ts", 'const late = import("../files/read.js");'],
  ["tasks/a.ts", 'import { allocate } from "../index.js";'],
  ["locales/en/reports/a.ts", 'import { allocate } from "@schoolmatch/engine";'],
])("%s may not have %s", (path, source) => {
  expect(upwardImports(path, source)).toHaveLength(1);
});

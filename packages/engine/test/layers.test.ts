import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ENGINE, ROOT, runTool, scratch } from "./support/tools.js";

/** From the table in the architecture page, so that the page and the linter cannot drift apart. */
const layerOf = Object.fromEntries(
  [
    ...readFileSync(join(ROOT, "docs/architecture.md"), "utf8").matchAll(/^\| (\d+) +\| ([^|]+)/gm),
  ].flatMap(([, layer, cell]) =>
    [...cell.matchAll(/`(\w+)`/g)].map(([, folder]) => [folder, Number(layer)]),
  ),
);
const folders = Object.keys(layerOf);
const TOP = Math.max(...Object.values(layerOf));

/** The names of the files in which the linter finds a fault under this rule. */
function refused(rule, sources) {
  const folder = scratch({
    ".gitignore": "",
    "biome.json": readFileSync(join(ROOT, "biome.json")),
    "packages/engine/biome.json": readFileSync(join(ENGINE, "biome.json")),
    ...Object.fromEntries(
      Object.entries(sources).map(([path, text]) => [`packages/engine/src/${path}`, text]),
    ),
  });
  const args = ["lint", "--vcs-enabled=false", "--reporter=github", "--max-diagnostics=none"];
  const output = runTool(join(ROOT, "node_modules/@biomejs/biome/bin/biome"), args, folder);
  const found = output
    .replaceAll("\\", "/")
    .matchAll(new RegExp(`/${rule},file=.*?engine/src/([^,]+)`, "g"));
  return [...new Set([...found].map(([, path]) => path))].sort();
}

test("every folder of the engine has a layer", () => {
  const entries = readdirSync(join(ENGINE, "src"), { withFileTypes: true });
  const present = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  expect(present.sort()).toEqual(folders.toSorted());
});

test("the linter refuses an import from the same or a higher layer, and no other", () => {
  const forms = {
    value: (path) => `import { thing } from "${path}";\nexport const other = thing;\n`,
    type: (path) => `import type { Thing } from "${path}";\nexport type Other = Thing;\n`,
    passed: (path) => `export { thing } from "${path}";\n`,
    late: (path) => `export const thing = import("${path}");\n`,
  };
  const cases = folders
    .filter((from) => layerOf[from] < TOP)
    .flatMap((from) =>
      folders
        .filter((to) => to !== from)
        .flatMap((to) =>
          Object.entries(forms).map(([form, write]) => ({
            path: `${from}/inner/${to}-${form}.ts`,
            text: write(`../../${to}/thing.js`),
            allowed: layerOf[to] < layerOf[from],
          })),
        ),
    );
  const sources = Object.fromEntries(cases.map(({ path, text }) => [path, text]));
  const forbidden = cases.filter(({ allowed }) => !allowed).map(({ path }) => path);
  expect(refused("noRestrictedImports", sources)).toEqual(forbidden.sort());
});

test("it refuses an entry point, and a folder without a layer", () => {
  const sources = {
    "base/by-name.ts": 'export { allocate } from "@schoolmatch/engine";\n',
    "new/thing.ts": 'export { seen } from "../base/seen.js";\n',
    "tasks/by-path.ts": 'export { allocate } from "../index.js";\n',
  };
  expect(refused("noRestrictedImports", sources)).toEqual(Object.keys(sources));
});

test("it refuses a cycle within a folder, also one of types", () => {
  const sources = {
    "tasks/one.ts": 'import type { Two } from "./two.js";\nexport type One = Two[];\n',
    "tasks/two.ts": 'import type { One } from "./one.js";\nexport type Two = One[];\n',
  };
  expect(refused("noImportCycles", sources)).toEqual(Object.keys(sources));
});

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CHECKOUT } from "./support/build.js";
import { joinDeclarations, withoutComments } from "./support/declarations.js";
import { linesOf, readJson, readText } from "./support/folders.js";

// After a change that you mean, run `npx vitest run public-types --update`. What is gone belongs in CHANGELOG.md.
test("the public types are those of the snapshot", async () => {
  const { exports } = readJson(CHECKOUT, "package.json");
  const [main, formats, widget] = [".", "./formats", "./widget"].map((entry) =>
    join(CHECKOUT, exports[entry].types),
  );
  const { text, exported } = joinDeclarations([main, formats]);
  const snapshot = [
    `// schoolmatch exports\n${exported[0].toSorted().join("\n")}\n`,
    `// schoolmatch/formats exports\n${exported[1].toSorted().join("\n")}\n`,
    `// Their declarations\n${text}`,
    `// schoolmatch/widget\n${withoutComments(readText(widget))}`,
  ];
  await expect(snapshot.join("\n")).toMatchFileSnapshot("public-types.snap");
});

test("the public types need no file that is not shipped", () => {
  const { exports } = readJson(CHECKOUT, "package.json");
  const entries = [".", "./formats"].map((entry) => exports[entry].types);
  const flags = ["--listFilesOnly", "--ignoreConfig", "--noLib", "--module", "nodenext"];
  const tsc = join(CHECKOUT, "tests/node_modules/.bin/tsc");
  const files = linesOf(
    execFileSync(tsc, [...flags, ...entries], { cwd: CHECKOUT, encoding: "utf8" }),
  );
  expect(files.length).toBeGreaterThan(entries.length);
  expect(files.filter((file) => !file.includes("packages/engine/dist/types/"))).toEqual([]);
});

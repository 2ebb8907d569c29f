import { join } from "node:path";
import { expect, test } from "vitest";
import { CHECKOUT } from "./support/build.js";
import { joinDeclarations, withoutComments } from "./support/declarations.js";
import { readJson, readText } from "./support/folders.js";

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

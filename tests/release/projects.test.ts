import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { executablePath, useBrowser } from "../support/browser.js";
import { workspace } from "../support/command.js";
import { acceptDialogs, builtPage, button, save, tab, upload } from "../support/page.js";
import { GOLDEN } from "./support/build.js";
import { filesIn, readJson } from "./support/folders.js";

const PROJECTS = join(GOLDEN, "release-0.2.0/projects");
const WITH_RESULT = filesIn(PROJECTS).filter((name) => readJson(PROJECTS, name).runs.length > 0);

describe.skipIf(!executablePath)("a project of release 0.2.0", () => {
  const open = useBrowser();

  async function opened(name) {
    const page = await open(await builtPage());
    acceptDialogs(page);
    await upload(page, join(PROJECTS, name));
    return page;
  }

  const seats = ({ result }) => result.allocation.map(({ student, school }) => [student, school]);

  test.each(WITH_RESULT)(
    "%s opens, explains, prints, and does not move in an update without changes",
    async (name) => {
      const { path, read } = workspace();
      const stored = readJson(PROJECTS, name).runs.at(-1);
      const page = await opened(name);
      await page.getByText("The input is still that of the result above.").waitFor();
      await tab(page, "Who goes where").click();
      await page.locator("schoolmatch-students-panel tbody button").last().click();
      await page.locator("schoolmatch-reason-panel [role=status] :is(li, p)").first().waitFor();
      await save(page, "Download letters", path("letters.html"));
      const told = [...read("letters.html").matchAll(/has a place at <\/span>(.*?)<\/h1>/g)];
      expect(told.map(([, school]) => school.replace("&#39;", "'")).sort()).toEqual(
        seats(stored)
          .flatMap(([, school]) => school ?? [])
          .sort(),
      );

      await button(page, "Update the allocation").click();
      await expect
        .poll(() => tab(page, "Changes").getAttribute("aria-selected"), { timeout: 60_000 })
        .toBe("true");
      await save(page, "Save project", path("again.json"));
      const { runs } = JSON.parse(read("again.json"));
      expect(runs.at(-2).receipt).toEqual(stored.receipt);
      expect(seats(runs.at(-1))).toEqual(seats(stored));
    },
  );

  test("what-ifs.json opens with its studies", async () => {
    const { path, read } = workspace();
    const page = await opened("what-ifs.json");
    await save(page, "Save project", path("again.json"));
    expect(JSON.parse(read("again.json")).studies).toMatchObject(
      readJson(PROJECTS, "what-ifs.json").studies,
    );
  });
});

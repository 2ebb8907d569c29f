import { describe, expect, test } from "vitest";
import { executablePath, useBrowser } from "./support/browser.js";
import { workspace } from "./support/command.js";
import {
  acceptDialogs,
  builtPage,
  button,
  formExport,
  SCHOOLS_CSV,
  save,
  shownRows,
  upload,
} from "./support/page.js";

describe.skipIf(!executablePath)("the page with a result", () => {
  const open = useBrowser();

  async function drawn() {
    const space = workspace();
    space.write("form.csv", formExport());
    space.write("seats.csv", SCHOOLS_CSV);
    const page = await open(await builtPage());
    await upload(page, space.path("form.csv"), space.path("seats.csv"));
    await button(page, "Allocate").click();
    await page.getByText("1 to 15 of 40").waitFor();
    return { ...space, page };
  }

  test.each([
    ["Allocate again", "This replaces the present allocation"],
    ["Start over", "It cannot be undone"],
  ])("asks at %j, and keeps the result after a no", async (name, question) => {
    const { page, path, read } = await drawn();
    const rows = await shownRows(page);
    await save(page, "Receipt", path("before.json"));
    const asked = [];
    page.on("dialog", (dialog) => asked.push(dialog.message()) && dialog.dismiss());
    await button(page, name).click();
    await save(page, "Receipt", path("after.json"));
    expect(asked).toEqual([expect.stringContaining(question)]);
    expect([await shownRows(page), read("after.json")]).toEqual([rows, read("before.json")]);
  });

  test("leaves nothing of the children after Start over: not on the page, in a worker, in the browser or in the next project", async () => {
    const { page, path, read } = await drawn();
    const asked = acceptDialogs(page);
    await page.getByLabel("Keep it in this browser").check();
    await page.getByText("Kept in this browser").waitFor();
    const ended = page.workers().map((worker) => new Promise((end) => worker.on("close", end)));
    expect(ended).not.toHaveLength(0);
    await Promise.all([page.waitForEvent("load"), button(page, "Start over").click(), ...ended]);
    await page.getByText("Here you will see who goes where").waitFor();
    expect(asked).toHaveLength(1);
    const { origins } = await page.context().storageState({ indexedDB: true });
    const stores = origins.flatMap(({ indexedDB }) => indexedDB.flatMap((one) => one.stores));
    expect(stores.map(({ records }) => records)).toEqual([[]]);

    await upload(page, path("schools.csv"), path("students.csv"));
    await button(page, "Allocate").waitFor();
    await save(page, "Save project", path("next.json"));
    expect(JSON.parse(read("next.json")).runs).toEqual([]);
    expect(read("next.json") + (await page.content())).not.toMatch(/Bakker|form\.csv/);
  });
});

// Keeping a project, and results that come from elsewhere.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { unzip } from "./release/support/unzip.js";
import { executablePath, useBrowser } from "./support/browser.js";
import { PATIENTLY, TOWN, workspace } from "./support/command.js";
import {
  acceptDialogs,
  builtPage,
  button,
  formExport,
  SCHOOLS_CSV,
  save,
  shownRows,
  tab,
  upload,
} from "./support/page.js";

const GOLDEN = (name) => fileURLToPath(new URL(`golden/project-1/${name}`, import.meta.url));
const LATE = "\r\n2-4-2027 9:00;2001;Evi;Smit;Noord;Oost";

describe.skipIf(!executablePath)("the page", () => {
  const open = useBrowser();

  async function drawn(method = /^One lottery/) {
    const space = workspace();
    space.write("students.csv", formExport());
    space.write("schools.csv", SCHOOLS_CSV);
    const page = await open(await builtPage());
    const asked = acceptDialogs(page);
    await upload(page, space.path("students.csv"), space.path("schools.csv"));
    await page.getByText("More methods").click();
    await page.getByRole("radio", { name: method }).check();
    await page.getByLabel("Seed").fill("1");
    await button(page, "Allocate").click();
    await page.getByText("1 to 15 of 40").waitFor();
    return { ...space, page, asked };
  }

  const storedIn = (page) =>
    page.evaluate(async () => {
      if ((await indexedDB.databases()).length === 0) return localStorage.length;
      const result = (request) =>
        new Promise((resolve) =>
          request.addEventListener("success", () => resolve(request.result)),
        );
      const database = await result(indexedDB.open("keyval-store"));
      return (
        localStorage.length +
        (await result(database.transaction("keyval").objectStore("keyval").count()))
      );
    });

  test("keeps nothing unasked, and warns before unsaved work is lost", async () => {
    const { page, asked, path } = await drawn();
    expect(await storedIn(page)).toBe(0);
    await save(page, "Save project", path("project.json"));
    await page.getByText("Saved", { exact: true }).waitFor();
    await page.reload();
    expect(asked).toEqual([]);
    await upload(page, path("project.json"));
    await page.getByLabel("Seed").fill("2");
    await page.reload();
    expect(asked).toEqual(["beforeunload"]);
  });

  test("keeps a project in the browser when asked, for one tab at a time, until it is erased", async () => {
    const { page, asked } = await drawn();
    const rows = await shownRows(page);
    await page.getByLabel("Keep it in this browser").check();
    await page.getByText("Kept in this browser").waitFor();
    await page.reload();
    await expect.poll(() => shownRows(page), PATIENTLY).toEqual(rows);
    expect(asked).toEqual([]);

    const other = await page.context().newPage();
    await other.goto(page.url());
    await other.getByLabel("Seed").fill("other");
    await other.getByText("Kept in this browser").waitFor();
    await page.getByLabel("Seed").fill("mine");
    await page.getByText("Another tab has changed").waitFor();
    await button(page, "Erase from this browser").click();
    await page.getByText("Erased from this browser").waitFor();
    await other.getByLabel("Seed").fill("again");
    await other.getByText("Another tab has changed").waitFor();
    expect(await storedIn(page)).toBe(0);
  });

  test("opens a project of format 1, with its repairs, settings, update and draw", async () => {
    const { path, read } = workspace();
    const page = await open(await builtPage());
    acceptDialogs(page);
    await upload(page, GOLDEN("project.json"));
    await page.getByText("The input is still that of the result above.").waitFor();
    expect(await page.getByLabel("Seed").inputValue()).toBe("golden");
    await tab(page, "Waiting lists").click();
    await page.getByText("The last student admitted").waitFor();
    await save(page, "CSV", path("updated.csv"));
    await button(page, "Undo the last update").click();
    await page.getByText("Out of date").waitFor();
    await save(page, "CSV", path("drawn.csv"));
    for (const name of ["updated.csv", "drawn.csv"])
      expect(read(name)).toBe(readFileSync(GOLDEN(name), "utf8"));
  });

  test("refuses a project that is damaged or too new, and keeps the work at hand", async () => {
    const { page, path, write } = await drawn();
    const whole = readFileSync(GOLDEN("project.json"), "utf8");
    for (const [text, cause] of [
      [whole.slice(0, 900), "damaged, at JSON"],
      [whole.replace('"version":1', '"version":2'), "A later release"],
      [whole.replace('"method":"da-stb"', '"method":"dice"'), "damaged, at settings.method"],
      [whole.replace('"school":"Noord","rank"', '"school":"Zuid","rank"'), "damaged, at runs.0"],
      [SCHOOLS_CSV, "not a project"],
    ]) {
      write("broken.json", text);
      await page.getByLabel("Open project").setInputFiles(path("broken.json"));
      await page.getByText(cause).waitFor();
    }
    await page.getByLabel("Find a student").fill("1001");
    await page.getByText("1 to 1 of 1").waitFor();
  });

  test.each([[/^A lottery per school/], [/^Amsterdam/], [/^Best result/]])(
    "updates twice under %s, and the command verifies the zip",
    async (method) => {
      const { page, path, write, run, asked } = await drawn(method);
      for (const [students, count] of [
        [formExport().replace(/\r\n[^;]*;1001;.*/, ""), 39],
        [
          formExport()
            .replace(/\r\n[^;]*;100[12];.*/g, "")
            .replace(/\r\n[^;]*;1004;.*/, "") + LATE,
          38,
        ],
      ]) {
        write("students.csv", students);
        await upload(page, path("students.csv"));
        await page.getByText("so the result above can be updated").waitFor();
        await button(page, "Update the allocation").click();
        await page.getByText(`of ${count} students have a seat`).waitFor();
      }
      await save(page, "Receipt with its files", path("receipt.zip"));
      const files = unzip(readFileSync(path("receipt.zip")));
      for (const [name, content] of files) write(name, content);
      expect(run("verify receipt.json --allocation allocation.csv").stdout).toContain(
        "The receipt matches.",
      );
      expect([...files.values()].join()).not.toMatch(/Bakker|Smit/);
      await button(page, "Allocate again").click();
      expect(asked).toEqual([expect.stringContaining("If the present one has been published")]);
    },
  );

  test("refuses an update that would take a seat, and says whose by name", async () => {
    const { page, path, write } = await drawn();
    await page.getByRole("combobox", { name: /^At school/ }).selectOption("Noord");
    await page.getByText("1 to 10 of 10").waitFor();
    const seated = await shownRows(page);
    write("schools.csv", SCHOOLS_CSV.replace("Noord,10", "Noord,0"));
    await upload(page, path("schools.csv"));
    await page.getByText("so the result above can be updated").waitFor();
    await button(page, "Update the allocation").click();
    const said = await page.getByText("The students meant:").textContent();
    expect(seated.filter(([name, id]) => !said.includes(`${name} (${id})`))).toEqual([]);
    await button(page, "Start over").click();
    await page.getByText("Once your input is read").waitFor();
  });

  test("checks the command's receipt, finds an altered allocation, and goes on from the true one", async () => {
    const { path, read, write, run } = workspace();
    write("students.csv", formExport().replace("Het Baken", "Baken"));
    write("schools.csv", SCHOOLS_CSV);
    const repair = ["--alias", "Baken=Het Baken"];
    run([
      ...`allocate ${TOWN} --method boston --seed 5 --out published.csv --receipt receipt.json`.split(
        " ",
      ),
      ...repair,
    ]);
    write("altered.csv", read("published.csv").replace(",Noord,", ",Oost,"));
    const page = await open(await builtPage());
    await upload(page, path("receipt.json"));
    await page.getByText("Give those in step 1").waitFor();
    await upload(page, path("students.csv"), path("schools.csv"));
    await page.getByText("The receipt matches.").waitFor();
    await page.getByLabel("Choose an allocation to compare").setInputFiles(path("altered.csv"));
    await page.getByText("The receipt does not match.").waitFor();

    write("students.csv", formExport());
    await upload(page, path("students.csv"));
    await page.getByLabel("Choose an allocation to compare").setInputFiles(path("published.csv"));
    await button(page, "Open this result").click();
    await page.getByText("1 to 15 of 40").waitFor();
    expect([
      await page.locator("input[name=method]:checked").inputValue(),
      await page.getByText("Out of date").count(),
    ]).toEqual(["boston", 0]);
  });

  test("updates an allocation that was dropped, as the command does", async () => {
    const { path, read, write, run } = workspace();
    write("students.csv", formExport());
    write("schools.csv", SCHOOLS_CSV);
    run(`allocate ${TOWN} --method optimal --seed 5 --out published.xlsx --receipt receipt.json`);
    write("students.csv", formExport() + LATE);
    run(
      `update ${TOWN} --allocation published.xlsx --method optimal --seed 5 --carry --out expected.csv`,
    );
    const page = await open(await builtPage());
    await upload(page, path("students.csv"), path("schools.csv"));
    await button(page, "Allocate").waitFor();
    await upload(page, path("published.xlsx"), path("receipt.json"));
    await page.getByText("An update starts from it").waitFor();
    await button(page, "Update the allocation").click();
    await save(page, "CSV", path("out.csv"));
    expect([read("out.csv"), await page.getByText("Out of date").count()]).toEqual([
      read("expected.csv"),
      0,
    ]);
  });
});

// From a form's export to letters, an update and the next day, by keyboard alone.
import { describe, expect, test } from "vitest";
import {
  DARK_PHONE,
  executablePath,
  expectAccessible,
  LIGHT_DESKTOP,
  tabTo,
  useBrowser,
} from "./support/browser.js";
import { PATIENTLY, TOWN, workspace } from "./support/command.js";
import {
  builtPage,
  button,
  filePicker,
  formExport,
  press,
  SCHOOLS_CSV,
  SEATS,
  save,
  shownRows,
  tab,
} from "./support/page.js";

const WORDS = {
  en: {
    look: LIGHT_DESKTOP,
    locale: "en-GB",
    seatsOf: "Seats of",
    yes: "Yes",
    advice: "We recommend: One lottery.",
    seed: "Seed",
    allocate: "Allocate",
    unplaced: /^No seat \d/,
    why: /^Why\?/,
    reason: /last seat went to/,
    everyone: "Everyone 40",
    print: "Print this letter",
    letters: "Download letters",
    students: "Who goes where",
    waiting: "Waiting lists",
    last: /^The last student admitted had/,
    table: "Students",
    search: "Search the students",
    withdraw: /^Withdraw/,
    stale: "Out of date",
    update: "Update the allocation",
    withdrawn: "withdrawn",
    evidence: "Receipt with its files",
    save: "Save project",
    open: "Open project",
    check: "Check a receipt",
    receipt: "Choose a receipt",
    matches: "The receipt matches.",
  },
  nl: {
    look: DARK_PHONE,
    locale: "nl-BE",
    seatsOf: "Plaatsen van",
    yes: "Ja",
    advice: "Ons advies: Eén loting.",
    seed: "Startcode",
    allocate: "Indelen",
    unplaced: /^Geen plaats \d/,
    why: /^Waarom\?/,
    reason: /laatste plaats/,
    everyone: "Iedereen 40",
    print: "Deze brief afdrukken",
    letters: "Brieven downloaden",
    students: "Wie gaat waarheen",
    waiting: "Wachtlijsten",
    last: /^De laatst toegelaten leerling had/,
    table: "Leerlingen",
    search: "Zoek een leerling",
    withdraw: /^Afmelden/,
    stale: "Verouderd",
    update: "Indeling bijwerken",
    withdrawn: "afgemeld",
    evidence: "Controlebewijs met bestanden",
    save: "Project opslaan",
    open: "Project openen",
    check: "Een controlebewijs nagaan",
    receipt: "Kies een controlebewijs",
    matches: "Het controlebewijs klopt.",
  },
};

async function choose(page, picker, path) {
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    press(page, picker, "Space"),
  ]);
  await chooser.setFiles(path);
}

async function type(page, field, text) {
  await tabTo(page, field);
  await page.keyboard.type(text);
}

describe.skipIf(!executablePath)("an administrator", () => {
  const open = useBrowser();

  test.each(Object.entries(WORDS))(
    "gets what the command writes, in %s",
    { timeout: 300_000 },
    async (language, say) => {
      const { path, read, write, run } = workspace();
      write("students.csv", formExport());
      write("schools.csv", SCHOOLS_CSV);
      run(
        `allocate ${TOWN} --method da-stb --seed 7 --lang ${language} --carry --out first.csv --receipt first.json --letters letters.html`,
      );
      const address = await builtPage();
      const page = await open(address, { locale: say.locale });
      const origins = new Set();
      page.context().on("request", (request) => origins.add(new URL(request.url()).origin));
      const get = (name, file) =>
        save(page, name, path(file), () => press(page, button(page, name)));
      await expectAccessible(page, [say.look]);
      expect(await page.locator("html").getAttribute("lang")).toBe(language);

      await choose(page, filePicker(page), path("students.csv"));
      await page.getByLabel(`${say.seatsOf} Noord`).waitFor();
      await expectAccessible(page, [say.look]);
      for (const field of await page.getByLabel(say.seatsOf).all()) {
        const school = (await field.getAttribute("aria-label")).slice(say.seatsOf.length + 1);
        await type(page, field, `${SEATS[school]}\t`);
      }
      await press(page, page.getByRole("radio", { name: say.yes, exact: true }).first(), "Space");
      await page.getByText(say.advice).waitFor();
      await type(page, page.getByLabel(say.seed), "7");
      await press(page, button(page, say.allocate));

      await press(page, page.getByRole("button", { name: say.unplaced }));
      await expect
        .poll(async () => (await shownRows(page)).every((row) => row[3] === "–"), PATIENTLY)
        .toBe(true);
      const [[name]] = await shownRows(page);
      await press(page, page.getByRole("button", { name: say.why }).first());
      await page.getByText(say.reason).first().waitFor();
      await expectAccessible(page, [say.look]);
      await page.evaluate(() => {
        window.print = () => {};
      });
      await press(page, button(page, say.print));
      await page.emulateMedia({ media: "print" });
      await page.locator(".paper").getByText(name).first().waitFor();
      expect(await page.locator("main").isVisible()).toBe(false);
      await page.emulateMedia({ media: "screen" });
      await press(page, button(page, say.everyone));
      await get(say.letters, "page-letters.html");
      await get("CSV", "page-first.csv");
      expect([read("page-letters.html"), read("page-first.csv")]).toEqual([
        read("letters.html"),
        read("first.csv"),
      ]);
      await press(page, tab(page, say.students), "ArrowRight");
      await expectAccessible(page, [say.look]);
      await page.keyboard.press("ArrowRight");
      await page.getByText(say.last).waitFor();
      await expectAccessible(page, [say.look]);

      const gone = /^(\d+),Noord,/m.exec(read("first.csv"))[1];
      const students = page.locator("#students-table");
      if (!(await students.getByLabel(say.search).isVisible()))
        await press(page, students.locator("summary").first());
      await type(page, students.getByLabel(say.search), gone);
      await expect
        .poll(() => students.getByRole("button", { name: say.withdraw }).count(), PATIENTLY)
        .toBe(1);
      await press(page, students.getByRole("button", { name: say.withdraw }));
      await page.getByText(say.stale).waitFor();
      await press(page, button(page, say.update));
      await page
        .locator("schoolmatch-changes-panel")
        .getByText(say.withdrawn, { exact: true })
        .waitFor();
      await expectAccessible(page, [say.look]);
      write("students.csv", formExport().replace(new RegExp(`\r\n[^;]*;${gone};.*`), ""));
      run(
        `update ${TOWN} --allocation first.csv --method da-stb --seed 7 --carry --out second.csv`,
      );
      await get("CSV", "page-second.csv");
      expect(read("page-second.csv")).toBe(read("second.csv"));
      expect(await page.locator("schoolmatch-changes-panel tbody tr").count()).toBeGreaterThan(1);
      await get(say.evidence, "receipt.zip");
      await get(say.save, "project.json");
      expect([...origins]).toEqual([new URL(address).origin].slice(0, origins.size));

      const tomorrow = await open(address, { locale: say.locale });
      await press(tomorrow, tomorrow.getByText(say.check, { exact: true }));
      await choose(tomorrow, tomorrow.getByLabel(say.receipt), path("receipt.zip"));
      await tomorrow.getByText(say.matches).waitFor();
      await choose(tomorrow, tomorrow.getByLabel(say.open), path("project.json"));
      await save(tomorrow, "CSV", path("again.csv"), () =>
        press(tomorrow, button(tomorrow, "CSV")),
      );
      expect(read("again.csv")).toBe(read("second.csv"));
      await expect.poll(() => tomorrow.getByText(say.stale).count(), PATIENTLY).toBe(0);
      await expectAccessible(tomorrow, [say.look]);
    },
  );
});

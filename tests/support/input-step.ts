// Works step 1 of the page as a user does.
import { expect } from "vitest";
import { serve } from "./browser.js";
import { workspace } from "./command.js";

export async function openStep(browse, options?) {
  const page = await browse(`${await serve()}/built/index.html`, options);
  const step = page.locator("schoolmatch-input-step");
  const button = (name) => step.getByRole("button", { name, exact: true }).first();
  const idle = () =>
    expect
      .poll(() => step.locator("[aria-busy=true], progress").count(), { timeout: 60_000 })
      .toBe(0);
  return {
    page,
    step,
    button,
    field: (name) => step.getByLabel(name, { exact: true }),
    sees: (text) => step.getByText(text).first().waitFor(),
    unfold: (name) => step.locator("summary", { hasText: name }).first().click(),
    async press(...names) {
      for (const name of names) {
        await button(name).click();
        await idle();
      }
    },
    async give(files) {
      await step.locator("input[type=file]").setInputFiles(
        Object.entries(files).map(([name, content]) => ({
          name,
          mimeType: "text/plain",
          buffer: Buffer.from(content),
        })),
      );
      await idle();
    },
    async save(target, path) {
      const [download] = await Promise.all([page.waitForEvent("download"), target.click()]);
      await download.saveAs(path);
    },
  };
}

/** The downloaded tables, as the command reads them and allocates. */
export async function placesIn({ save, button }, label = "Download the tables") {
  const { path, run } = workspace();
  await save(button(label), path("tables.xlsx"));
  const { stdout } = run("allocate --input tables.xlsx --method da-stb --seed 1 --out -");
  return stdout
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(",").slice(0, 2).join(" "))
    .sort();
}

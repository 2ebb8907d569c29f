// Driving the page's view for simulations.
import { expect } from "vitest";
import { expectAccessible } from "./browser.js";
import { button, save } from "./page.js";

export const link = (page, name) => page.getByRole("link", { name, exact: true });
export const panel = (page) => page.locator("schoolmatch-studies-view").getByRole("tabpanel");
export const source = (page, name) => page.getByRole("radio", { name }).check();
export const table = (page, name) => page.getByLabel(name, { exact: true });

export async function fill(page, fields) {
  for (const [label, text] of Object.entries(fields))
    await panel(page).getByLabel(label).fill(String(text));
}

/** Starts the study of the open tab, and waits for its end. */
export async function conduct(page, start = () => panel(page).locator(".go button").click()) {
  await start();
  await panel(page)
    .getByRole("status")
    .filter({ hasText: /^(Finished|Klaar)\.$/ })
    .waitFor();
}

export async function download(page, { path, read }, name) {
  await save(page, name, path("download"), () => button(page, name).first().click());
  return read("download");
}

export const shownCommands = (page) => panel(page).locator(".command").allTextContents();

/** The rows of a figure's table, with a space between a mean and what stands under it. */
export const figureRows = (page, title) =>
  panel(page)
    .locator("figure", { has: page.getByRole("heading", { name: title, exact: true }) })
    .locator("table.data tr")
    .evaluateAll((rows) =>
      rows.map((row) =>
        [...row.cells].map((cell) =>
          [...cell.childNodes]
            .map((node) => node.textContent)
            .join(" ")
            .trim(),
        ),
      ),
    );

export async function drop(page, files) {
  await page.evaluate((entries) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of entries) dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  }, Object.entries(files));
}

export async function expectAccessibleUnfolded(page) {
  await panel(page)
    .locator("details")
    .evaluateAll((all) => all.map((one) => one.setAttribute("open", "")));
  await expectAccessible(page);
  expect(await panel(page).innerText()).not.toMatch(/undefined|NaN|\[object/);
}

export const DEMAND = `school,capacity,levels,first_choices,second_choices,third_choices,max_capacity
"Noord, ""'t Hof"" $1",20,havo|vwo,50,20,10,
<b>Zuid</b>,30,havo|vwo,30,40,20,31
Oost,30,havo|vwo,10,25,35,
West,30,havo|vwo,10,15,35,
`;
export const LEVELS = "level,students,list_length\nhavo,60,3\nvwo,40,3\n";

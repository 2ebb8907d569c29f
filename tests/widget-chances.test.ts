import { describe, expect, test } from "vitest";
import { executablePath, expectAccessible, tabTo } from "./support/browser.js";
import { workspace } from "./support/command.js";
import {
  addSchool,
  chancesTag,
  childIn,
  DEMAND,
  heard,
  LEVELS,
  part,
  TAG,
  useSite,
  withList,
} from "./support/widget.js";

const percent = ({ mean }) => `${Math.round(100 * mean)}%`;
const text = async (locator) => (await locator.innerText()).replace(/\s+/g, " ");

describe.skipIf(!executablePath)("the parent's widget", () => {
  const site = useSite();
  async function embed(attributes, settings) {
    const page = await site(chancesTag(attributes), { scripts: ["chances"], ...settings });
    return { page, element: page.locator("schoolmatch-chances") };
  }

  test("a list built from the keyboard gets the command's chances, with names shown as text", async () => {
    const { page, element } = await embed('runs="10000"');
    const press = async (target, ...keys) => {
      await tabTo(page, target);
      for (const key of keys) await page.keyboard.press(key);
    };
    await press(page.getByRole("combobox", { name: "Level" }), "ArrowDown");
    await press(page.getByRole("combobox", { name: "Add a school" }), "ArrowDown");
    expect(await page.getByRole("listbox").getByRole("option").allTextContents()).toEqual([
      TAG,
      "Linde tto vwo",
      "Linde vwo",
      "Noord, de",
      "Zuid Café",
    ]);
    await expectAccessible(page);
    await page.keyboard.press("Enter");
    await page.keyboard.type("DE noo");
    await page.keyboard.press("Enter");
    await press(page.getByRole("button", { name: /^2 Noord/ }), "Enter");
    await press(page.getByRole("button", { name: "Move Noord, de up" }), "Enter");
    expect(await page.locator("button:focus").getAttribute("aria-label")).toBe("Move Noord, de up");
    expect((await childIn(element)).list).toEqual(["noord", "tag"]);
    await page.getByText("Noord, de is number 1. Chance of your first choice").waitFor();

    const { json, write } = workspace();
    write("demand.csv", DEMAND);
    write("levels.csv", LEVELS);
    const full = json(
      "chances --demand demand.csv --levels levels.csv --level vwo --seed 1 --runs 20000 --list noord,tag",
    );
    const { schools, none } = (await heard(page)).at(-1);
    const chancesOf = (odds) => [...odds.schools.map(({ chance }) => chance), odds.none];
    expect(full.warnings).toEqual([]);
    chancesOf({ schools, none }).forEach(({ low, high }, position) => {
      expect(high).toBeGreaterThan(chancesOf(full)[position].low);
      expect(low).toBeLessThan(chancesOf(full)[position].high);
      expect(high - low).toBeLessThan(0.005);
    });
    expect(await page.locator("dd").allTextContents()).toEqual(
      [schools[0].chance, { mean: 1 - none.mean }, none].map(percent),
    );
    expect([
      await page.locator("img").count(),
      await page.getByText("estimates from a model").count(),
    ]).toEqual([0, 1]);
    await expectAccessible(page);
  });

  test("it says what a list lacks for the guarantee, and completing it does as promised", async () => {
    const { page, element } = await embed(
      `extra-seats="40" ${withList("noord", "linde-vwo", "linde-tto-vwo")}`,
    );
    const [before] = await heard(page);
    const promise = await text(part(page, "guarantee"));
    expect(promise).toContain("2 of 3 schools. Choices 2 and 3 count once");
    const [, from, to] = /Add 1 more at the end.* from (\d+%) to (\d+)% or less/.exec(promise);
    await addSchool(element, "img");
    const [, after] = await heard(page, 2);
    expect(from).toBe(percent(before.none));
    expect(Number.parseInt(percent(after.none), 10)).toBeLessThanOrEqual(Number(to));
    expect(after.none.high).toBeLessThan(before.none.low);
    expect(await text(part(page, "guarantee"))).toContain("Your list is complete.");
  });

  test("a row says what it would get as first choice, and priority counts only there", async () => {
    const { page } = await embed(withList("tag", "noord"));
    await heard(page);
    const row = page.getByRole("button", { name: /^\d Noord/ });
    const [, asFirst, asSecond] = /(\d+%) as first choice <?(\d+%)/.exec(await text(row));
    expect(await text(part(page, "advice"))).toContain("Your true order is best.");
    await page.getByRole("combobox", { name: "Priority at" }).selectOption("Noord, de");
    const [without, unused] = await heard(page, 2);
    expect(unused).toEqual(without);
    expect(await text(part(page, "advice"))).toMatch(
      new RegExp(`Noord, de now has <?${asSecond}. At the top it would have >99%`),
    );
    await row.click();
    await page.getByRole("button", { name: "Move Noord, de to the top" }).click();
    expect((await heard(page, 3))[2].schools[0]).toMatchObject({
      school: "noord",
      chance: { mean: 1 },
    });
    await page.getByRole("combobox", { name: "Priority at" }).selectOption("No school");
    expect(percent((await heard(page, 4))[3].schools[0].chance)).toBe(asFirst);
  });

  test("figures come before the last draw, and no edit or new setting blanks them", async () => {
    const { page, element } = await embed(`runs="10000" ${withList("tag", "noord")}`, {
      files: { "/levels.csv": LEVELS.replace("200", "20000") },
    });
    await page.getByText(/Margin.*Still calculating/).waitFor();
    const shown = await element.evaluate(async (widget) => {
      const figures = [];
      for (const change of [
        { list: ["zuid", "tag"] },
        { seed: "2" },
        { extraSeats: 9 },
        { level: "havo" },
      ]) {
        await Object.assign(widget, change).updateComplete;
        figures.push(widget.shadowRoot.querySelector("dd").textContent);
      }
      return figures;
    });
    expect([shown, await page.evaluate("heard")]).toEqual([
      new Array(4).fill(expect.stringMatching(/\d%$/)),
      [],
    ]);
  });

  test("an edit draws nothing, and only another seed gives other figures", async () => {
    const { page, element } = await embed(`runs="500" ${withList("tag")}`);
    const set = (change) =>
      element.evaluate((widget, own) => void Object.assign(widget, own), change);
    await heard(page);
    page.on("worker", () => page.evaluate("heard.push('worker')"));
    await set({ list: ["noord"] });
    await set({ list: ["tag"] });
    const [first, , again] = await heard(page, 3);
    expect(again).toEqual(first);
    await set({ seed: 2 });
    const later = (await heard(page, 5)).slice(3);
    expect(later).toContain("worker");
    expect(later).not.toContainEqual(first);
  });

  test("a list with a school of very few seats gets more draws", async () => {
    const files = { "/demand.csv": `${DEMAND}tiny,,,2,vwo,2,1,1\n` };
    const { page, element } = await embed(withList("tiny"), { files });
    expect(await heard(page)).toHaveLength(1);
    expect(await page.locator("details").textContent()).toContain("drawn 3,000 times");
    await element.evaluate((widget) => widget.setAttribute("list", "noord"));
    await heard(page, 2);
    expect(await page.locator("details").textContent()).toContain("drawn 1,000 times");
  });

  test("another level keeps the list, and offers the same schools' departments", async () => {
    const { page, element } = await embed(withList("noord", "linde-vwo", "tag"));
    const [atVwo] = await heard(page);
    const level = page.getByRole("combobox", { name: "Level" });
    await level.selectOption("havo");
    expect((await heard(page, 2))[1].schools).toMatchObject([{ school: "tag" }]);
    expect(await page.getByText("Not for havo: does not count").count()).toBe(2);
    await expectAccessible(page);
    await level.selectOption("vwo");
    expect((await heard(page, 3))[2]).toEqual(atVwo);
    await level.selectOption("havo");
    await page.getByRole("button", { name: "Switch to their departments for havo" }).click();
    expect((await childIn(element)).list).toEqual(["noord", "linde-havo", "tag"]);
  });

  test("on a phone, in Dutch, rows are compact and a list is made by touch", async () => {
    const { page, element } = await embed(withList("tag", "noord"), {
      lang: "nl",
      hasTouch: true,
      viewport: { width: 360, height: 700 },
    });
    await page.getByRole("combobox", { name: "Voeg een school toe" }).fill("cafe");
    await page.getByRole("listbox").getByRole("option", { name: "Zuid Café" }).tap();
    expect(await part(page, "list").getByRole("button").count()).toBe(3);
    expect((await part(page, "list").boundingBox()).height).toBeLessThan(3 * 56);
    await page.getByRole("button", { name: /^2 Noord/ }).tap();
    await page.getByRole("button", { name: "Zet Noord, de lager" }).tap();
    expect((await childIn(element)).list).toEqual(["tag", "zuid", "noord"]);
    await page.getByRole("button", { name: "Verwijder Noord, de" }).tap();
    expect((await childIn(element)).list).toEqual(["tag", "zuid"]);
    await page.getByRole("combobox", { name: "Voeg een school toe" }).fill("zuid");
    await page.getByText("Geen andere school voor vwo gevonden.").waitFor();
  });
});

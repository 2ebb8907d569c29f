import { describe, expect, test } from "vitest";
import { executablePath } from "./support/browser.js";
import { addSchool, chancesTag, childIn, part, useSite, withList } from "./support/widget.js";

const BLOCK_STORAGE = `<script>Object.defineProperty(window, "localStorage", { get() { throw new DOMException("", "SecurityError"); } })</script>`;

describe.skipIf(!executablePath)("a parent's list", () => {
  const site = useSite();
  async function embed(attributes = "", settings = {}) {
    const body = [attributes].flat().map((own) => chancesTag(`runs="20" ${own}`));
    const page = await site(body.join(""), { scripts: ["chances"], ...settings });
    const [element, second] = [0, 1].map((index) => page.locator("schoolmatch-chances").nth(index));
    return { page, element, second };
  }
  async function fill(element, level, ...queries) {
    await element.getByRole("combobox", { name: "Level" }).selectOption(level);
    for (const query of queries) await addSchool(element, query);
  }
  async function linkOf(element) {
    await element.getByRole("button", { name: "Share a link" }).click();
    return element.locator("#link").inputValue();
  }
  async function visit(page, address) {
    await page.goto("about:blank");
    await page.goto(address);
  }
  const listIn = async (element) => (await childIn(element)).list;
  const stored = (page) => page.evaluate("localStorage.length");

  test("survives a reload for each element, with the page's address and history untouched", async () => {
    const { page, element, second } = await embed(["", ""], { hash: "#section" });
    await childIn(second);
    const requests = [];
    page.on("request", (request) => requests.push(request.url()));
    const place = () => page.evaluate("[location.href, history.length, history.state]");
    const before = await place();
    await fill(element, "vwo", "noord", "zuid");
    await element.getByRole("combobox", { name: "Priority at" }).selectOption("zuid");
    await fill(second, "havo", "linde");
    await linkOf(element);
    expect([await place(), requests.filter((url) => !url.startsWith("blob:"))]).toEqual([
      before,
      [],
    ]);
    await page.reload();
    expect([await childIn(element), await childIn(second)]).toEqual([
      { level: "vwo", list: ["noord", "zuid"], priorityAt: "zuid" },
      { level: "havo", list: ["linde-havo"] },
    ]);
  });

  test("can be erased, and the erasing undone", async () => {
    const { page, element } = await embed();
    await fill(element, "vwo", "noord");
    await page.getByRole("button", { name: "Erase list" }).click();
    expect([await listIn(element), await stored(page)]).toEqual([[], 0]);
    await page.keyboard.press("Enter");
    expect([await listIn(element), await stored(page)]).toEqual([["noord"], 1]);
  });

  test("travels in a link to its own element, and replaces the kept list only when it is changed", async () => {
    const { page, element, second } = await embed(["", 'id="b c"']);
    const home = page.url();
    await fill(second, "vwo", "img", "noord");
    const link = await linkOf(second);
    expect(link).toBe(`${home}#schoolmatch.b%20c=1,vwo,,tag,noord`);
    await addSchool(second, "zuid");
    await visit(page, link);
    expect([await listIn(element), await listIn(second)]).toEqual([[], ["tag", "noord"]]);
    expect(await part(second, "notice").textContent()).toContain("it replaces your own");
    await visit(page, home);
    expect(await listIn(second)).toEqual(["tag", "noord", "zuid"]);

    await page.evaluate((address) => location.assign(address), link);
    await second.getByText("comes from a link").waitFor();
    await addSchool(second, "tto");
    await page.reload();
    expect(await listIn(second)).toEqual(["tag", "noord", "linde-tto-vwo"]);
    await visit(page, link);
    expect(await listIn(second)).toEqual(["tag", "noord"]);
  });

  test("a link keeps the site's own route", async () => {
    const { page, element } = await embed("", { hash: "#/help?tab=2" });
    await fill(element, "vwo", "noord");
    const link = await linkOf(element);
    expect(new URL(link).hash).toBe("#/help?tab=2&schoolmatch=1,vwo,,noord");
    await page.evaluate("localStorage.clear()");
    await visit(page, link);
    expect(await linkOf(element)).toBe(link);
  });

  test.each([
    ["1,vwo,,Call%20us,noord,noord", ["noord"], "unknown here were left out: 1."],
    ["1,vwo,,%E0%A4%A", [], "cannot be read"],
    ["2,vwo,,noord", [], "cannot be read"],
  ])("the link %s gives what can be used, and says so", async (link, list, notice) => {
    const { page, element } = await embed("", { hash: `#schoolmatch=${link}` });
    expect([
      await listIn(element),
      await page.evaluate("heard.filter((one) => one.message)"),
    ]).toEqual([list, []]);
    expect(await part(page, "notice").textContent()).toContain(notice);
    expect(await page.getByText("Call us").count()).toBe(0);
  });

  test.each([
    ["", ["noord"], 0],
    ['keep="always"', ["noord", "zuid"], 1],
  ])("where the site sets a list, with %j a reload shows %j", async (keep, list, items) => {
    const { page, element } = await embed(`${keep} ${withList("noord")}`);
    await addSchool(element, "zuid");
    await page.reload();
    expect([await listIn(element), await stored(page)]).toEqual([list, items]);
  });

  test("a site hears of a list that is brought back, and its own list then stands", async () => {
    const before = `<script>addEventListener("schoolmatch-change", ({ detail }) => (window.changed = detail))</script>`;
    const { page, element } = await embed("", { before });
    await fill(element, "vwo", "noord");
    await page.reload();
    await childIn(element);
    expect(await page.evaluate("changed")).toEqual({ level: "vwo", list: ["noord"] });
    await element.evaluate((widget) =>
      widget.parentNode.append(Object.assign(widget, { list: ["tag"], seed: "2" })),
    );
    await page.waitForFunction("heard.at(-1)?.schools[0].school === 'tag'");
    expect(await listIn(element)).toEqual(["tag"]);
    await addSchool(element, "zuid");
    await page.reload();
    expect(await listIn(element)).toEqual(["noord"]);
  });

  test.each(["never", "false"])(
    "keep=%s stores nothing, and neither makes nor reads a link",
    async (keep) => {
      const { page, element } = await embed(`keep="${keep}"`, { hash: "#schoolmatch=1,vwo,,tag" });
      await fill(element, "vwo", "noord");
      expect([
        await listIn(element),
        await stored(page),
        await page.getByText("Share a link").count(),
      ]).toEqual([["noord"], 0, 0]);
    },
  );

  test("with storage blocked it works, and points to the link", async () => {
    const { page, element } = await embed("", { before: BLOCK_STORAGE });
    await fill(element, "vwo", "noord");
    expect(await part(page, "notice").textContent()).toContain("does not keep your list");
    await visit(page, await linkOf(element));
    expect(await listIn(element)).toEqual(["noord"]);
  });

  test.each([
    "{",
    '{"version":1,"list":"noord"}',
    '{"version":1,"level":5,"list":[]}',
    '{"version":2,"list":["noord"]}',
  ])("%s in storage is passed over", async (value) => {
    const { page, element } = await embed();
    await fill(element, "vwo", "noord");
    await page.evaluate((text) => localStorage.setItem(localStorage.key(0), text), value);
    await page.reload();
    expect(await childIn(element)).toEqual({ list: [] });
  });
});

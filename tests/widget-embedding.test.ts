import axe from "axe-core";
import { describe, expect, test } from "vitest";
import { executablePath } from "./support/browser.js";
import { PATIENTLY } from "./support/command.js";
import {
  chancesTag,
  childIn,
  DEMAND,
  heard,
  LEVELS,
  part,
  useSite,
  withList,
} from "./support/widget.js";

const ALLOCATOR = '<schoolmatch-allocator preset="paper" autostart></schoolmatch-allocator>';
const BOTH = ALLOCATOR + chancesTag(`runs="20" ${withList("noord", "linde-havo", "tag")}`);

describe.skipIf(!executablePath)("embedding the widget", () => {
  const embed = useSite();

  test.each([
    [["chances", "allocator", "widget", "widget"], ""],
    [["widget", "allocator", "chances"], ""],
    [
      [],
      '<script type="module">import "/built/schoolmatch-chances.mjs"; import "/built/schoolmatch-allocator.mjs"</script>',
    ],
    [[], '<script type="module" src="/built/schoolmatch-widget.mjs"></script>'],
  ])("the scripts %j %s give both elements", async (scripts, before) => {
    const events = await heard(await embed(BOTH, { scripts, before }), 2);
    expect(events.map((detail) => Object.keys(detail)[0]).sort()).toEqual([
      "allocation",
      "schools",
    ]);
  });

  describe("colours", () => {
    const isDark = (page) =>
      page
        .locator(".card")
        .evaluateAll((cards) => cards.map((card) => getComputedStyle(card).colorScheme === "dark"));
    const ONLY_LIGHT = "html { color-scheme: light }";

    test.each([
      ["dark", "", true],
      ["dark", ONLY_LIGHT, false],
      ["light", "main { color-scheme: dark }", true],
      ["light", "body { background: oklch(20% 0.05 260) }", true],
      ["light", "main { --schoolmatch-background: #111 }", true],
      ["light", "main { background: #000d; --schoolmatch-background: transparent }", true],
      ["light", "main { --schoolmatch-text: #eee }", true],
      ["dark", "main { --schoolmatch-background: ivory; --schoolmatch-accent: #ff0 }", false],
    ])(
      "with a %s system and %j, dark is %s and all text is readable",
      async (colorScheme, css, dark) => {
        const page = await embed(`<style>${css}</style>${BOTH}`, { colorScheme });
        await heard(page, 2);
        await page.evaluate(axe.source);
        const { violations, passes } = await page.evaluate(() =>
          window.axe.run("schoolmatch-allocator, schoolmatch-chances", {
            runOnly: "color-contrast",
            preload: false,
          }),
        );
        expect([await isDark(page), violations, passes.length]).toEqual([[dark, dark], [], 1]);
      },
    );

    test("it follows a theme and a language that change", async () => {
      const page = await embed(`<style>.night { background: #111; color: #eee }</style>${BOTH}`);
      await heard(page, 2);
      const expectDark = (dark) => expect.poll(() => isDark(page), PATIENTLY).toEqual([dark, dark]);
      for (const dark of [true, false]) {
        await page.emulateMedia({ colorScheme: dark ? "dark" : "light" });
        await expectDark(dark);
      }
      await page.evaluate("document.body.className = 'night'");
      await expectDark(true);
      await page.evaluate("document.documentElement.lang = 'nl'");
      await page.getByText("Wat zijn je kansen?").waitFor();
    });
  });

  describe("as frameworks pass things", () => {
    const demand = {
      schools: ["A", "7"].map((id) => ({
        id,
        capacity: 5,
        firstChoices: 9,
        secondChoices: 9,
        thirdChoices: 0,
      })),
      levels: [{ level: "vwo", students: 18, listLength: 2 }],
    };

    test("properties set before the script has loaded, as text and as proxies, go on working", async () => {
      const before = `<script>const [allocator, chances] = document.querySelectorAll("main > :not(h1)");
Object.assign(allocator, { preset: "paper", population: "8", seed: 0, autostart: "true" });
Object.assign(chances, { demand: new Proxy(${JSON.stringify(demand)}, {}), list: '["A", 7]', runs: "20", extraSeats: "10", src: null })</script>`;
      const page = await embed(
        '<schoolmatch-allocator></schoolmatch-allocator><schoolmatch-chances runs="5"></schoolmatch-chances>',
        { before },
      );
      expect(await heard(page, 2)).toEqual(
        expect.arrayContaining([
          expect.objectContaining({
            summary: expect.objectContaining({ seed: "0", students: 100 }),
          }),
          expect.objectContaining({
            schools: ["A", "7"].map((school) => expect.objectContaining({ school })),
          }),
        ]),
      );
      expect(
        await page.evaluate("[allocator.population, chances.runs, chances.extraSeats]"),
      ).toEqual([8, 20, 10]);
      // A render that passes equal values again is no change.
      await page.evaluate(
        `Object.assign(chances, { demand: ${JSON.stringify(demand)}, list: ["A", "7"] }).updateComplete`,
      );
      expect([await page.locator("dd").count(), await page.evaluate("heard.length")]).toEqual([
        3, 2,
      ]);
      await page.evaluate("chances.list = ['7']");
      expect((await heard(page, 3))[2].schools).toMatchObject([{ school: "7" }]);
    });

    test("a run that starts as soon as the script has loaded takes what was set before", async () => {
      const before = `<script>document.querySelector("schoolmatch-allocator").preset = "paper";
const { define } = customElements;
customElements.define = (...what) => {
  define.apply(customElements, what);
  document.querySelector("schoolmatch-allocator").start();
};</script>`;
      const page = await embed("<schoolmatch-allocator></schoolmatch-allocator>", {
        before,
        scripts: ["allocator"],
      });
      expect(await heard(page)).toMatchObject([{ summary: { students: 100 } }]);
    });

    test("attributes as React 18 writes them", async () => {
      const page = await embed(
        '<schoolmatch-chances src="demand.csv" levelsSrc="levels.csv" level="VWO" list="noord,tag" priorityAt="noord" runs="20"></schoolmatch-chances>',
      );
      expect((await heard(page))[0].schools).toMatchObject([
        { school: "noord", chance: { mean: 1 } },
        { school: "tag" },
      ]);
    });

    test("a removed attribute brings back the default, and mends a mistake", async () => {
      const page = await embed(
        `<schoolmatch-allocator autostart="false" preset="paper" method="genetic-2016" population="9"></schoolmatch-allocator>${chancesTag(`runs="many" seed="1" ${withList("tag")}`)}`,
      );
      await heard(page);
      await page.getByText("Press Start").waitFor();
      const values = await page.locator("main > :not(h1)").evaluateAll(([allocator, chances]) => {
        const { autostart } = allocator;
        for (const name of ["preset", "method", "population"]) allocator.removeAttribute(name);
        for (const name of ["runs", "seed"]) chances.removeAttribute(name);
        return [
          autostart,
          allocator.preset,
          allocator.method,
          allocator.population,
          chances.runs,
          chances.seed,
        ];
      });
      expect(values).toEqual([false, "amsterdam", "genetic", undefined, 1000, "chances"]);
      expect((await heard(page, 2))[1].schools).toHaveLength(1);
      expect(await page.getByRole("alert").count()).toBe(0);
      await page.locator("schoolmatch-chances").evaluate((one) => one.removeAttribute("list"));
      await page.getByText("Add schools for vwo").waitFor();
    });

    test("elements that are moved while they work still finish", async () => {
      const page = await embed(BOTH, { reducedMotion: "no-preference" });
      await page.locator("main").evaluate((main) => {
        window.heard = [];
        Object.assign(main.lastChild, { seed: "2" }).updateComplete.then(() =>
          main.append(...main.children),
        );
        main.children[1].start();
      });
      expect(await heard(page, 2)).toHaveLength(2);
    });
  });

  describe("tables", () => {
    const semicolons = DEMAND.replace(/,(?! )/g, ";");
    const FORMS = {
      "Windows-1252": Buffer.from(DEMAND, "latin1"),
      "UTF-8 with a stray byte": Buffer.concat([Buffer.from([0x96, 10]), Buffer.from(DEMAND)]),
      "UTF-16 with tabs": Buffer.from(`\ufeff${DEMAND.replace(/,(?! )/g, "\t")}`, "utf16le"),
      "sep=; after a byte order mark": `\ufeffsep=;\r\n${semicolons.replaceAll("\n", "\r\n")}`,
      "quoted line breaks": DEMAND.replace("Zuid Café", '"Zuid\r\nCafé"').replace(
        "first_choices",
        '"First\nchoices"',
      ),
      "a title, Dutch headers and empty rows": `Vraag, 2025\n\n${semicolons.replace("name", "Naam").replace("capacity", "Capaciteit").replace(";200;", ";200,0;")};;;\n`,
    };

    test("each way of saving a table gives the same names and chances", async () => {
      const tables = [DEMAND, ...Object.values(FORMS)];
      const files = Object.fromEntries(tables.map((table, index) => [`/${index}.csv`, table]));
      const page = await embed(chancesTag(`runs="20" ${withList("noord", "zuid")}`), { files });
      const element = page.locator("schoolmatch-chances");
      const [expected] = await heard(page);
      for (const index of tables.keys()) {
        await element.evaluate((widget, src) => widget.setAttribute("src", src), `${index}.csv`);
        expect((await heard(page, index + 2)).at(-1)).toEqual(expected);
        expect(await part(page, "list").innerText()).toMatch(/Noord, de.*Zuid Café/s);
      }
    });

    test("a count may have a thousands separator", async () => {
      const [plain, grouped] = ["1200", "1.200"].map((count) => LEVELS.replace("200", count));
      const page = await embed(chancesTag(`runs="20" ${withList("noord")}`), {
        files: { "/levels.csv": plain, "/grouped.csv": grouped },
      });
      await heard(page);
      await page
        .locator("schoolmatch-chances")
        .evaluate((one) => one.setAttribute("levels-src", "grouped.csv"));
      const [first, second] = await heard(page, 2);
      expect(second).toEqual(first);
    });

    test("a faulty table gives visitors one line, and the site its row and cause", async () => {
      const faults = [
        [
          DEMAND.replace("capacity", "capcity"),
          'row 1: The demand table needs a column "capacity"',
        ],
        [`${DEMAND}Totaal,,,1,,1,1,1`, 'row 8: The row "Totaal" looks like the sum'],
        [`${DEMAND}Amsterdam,,,325,,225,200,180`, 'row 8: The row "Amsterdam" looks like the sum'],
        [
          DEMAND.replace("Zuid Café", '"Zuid\nCafé"').replace(",20\n", ",x\n"),
          'row 7: The number of third choices is "x".',
        ],
        [DEMAND.replace("Zuid Café", '"Zuid'), "row 7: A quotation mark opens"],
        [DEMAND.replace(",30\n", ',"30\n').replace('"Noord, de"', ""), "row 2: A quotation mark"],
        [DEMAND.replace(",200,", ",2.000,"), '"2.000" could mean 2000 or 2.'],
        [DEMAND.replace("Zuid Café", "Zuid, Café"), 'row 7: There is "20" in column I'],
        [DEMAND.replace("name", "capacity"), 'could each be "capacity".'],
        ["<!doctype html>\n<p>Not found", 'row 1: The demand table needs a column "school"'],
        ["", "It has no rows"],
        ...["minimum", "minimun", "Capaciteit instelling", "reserved_t"].map((rule) => [
          DEMAND.replace("\n", `,${rule}\n`),
          `cannot keep "${rule}"`,
        ]),
      ];
      const files = Object.fromEntries(faults.map(([table], index) => [`/${index}.csv`, table]));
      const page = await embed(chancesTag('runs="20"'), {
        lang: "nl",
        files: { ...files, "/sums.csv": `${LEVELS}Total;225;5` },
      });
      const element = page.locator("schoolmatch-chances");
      const logged = [];
      page.on("console", (line) => logged.push(line.text()));
      await childIn(element);
      for (const [index, [, cause]] of faults.entries()) {
        await element.evaluate((widget, src) => widget.setAttribute("src", src), `${index}.csv`);
        const { message } = (await heard(page, index + 1)).at(-1);
        expect(message).toContain(cause);
        expect(message).toMatch(new RegExp(`^${index}.csv[^\n]+$`));
        expect(logged).toContain(`<schoolmatch-chances> ${message}`);
        expect(await part(page, "card").innerText()).toBe(
          "Wat zijn je kansen?\n\nDe kansen kunnen nu niet worden getoond.",
        );
      }
      await element.evaluate(
        (widget) => void Object.assign(widget, { src: "demand.csv", levelsSrc: "sums.csv" }),
      );
      expect((await heard(page, faults.length + 1)).at(-1).message).toContain(
        'sums.csv, row 4: The row "Total" looks like the sum',
      );
    });
  });

  test.each([
    [
      '<schoolmatch-allocator src="gone.json" autostart>',
      "gone.json could not be read (status 404)",
    ],
    [
      '<schoolmatch-allocator population="1" autostart>',
      "population: It is 1. Use a whole number from 2",
    ],
    ['<schoolmatch-allocator method="best" autostart>', 'method: It is "best". Use genetic or'],
    ['<schoolmatch-allocator problem="[object Object]" autostart>', "JSON"],
    [chancesTag('extra-seats="4%"'), 'extraSeats: It is "4%". Use a number from 0'],
    [chancesTag('runs="20" level="mavo"'), 'level: It is "mavo". Give one of vwo, havo.'],
    [chancesTag(`runs="20" ${withList("Noord")}`), 'list: "Noord" is not a known school.'],
    [chancesTag(`runs="20" list="['noord']"`), `list: "['noord']" is not a known school.`],
  ])("%s gives visitors a short line, and the site the details", async (element, message) => {
    const page = await embed(element, { lang: "nl" });
    expect(await page.getByRole("alert").textContent()).toMatch(/^[a-zA-Z ]{1,60} niet [a-z ]+\.$/);
    expect(await heard(page)).toEqual([{ message: expect.stringContaining(message) }]);
  });
});

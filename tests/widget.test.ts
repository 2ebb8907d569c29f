import { describe, expect, test } from "vitest";
import { executablePath, expectAccessible, serve, tabTo, useBrowser } from "./support/browser.js";
import { PATIENTLY, TOWN, workspace } from "./support/command.js";

const TAG = "<img src=x>";
const DEMAND = `school,capacity,levels,first_choices,second_choices,third_choices
"Noord, de",20,vwo,60,20,20
${TAG},30,vwo|havo,30,50,40
Zuid,70,vwo|havo,30,50,40
`;
const LEVELS = "level;students;list_length\nvwo;100;3\nhavo;20;2\n";
const CHANCES = '<schoolmatch-chances src="demand.csv" levels-src="levels.csv"';
/** Gathers the widgets' events. */
const LISTENER = `window.heard = [];
for (const name of ["result", "chances", "error"]) addEventListener("schoolmatch-" + name, ({ detail }) => heard.push(detail));`;

describe.skipIf(!executablePath)("the widget, embedded from another origin", () => {
  const open = useBrowser();

  async function embed(body, { files = {}, policy = undefined, lang = "en", ...options } = {}) {
    const widgetOrigin = await serve();
    const script = `<script src="${widgetOrigin}/built/schoolmatch-widget.js"></script>`;
    const html = `<!doctype html><html lang="${lang}"><title>Site</title><meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark"><script src="listener.js"></script>${script}${script}<main><h1>Site</h1>${body}</main>`;
    const headers = policy
      ? {
          "Content-Security-Policy": `default-src 'self'; script-src 'self' ${widgetOrigin} ${policy}`,
        }
      : {};
    const site = await serve(
      {
        "/site.html": html,
        "/listener.js": LISTENER,
        "/demand.csv": DEMAND,
        "/levels.csv": LEVELS,
        ...files,
      },
      headers,
    );
    return open(`${site}/site.html`, options);
  }

  async function heard(page, count = 1) {
    await expect.poll(() => page.evaluate("heard.length"), PATIENTLY).toBeGreaterThanOrEqual(count);
    return page.evaluate("heard");
  }

  test.each([
    ["amsterdam", "genetic"],
    ["paper", "genetic-2016"],
  ])("on the preset %s, %s gives the command line's allocation", async (preset, method) => {
    const { run, read } = workspace();
    run(`generate --out . --preset ${preset} --seed s`);
    run(`allocate ${TOWN} --method ${method} --seed s --population 10 --out out.json`);
    const page = await embed(
      `<schoolmatch-allocator preset="${preset}" method="${method}" seed="s" population="10" autostart></schoolmatch-allocator>`,
    );
    const { allocation, summary } = JSON.parse(read("out.json"));
    expect(await heard(page)).toMatchObject([
      { allocation, summary: { provenOptimal: summary.provenOptimal } },
    ]);
    await expectAccessible(page);
  });

  test("several on one page take a src or a problem, each in its own language", async () => {
    const problem = (id) => ({
      schools: [{ id: "A", capacity: 1 }],
      students: [{ id, choices: ["A"] }],
    });
    const page = await embed(
      '<schoolmatch-allocator src="town.json" autostart></schoolmatch-allocator><schoolmatch-allocator lang="en"></schoolmatch-allocator>',
      {
        files: { "/town.json": JSON.stringify(problem("from src")) },
        lang: "nl-NL",
      },
    );
    await heard(page);
    await page
      .locator("schoolmatch-allocator[lang]")
      .evaluate(
        (element, given) => Object.assign(element, { problem: given }).start(),
        problem("from property"),
      );
    expect((await heard(page, 2)).map(({ allocation }) => allocation[0].student)).toEqual([
      "from src",
      "from property",
    ]);
    expect(await page.getByRole("status").allTextContents()).toEqual([
      expect.stringMatching(/^Bewezen optimaal/),
      expect.stringMatching(/^Proven optimal/),
    ]);
  });

  test("stop keeps the best so far, and removal in mid-run ends the worker", async () => {
    const page = await embed(
      '<schoolmatch-allocator preset="paper" method="genetic-2016" generations="999999999"></schoolmatch-allocator>',
    );
    const startAndSeeProgress = async () => {
      await tabTo(page, page.getByRole("button", { name: "Start" }));
      await page.keyboard.press("Enter");
      await page.getByText(/^Generation \d\d/).waitFor();
    };
    await startAndSeeProgress();
    await page.keyboard.press("Enter");
    expect((await heard(page))[0].allocation).toHaveLength(100);
    await startAndSeeProgress();
    expect(page.workers()).toHaveLength(1);
    await page.locator("schoolmatch-allocator").evaluate((element) => element.remove());
    await expect.poll(() => page.workers().length, PATIENTLY).toBe(0);
  });

  test.each([
    [
      '<schoolmatch-allocator src="gone.json" autostart>',
      "gone.json could not be read (status 404)",
    ],
    ['<schoolmatch-allocator population="1" autostart>', "population: It is 1."],
    [`${CHANCES} level="havo" list='["Noord, de"]'>`, "does not admit level"],
    [
      '<schoolmatch-chances src="levels.csv" levels-src="levels.csv">',
      "levels.csv, row 2: The school's id is missing.",
    ],
  ])("%s says what is wrong", async (element, message) => {
    const page = await embed(element);
    expect(await page.getByRole("alert").textContent()).toContain(message);
    expect(await heard(page)).toEqual([{ message: expect.stringContaining(message) }]);
  });

  test("a strict policy with the two documented allowances runs in a worker, with its styles", async () => {
    const page = await embed(
      '<schoolmatch-allocator preset="paper" autostart></schoolmatch-allocator>',
      { policy: "'wasm-unsafe-eval'; worker-src blob:" },
    );
    expect([(await heard(page))[0].summary.provenOptimal, page.workers().length]).toEqual([
      true,
      1,
    ]);
    expect(
      await page.locator(".card").evaluate((card) => getComputedStyle(card).borderRadius),
    ).toBe("12px");
  });

  test("without workers it runs in the page", async () => {
    const page = await embed(
      '<schoolmatch-allocator preset="paper" autostart></schoolmatch-allocator>',
      { policy: "'wasm-unsafe-eval'" },
    );
    expect([(await heard(page))[0].summary.provenOptimal, page.workers().length]).toEqual([
      true,
      0,
    ]);
  });

  test("without WASM the chances still work, and the allocator says what to allow", async () => {
    const page = await embed(
      `<schoolmatch-allocator preset="paper" autostart></schoolmatch-allocator>${CHANCES} level="vwo" list='["Zuid"]'></schoolmatch-chances>`,
      { policy: " " },
    );
    await page.getByText("Chance of your first choice").waitFor();
    expect(await page.getByRole("alert").textContent()).toContain(
      "allow script-src 'wasm-unsafe-eval'",
    );
  });

  test("a list built from the keyboard gets the command line's chances, with names shown as text", async () => {
    const page = await embed(`${CHANCES}></schoolmatch-chances>`);
    const press = async (target, ...keys) => {
      await tabTo(page, target);
      for (const key of keys) await page.keyboard.press(key);
    };
    await press(page.getByRole("combobox", { name: "Level" }), "ArrowDown");
    for (let added = 0; added < 2; added++)
      await press(page.getByRole("combobox", { name: "School" }), "ArrowDown", "Tab", "Enter");
    await press(page.getByRole("button", { name: "Move Noord, de up" }), "Enter");
    await page.getByText(`2. ${TAG}`).waitFor();
    await page.getByText("Chance of your first choice").waitFor();
    expect(await page.locator("button:focus").getAttribute("aria-label")).toBe("Move Noord, de up");

    const { json, write } = workspace();
    write("demand.csv", DEMAND);
    write("levels.csv", LEVELS);
    const { schools, none } = json([
      ..."chances --demand demand.csv --levels levels.csv --level vwo --seed chances --runs 1000 --list".split(
        " ",
      ),
      `"Noord, de",${TAG}`,
    ]);
    expect((await heard(page)).at(-1)).toEqual({ schools, none });
    expect([
      await page.locator("img").count(),
      await page.getByText("estimates from a model").count(),
    ]).toEqual([0, 1]);
    await expectAccessible(page);
  });

  test("a list can be reordered and shortened by touch, in Dutch", async () => {
    const page = await embed(
      `${CHANCES} lang="nl" level="vwo" list='["Zuid", "Noord, de"]'></schoolmatch-chances>`,
      { hasTouch: true, viewport: { width: 360, height: 700 } },
    );
    const list = () => page.locator("schoolmatch-chances").evaluate((element) => element.list);
    await page.getByRole("button", { name: "Zet Zuid lager" }).tap();
    expect(await list()).toEqual(["Noord, de", "Zuid"]);
    await page.getByRole("button", { name: "Verwijder Noord, de" }).tap();
    expect(await list()).toEqual(["Zuid"]);
    expect(await page.getByRole("button", { name: "Verwijder Zuid" }).textContent()).toBe("✕");
  });

  test.each([
    ["schools", "minimum", 2],
    ["schools", "reserved", { t: 1 }],
    ["students", "ranks", [1, 1]],
    ["students", "fixedSchool", "A"],
  ])("input whose %s have the rule %s is refused", async (table, field, value) => {
    const input = {
      schools: ["A", "B"].map((id) => ({ id, capacity: 2 })),
      students: [{ id: "a", choices: ["A", "B"] }],
    };
    input[table][0][field] = value;
    const files = { "/input.json": JSON.stringify({ version: 1, ...input }) };
    const page = await embed('<schoolmatch-allocator src="input.json" autostart>', { files });
    expect(await page.getByRole("alert").textContent()).toContain(`cannot keep "${field}"`);
  });

  test.each(["minimum", "Capaciteit instelling", "reserved_t"])(
    "a demand table with the rule %s is refused",
    async (header) => {
      const files = { "/demand.csv": DEMAND.replace("\n", `,${header}\n`) };
      const page = await embed(`${CHANCES}></schoolmatch-chances>`, { files });
      expect(await page.getByRole("alert").textContent()).toContain(`the rule "${header}"`);
    },
  );

  test("the ES module registers the same elements", async () => {
    const body =
      '<script type="module" src="/built/schoolmatch-widget.mjs"></script><schoolmatch-allocator preset="paper" autostart>';
    const page = await open(`${await serve({ "/site.html": body })}/site.html`);
    expect(await page.getByText(/^Proven optimal/).textContent()).toContain("for 100 students");
  });
});

import { generate } from "@schoolmatch/engine";
import { describe, expect, test } from "vitest";
import { executablePath, expectAccessible, tabTo } from "./support/browser.js";
import { PATIENTLY, TOWN, workspace } from "./support/command.js";
import { chancesTag, heard, part, useSite, withList } from "./support/widget.js";

describe.skipIf(!executablePath)("the allocator, embedded from another origin", () => {
  const site = useSite();
  const embed = (body, settings) => site(body, { scripts: ["allocator"], ...settings });

  test.each([
    ["amsterdam", "genetic"],
    ["paper", "genetic-2016"],
  ])("on the preset %s, %s gives the command line's allocation", async (preset, method) => {
    const { run, read } = workspace();
    run(`generate --out . --overwrite --preset ${preset} --seed s`);
    run(`allocate ${TOWN} --method ${method} --seed s --population 10 --out out.json`);
    const page = await embed(
      `<schoolmatch-allocator preset="${preset}" method="${method}" seed="s" population="10" autostart></schoolmatch-allocator>`,
    );
    const { allocation, summary } = JSON.parse(read("out.json"));
    expect(await heard(page)).toMatchObject([
      { allocation, summary: { provenOptimal: summary.provenOptimal } },
    ]);
    expect(await part(page, "note").textContent()).toMatch(
      preset === "paper"
        ? /100 invented students.*algorithm of 2016/
        : /size of Amsterdam.*schoolmatch's/,
    );
    await page.getByText("a first choice counts as 1").waitFor();
    const lottery = JSON.parse(run(`allocate ${TOWN} --method da-stb --seed s --json`).stdout);
    const [ours, theirs] = [summary, lottery].map(({ meanRank }) => Number(meanRank.toFixed(2)));
    expect(await page.locator(".card > :last-child").textContent()).toContain(
      `does better than the lottery here (${summary.unplaced} without a place against ${lottery.unplaced}, and choice ${ours} on average against ${theirs})`,
    );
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

  test("a run that is no better than the lottery is not said to be", async () => {
    const problem = {
      schools: [{ id: "A", capacity: 1 }],
      students: [{ id: "a", choices: ["A"] }],
    };
    const page = await embed(
      `<schoolmatch-allocator autostart problem='${JSON.stringify(problem)}'></schoolmatch-allocator>`,
    );
    expect(await part(page, "conclusion").textContent()).toContain("does as well as the lottery");
    expect(await part(page, "note").textContent()).toContain("given by this site");
  });

  // A's one seat goes to b, who has priority there. Without that, a would have it and b would go to B.
  const withPriority = {
    schools: ["A", "B"].map((id) => ({ id, capacity: 1 })),
    students: [
      { id: "b", choices: ["A", "B"], priority: "A" },
      { id: "a", choices: ["A"] },
    ],
  };

  test.each([
    ["en", /nothing to evolve\. Nobody is passed over for a student with less priority\.$/],
    [
      "nl",
      /niets te evolueren\. Niemand wordt gepasseerd door een leerling met minder voorrang\.$/,
    ],
  ])("priority is kept though it costs a place, and it says so in %s", async (lang, remark) => {
    const page = await embed(
      `<schoolmatch-allocator autostart problem='${JSON.stringify(withPriority)}'></schoolmatch-allocator>`,
      { lang },
    );
    expect(await heard(page)).toMatchObject([
      { allocation: [{ school: "A" }, { school: null }], summary: { provenOptimal: true } },
    ]);
    await page.getByText(remark).waitFor();
  });

  test("a bound that priority keeps out of reach is explained, and nothing is called proven", async () => {
    const { schools, students, priorities } = generate({
      seed: "1",
      scale: 0.05,
      siblings: 0.2,
      zones: 0.4,
    });
    const page = await embed(
      '<schoolmatch-allocator src="town.json" seed="1" autostart></schoolmatch-allocator>',
      {
        files: { "/town.json": JSON.stringify({ schools, students, priorities }) },
      },
    );
    await page.getByText(/^Nobody is passed over.*above the bound\.$/).waitFor();
    expect(await part(page, "status").textContent()).toMatch(/^Not proven optimal/);
  });

  test("a setting that a visitor types out of range is pointed at, and nothing runs", async () => {
    const page = await embed('<schoolmatch-allocator preset="paper"></schoolmatch-allocator>');
    const population = page.getByLabel("Population");
    await page.getByText("Settings").click();
    await population.fill("1");
    await page.getByText("Settings").click();
    await page.getByRole("button", { name: "Start" }).click();
    expect(await population.evaluate((input) => input.matches(":focus:invalid"))).toBe(true);
    await population.fill("8");
    await page.getByLabel("Crossover").pressSequentially("0.05");
    await population.press("Enter");
    expect(await heard(page)).toMatchObject([{ summary: { students: 100 } }]);
    expect(
      await page
        .locator("schoolmatch-allocator")
        .evaluate((one) => [one.population, one.crossover]),
    ).toEqual([8, 0.05]);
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
      `<schoolmatch-allocator preset="paper" autostart></schoolmatch-allocator>${chancesTag(withList("zuid"))}`,
      { policy: " ", scripts: ["widget"] },
    );
    await page.getByText("Chance of your first choice").waitFor();
    expect(JSON.stringify(await heard(page, 2))).toContain("allow script-src 'wasm-unsafe-eval'");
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
    expect((await heard(page))[0].message).toContain(`cannot keep "${field}"`);
  });
});

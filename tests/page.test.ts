import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { executablePath, expectAccessible, serve, tabTo, useBrowser } from "./support/browser.js";
import { PATIENTLY, TOWN, workspace } from "./support/command.js";

async function serveCommand(start) {
  const { output } = start("serve --port 0");
  await expect.poll(() => output.stdout, PATIENTLY).toContain("http://");
  return /http:\S+/.exec(output.stdout)[0];
}

test("serve gives the page on loopback, and nothing else", async () => {
  const { start, run } = workspace();
  const address = await serveCommand(start);
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await (await fetch(address)).text()).toContain("<schoolmatch-page>");
  expect([
    (await fetch(`${address}package.json`)).status,
    (await fetch(address, { method: "POST" })).status,
  ]).toEqual([404, 405]);
  expect(run(`serve --port ${new URL(address).port}`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("another program is using it"),
  });
});

describe.skipIf(!executablePath)("the page", () => {
  const open = useBrowser();
  const openBuilt = async (headers?) => open(`${await serve({}, headers)}/built/index.html`);
  const button = (page, name) => page.getByRole("button", { name, exact: true });
  const upload = (page, ...paths) => page.locator("input[type=file]").setInputFiles(paths);

  async function save(page, name, path, press = () => button(page, name).click()) {
    const [download] = await Promise.all([page.waitForEvent("download"), press()]);
    await download.saveAs(path);
  }

  test("from upload to download, a city gets the command line's allocation and a receipt that verifies", async () => {
    const { run, read, path, start } = workspace();
    run("generate --out . --seed 1 --twins 0.02 --friends 0.1");
    run(`allocate ${TOWN} --seed same --out expected.csv`);
    const page = await open(await serveCommand(start));
    await upload(page, path("students.csv"), path("schools.csv"));
    await page.getByLabel("Seed").fill("same");
    await button(page, "Allocate").click();
    for (const [name, file] of Object.entries({
      CSV: "out.csv",
      "Download for Excel": "out.xlsx",
      Report: "report.html",
      Receipt: "receipt.json",
    })) {
      await save(page, name, path(file));
    }
    expect(read("out.csv")).toBe(read("expected.csv"));
    expect(run("verify receipt.json --allocation out.xlsx").stdout).toContain(
      "The receipt matches.",
    );
    await page.goto(`${await serve({ "/report.html": read("report.html") })}/report.html`);
    await expectAccessible(page);
  });

  test("a column that may be a rule comes with the header to give it, and no menu is cut off", async () => {
    const { path, write } = workspace();
    write("schools.csv", "school,capacity,tutor,tutor max\nArt,3,X,2\nBand,3,X,2\n");
    write("students.csv", "student,choice1,pinned\na,Art,Band\nb,Band,\n");
    const page = await openBuilt();
    await page.setViewportSize({ width: 1100, height: 800 });
    await upload(page, path("students.csv"), path("schools.csv"));
    await page.getByText('To use it, rename its header to "fixed_school"').waitFor();
    await page
      .getByText('"tutor" to "institution" and "tutor max" to "institution_capacity"')
      .waitFor();
    const [given, needed] = await page.getByLabel("Promise").evaluate((menu) => {
      const { offsetWidth } = menu;
      menu.style.width = "max-content";
      return [offsetWidth, menu.offsetWidth];
    });
    expect(needed).toBeLessThanOrEqual(given);
  });

  test("with rules, it offers the methods that keep them, and says which schools close", async () => {
    const { path, write } = workspace();
    write("schools.csv", "school,capacity,minimum\nArt,3,\nBand,3,3\nChess,2,\n");
    write("students.csv", "student,choice1\na,Art|Band\nb,Band\n");
    const page = await openBuilt();
    await upload(page, path("students.csv"), path("schools.csv"));
    await page.getByText("Your files have admission rules: ties and minimum sizes.").waitFor();
    expect(await page.locator("input[name=method]:enabled").count()).toBe(1);
    await page.getByLabel("a free seat elsewhere").check();
    await button(page, "Allocate").click();
    await page.getByText("1 school stays closed, below the minimum: Band.").waitFor();
    expect((await page.locator(".rules li").allInnerTexts()).slice(0, 3)).toEqual([
      "1 school stays closed, below the minimum: Band.",
      expect.stringContaining("1 student is at a school"),
      expect.stringContaining("The rules kept are"),
    ]);
    await page.getByRole("tab", { name: "Schools" }).click();
    await page.getByRole("rowheader", { name: "Band Closed Minimum 3" }).waitFor();
    await expectAccessible(page);
  });

  test("the template can be dropped straight back in", async () => {
    const { path } = workspace();
    const page = await openBuilt();
    await save(page, "Download a template", path("template.xlsx"));
    await upload(page, path("template.xlsx"));
    await page.getByText("Your files were read.").waitFor();
    expect(await page.locator(".figures b").allTextContents()).toEqual(["12", "4", "1", "4"]);
  });

  test.each(["xlsx", "ods"])("an untidy .%s workbook is read", async (kind) => {
    const page = await openBuilt();
    const book = new URL(`../packages/engine/test/workbooks/untidy.${kind}`, import.meta.url);
    await upload(page, fileURLToPath(book));
    await page.getByText("Your files were read.").waitFor();
    expect(await page.locator("section").first().textContent()).toContain(
      "hidden sheets were skipped",
    );
  });

  test("a dropped file asks for the other, problems show by row, and choices can be dropped", async () => {
    const { path, read, write } = workspace();
    const page = await openBuilt();
    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "export.csv"));
      return transfer;
    }, read("schools.csv"));
    await page.dispatchEvent(".drop", "drop", { dataTransfer });
    await page.getByText("Now add a file with the students.").waitFor();
    write(
      "students.csv",
      "student,choice1,choice2\na,Dune College\nb,Dune Colege,Polder College\n",
    );
    await upload(page, path("students.csv"));
    expect(await page.locator(".problems li").textContent()).toMatch(
      /^students.csv, row 3.*Did you mean "Dune College"\?$/,
    );
    await expectAccessible(page);
    await page.getByLabel("Drop the choices that cannot be used").check();
    await page.getByText("It was dropped.").waitFor();
    expect(await button(page, "Allocate").count()).toBe(1);
  });

  test("a school named like an HTML tag is shown as text", async () => {
    const { path, write } = workspace();
    const tag = "<img src=x onerror=alert(1)>";
    write("schools.csv", `school,capacity\n${tag},0\nB,1\n`);
    write("students.csv", `student,choice1,choice2\n${tag},${tag},B\n`);
    const page = await openBuilt();
    await upload(page, path("schools.csv"), path("students.csv"));
    await button(page, "Allocate").click();
    await page.getByRole("tab", { name: "Schools" }).click();
    await page.getByRole("tabpanel").getByRole("rowheader", { name: tag }).waitFor();
    await page.getByRole("tab", { name: "Students" }).click();
    await page.getByLabel("Look up a student").fill(tag);
    await button(page, "Look up").click();
    await page.getByText(`Choice 1: ${tag}`).waitFor();
    expect(await page.locator("main img").count()).toBe(0);
  });

  test("everything works from the keyboard alone, and each state passes axe", async () => {
    const { path, read } = workspace();
    const page = await openBuilt();
    const press = async (target, key = "Enter") => {
      await tabTo(page, target);
      await page.keyboard.press(key);
    };
    await expectAccessible(page);
    await Promise.all([
      page.waitForEvent("filechooser"),
      press(page.locator("input[type=file]"), "Space"),
    ]);
    await press(button(page, "Try an example city"));
    await press(page.getByRole("radio", { checked: true }), "ArrowDown");
    await page.keyboard.press("ArrowDown");
    await press(button(page, "Allocate"));
    await save(page, "CSV", path("out.csv"), () => press(button(page, "CSV")));
    expect(read("out.csv")).toMatch(/^student,school,rank,lottery\n/);
    await expectAccessible(page);

    await press(page.getByRole("tab", { selected: true }), "ArrowRight");
    await page.getByText("15 of 154 shown").waitFor();
    await expectAccessible(page);
    await page.keyboard.press("ArrowRight");
    await tabTo(page, page.getByLabel("Look up a student"));
    await page.keyboard.type(`${/^(\w+),[^,]*,2,/m.exec(read("out.csv"))[1]}\n`);
    await page.getByText(/Its last seat went to .* lottery number/).waitFor();
    await press(button(page, "Compare the methods"));
    await page.getByText("Who gains and loses against the lottery?").waitFor();
    await expectAccessible(page);
  });

  test("a long run shows progress, and stopping keeps its best", async () => {
    const { run, path } = workspace();
    run("generate --out . --seed 1 --scale 4 --friends 0.8");
    const page = await openBuilt();
    await upload(page, path("schools.csv"), path("students.csv"));
    await button(page, "Allocate").click();
    await page.getByText(/^Generation \d+: cost/).waitFor();
    await button(page, "Stop, and keep the best so far").click();
    await page.getByText("The search was cut short.").waitFor();
    await save(page, "Receipt", path("receipt.json"));
    expect(run("verify receipt.json").status).toBe(0);
  });

  test("the solver works in the page as in the command, and can be stopped", async () => {
    const { run, read, path } = workspace();
    const hard = (name) =>
      fileURLToPath(new URL(`cases/hard/twins-two-unplaced/${name}.csv`, import.meta.url));
    run(
      `allocate --schools ${hard("schools")} --students ${hard("students")} --seed 1 --out expected.csv`,
    );
    const page = await openBuilt();
    await upload(page, hard("schools"), hard("students"));
    await page.getByLabel("Seed").fill("1");
    await button(page, "Allocate").click();
    await page.getByText(/That is proven optimal.* The solver/).waitFor();
    await save(page, "CSV", path("out.csv"));
    expect(read("out.csv")).toBe(read("expected.csv"));

    run("generate --out . --seed 1 --minimum 0.7");
    await upload(page, path("schools.csv"), path("students.csv"));
    await page.getByText("minimum sizes. Every method").waitFor();
    await page.getByLabel("Proof").selectOption("always");
    await button(page, "Allocate").click();
    await page.getByText(/^Solving: cost/).waitFor();
    await button(page, "Stop, and keep the best so far").click();
    await page.getByText("Then it was cut short.").waitFor();
    await save(page, "Receipt", path("receipt.json"));
    expect(run("verify receipt.json").status).toBe(0);
  });

  test("where a policy forbids WASM, it runs on the TypeScript kernel and says so", async () => {
    const page = await openBuilt({ "Content-Security-Policy": "script-src 'self'" });
    await button(page, "Try an example city").click();
    await button(page, "Allocate").click();
    await page.getByText("That is proven optimal").waitFor();
    expect(await page.getByText("WASM could not load").count()).toBe(1);
  });

  test("the benchmark finds that both kernels agree", async () => {
    const page = await openBuilt();
    await page.getByText("For engineers").click();
    await button(page, "Run the benchmark").click();
    await page.getByText("Speed-up").waitFor({ timeout: 100_000 });
    expect(await page.locator("schoolmatch-bench-panel td:last-child").allTextContents()).toEqual(
      Array(4).fill("yes"),
    );
  });
});

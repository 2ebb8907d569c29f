import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { DIST, executablePath, expectAccessible, serve, useBrowser } from "./support/browser.js";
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
  const openBuilt = async (headers?) => open(await builtPage(headers));

  test("from upload to download, a town gets the command line's allocation and a receipt that verifies", async () => {
    const { run, read, path, start } = workspace();
    run("generate --out . --overwrite --seed 1 --scale 0.1 --twins 0.02 --friends 0.1");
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

  test("no menu is cut off, in either language", async () => {
    const { path } = workspace();
    const page = await openBuilt();
    await page.setViewportSize({ width: 1100, height: 800 });
    await upload(page, path("students.csv"), path("schools.csv"));
    await page.getByLabel("Promise").waitFor();
    for (const language of ["English", "Nederlands"]) {
      await button(page, language).click();
      const spare = await page.locator("schoolmatch-method-step select").evaluateAll((menus) =>
        menus.map((menu) => {
          const { offsetWidth } = menu;
          menu.style.width = "max-content";
          const left = offsetWidth - menu.offsetWidth;
          menu.style.width = "";
          return left >= 0;
        }),
      );
      expect(spare).toEqual([true, true, true, true]);
    }
  });

  test("with rules, it offers the methods that keep them, and says which schools close", async () => {
    const { path, write } = workspace();
    write("schools.csv", "school,capacity,minimum\nArt,3,\nBand,3,3\nChess,2,\n");
    write("students.csv", "student,choice1\na,Art|Band\nb,Band\n");
    const page = await openBuilt();
    await upload(page, path("students.csv"), path("schools.csv"));
    await page.getByText("Your input has admission rules: ties and minimum sizes.").waitFor();
    expect(await page.locator("input[name=method]:enabled").count()).toBe(1);
    await page.getByLabel("a free seat elsewhere").check();
    await button(page, "Allocate").click();
    await page.getByText("Warning: 1 school stays closed, below the minimum: Band.").waitFor();
    await tab(page, "Ranks and proof").click();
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
    await button(page, "Allocate").click();
    await page.getByText("of 12 students have a seat.").waitFor();
  });

  test.each(["xlsx", "ods"])(
    "an untidy .%s workbook is read, after a question about what it hides",
    async (kind) => {
      const page = await openBuilt();
      const book = new URL(`../packages/engine/test/workbooks/untidy.${kind}`, import.meta.url);
      await upload(page, fileURLToPath(book));
      await page.getByText('The sheet "Priorities" is hidden').waitFor();
      const leaveOut = button(page, "Leave out what is hidden");
      // In the other workbook it is a filter that hides a row, and that needs no answer.
      if (kind === "xlsx") await button(page, "Use what is hidden").click();
      await expect.poll(() => leaveOut.count(), PATIENTLY).toBe(1);
      await leaveOut.click();
      await page.getByText("Your files were read.").waitFor();
    },
  );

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
    await tab(page, "Who goes where").click();
    await button(page, `Why? ${tag}`).click();
    await page.getByText(`Choice 1: ${tag}`).waitFor();
    expect(await page.locator("main img").count()).toBe(0);
  });

  test("who goes where can be searched, filtered, sorted and paged", async () => {
    const { path, write, read, run } = workspace();
    write("students.csv", formExport());
    write("schools.csv", SCHOOLS_CSV);
    run(`allocate ${TOWN} --method da-stb --seed 1 --out expected.csv`);
    const expected = read("expected.csv")
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => line.split(","));
    const page = await openBuilt();
    await upload(page, path("students.csv"), path("schools.csv"));
    await page.getByRole("radio", { name: /^One lottery/ }).check();
    await page.getByLabel("Seed").fill("1");
    await button(page, "Allocate").click();
    const shown = (column) =>
      expect.poll(async () => (await shownRows(page)).map((row) => row[column]), PATIENTLY);
    const byNumber = expected.toSorted((one, other) => other[3] - one[3]).map(([id]) => id);
    await button(page, "Lottery number").dblclick();
    await shown(1).toEqual(byNumber.slice(0, 15));
    await button(page, "Next").click();
    await shown(1).toEqual(byNumber.slice(15, 30));

    const unplaced = byNumber.filter((id) =>
      expected.some((row) => row[0] === id && row[1] === ""),
    );
    expect(unplaced.length).toBeGreaterThan(1);
    await button(page, `No seat ${unplaced.length}`).click();
    await shown(1).toEqual(unplaced);
    await button(page, "Everyone 40").click();
    await page.getByRole("combobox", { name: /^At school/ }).selectOption("Oost");
    await shown(2).toEqual(expected.filter((row) => row[1] === "Oost").map(() => "Oost"));
    await page.getByRole("combobox", { name: /^At school/ }).selectOption("");
    await page.getByLabel("Find a student").fill("berg, ZOE");
    await shown(0).toEqual(["Zoë van den Berg"]);
  });

  test("settings outlast a corrected file and another method, and a result that no longer fits is marked", async () => {
    const { path, read, write } = workspace();
    const page = await openBuilt();
    await upload(page, path("students.csv"), path("schools.csv"));
    await page.locator("select[name=objective]").selectOption("top:1");
    await page.getByLabel("Weight of friends").fill("7");
    await button(page, "Allocate").click();
    await page.getByText("students have a seat.").waitFor();
    const marks = () => expect.poll(() => page.getByText("Out of date").count(), PATIENTLY);
    await marks().toBe(0);
    await page.getByRole("radio", { name: /^One lottery/ }).check();
    await page.getByText("The settings have changed since this result.").waitFor();
    await page.getByRole("radio", { name: /^Best result/ }).check();
    await marks().toBe(0);

    write(
      "schools.csv",
      read("schools.csv").replace(/,(\d+),/, (_, seats) => `,${Number(seats) + 1},`),
    );
    await upload(page, path("schools.csv"));
    await page.getByText("The input has changed since this result.").waitFor();
    expect([
      await page.locator("select[name=objective]").inputValue(),
      await page.getByLabel("Weight of friends").inputValue(),
    ]).toEqual(["top:1", "7"]);
  });

  test("the answer leads to a method that keeps the rules, and a comparison uses the settings", async () => {
    const { path, read, write, run } = workspace();
    const page = await openBuilt();
    await upload(page, path("students.csv"), path("schools.csv"));
    const answer = (question, name) =>
      page.getByRole("group", { name: question }).getByRole("radio", { name }).check();
    const chosen = () => page.locator("input[name=method]:checked").inputValue();
    await answer("Could families game", "Yes");
    await page.getByText("In rare cases twins are passed over").waitFor();
    expect(await chosen()).toBe("da-stb");
    await answer("Could families game", "No");
    await page.getByText("can pay under it. Nobody is passed over for a student with").waitFor();
    expect(await chosen()).toBe("genetic");

    await page.locator("select[name=objective]").selectOption("squared");
    await page.getByLabel("Seed").fill("3");
    await button(page, "Compare the methods").click();
    await save(page, "Download the comparison", path("page.html"));
    run(`compare ${TOWN} --objective squared --seed 3 --draws 10 --report command.html`);
    expect(read("page.html")).toBe(read("command.html"));
    await expectAccessible(page);
    await page.locator("select[name=objective]").selectOption("worst");
    await page.getByText("The settings have changed since this comparison.").waitFor();

    await answer("Could families game", "Yes");
    write("schools.csv", "school,capacity,minimum\nArt,3,2\nBand,3,\n");
    write("students.csv", "student,choice1\na,Art\nb,Band\n");
    await upload(page, path("students.csv"), path("schools.csv"));
    await page.getByText("No lottery fits both your answer").waitFor();
    expect([await chosen(), await button(page, "Allocate").isDisabled()]).toEqual(["da-stb", true]);
  });

  test("twins whom a lottery parted are one click away", async () => {
    const { path, write } = workspace();
    write("schools.csv", "school,capacity\nArt,1\nBand,5\n");
    write("students.csv", "student,choice1,choice2,twins\na,Art,Band,T\nb,Art,Band,T\nc,Band,,\n");
    const page = await openBuilt();
    await upload(page, path("students.csv"), path("schools.csv"));
    await page.getByRole("radio", { name: /^One lottery/ }).check();
    await page.locator("select[name=twinsRule]").selectOption("may-part");
    await button(page, "Allocate").click();
    await button(page, "Twins apart 2").click();
    await expect
      .poll(async () => (await shownRows(page)).map(([id]) => id), PATIENTLY)
      .toEqual(["a", "b"]);
  });

  test("a student at a school that they did not choose is not counted at a lower choice", async () => {
    const { path, write } = workspace();
    write("schools.csv", "school,capacity\nArt,1\nBand,1\nChess,1\n");
    write(
      "students.csv",
      "student,choice1,choice2,fixed_school\na,Art,Band,\nb,Art,Band,\nc,Art,Band,Chess\n",
    );
    const page = await openBuilt();
    await upload(page, path("students.csv"), path("schools.csv"));
    await button(page, "Allocate").click();
    await button(page, "Lower choice 1").waitFor();
    await button(page, "Off the list 1").click();
    await expect
      .poll(async () => (await shownRows(page)).map(([id]) => id), PATIENTLY)
      .toEqual(["c"]);
  });

  test("on paper there is the result, and no control", async () => {
    const { path } = workspace();
    const page = await openBuilt();
    await upload(page, path("students.csv"), path("schools.csv"));
    await button(page, "Allocate").click();
    await page.getByText("1 to 12 of 12").waitFor();
    await page.emulateMedia({ media: "print" });
    const controls = page.locator(
      ":is(input, select, summary, button:not(th *, [role=tab])):visible",
    );
    expect([
      await controls.count(),
      await page.locator(".roster tbody tr:visible").count(),
    ]).toEqual([0, 12]);
  });

  test("a long run shows progress, and stopping keeps its best", async () => {
    const { run, path } = workspace();
    run("generate --out . --overwrite --seed 1 --scale 2 --friends 0.8");
    const page = await openBuilt();
    await upload(page, path("schools.csv"), path("students.csv"));
    await button(page, "Allocate").click();
    await page.getByText(/^Generation \d+: cost/).waitFor();
    await button(page, "Stop, and keep the best so far").click();
    await page.getByText("Warning: The search was cut short.").waitFor();
    await save(page, "Receipt", path("receipt.json"));
    expect(run("verify receipt.json").status).toBe(0);
  });

  test("opened from disk, it has its solver, which works as in the command and can be stopped", async () => {
    const { run, read, path } = workspace();
    const hard = (name) =>
      fileURLToPath(new URL(`cases/hard/twins-two-unplaced/${name}.csv`, import.meta.url));
    run(
      `allocate --schools ${hard("schools")} --students ${hard("students")} --seed 1 --out expected.csv`,
    );
    const page = await open(pathToFileURL(join(DIST, "index.html")).href);
    acceptDialogs(page);
    await upload(page, hard("schools"), hard("students"));
    await page.getByLabel("Seed").fill("1");
    await button(page, "Allocate").click();
    await tab(page, "Ranks and proof").click();
    await page.getByText(/That is proven optimal.* The solver/).waitFor();
    await save(page, "CSV", path("out.csv"));
    expect(read("out.csv")).toBe(read("expected.csv"));

    run("generate --out . --overwrite --seed 1 --minimum 0.7");
    await upload(page, path("schools.csv"), path("students.csv"));
    await page.getByText("minimum sizes. Every method").waitFor();
    await page.locator("select[name=prove]").selectOption("always");
    await button(page, "Allocate again").click();
    await page.getByText(/^Solving: cost/).waitFor();
    await button(page, "Stop, and keep the best so far").click();
    await page.getByText("Warning: The search was cut short.").waitFor();
    await tab(page, "Ranks and proof").click();
    await page.getByText("Then it was cut short.").waitFor();
    await save(page, "Receipt", path("receipt.json"));
    expect(run("verify receipt.json").status).toBe(0);
  });

  test("where a policy forbids WASM, it runs on the TypeScript kernel and says so", async () => {
    const page = await openBuilt({ "Content-Security-Policy": "script-src 'self'" });
    await button(page, "Try an example city").click();
    await button(page, "Allocate").click();
    await tab(page, "Ranks and proof").click();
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

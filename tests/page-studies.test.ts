// Simulation in the page.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { DIST, executablePath, expectAccessible, serve, useBrowser } from "./support/browser.js";
import { PATIENTLY, ROOT, TOWN, workspace } from "./support/command.js";
import { acceptDialogs, builtPage, button, press, save, tab, upload } from "./support/page.js";
import {
  conduct,
  DEMAND,
  download,
  drop,
  expectAccessibleUnfolded,
  figureRows,
  fill,
  LEVELS,
  link,
  panel,
  shownCommands,
  source,
  table,
} from "./support/studies.js";

const AMSTERDAM = join(ROOT, "../shared/data/amsterdam-2025");
const TABLES = "--demand demand.csv --levels levels.csv";

describe.skipIf(!executablePath)("simulation in the page", () => {
  const open = useBrowser();
  const openView = async () => open(`${await builtPage()}#simulate`);
  const downloaded = async (page, space) => JSON.parse(await download(page, space, "JSON"));

  async function withTables() {
    const space = workspace();
    space.write("demand.csv", DEMAND);
    space.write("levels.csv", LEVELS);
    const page = await openView();
    await source(page, "A demand table");
    await table(page, "Demand table").setInputFiles(space.path("demand.csv"));
    await table(page, "Levels table").setInputFiles(space.path("levels.csv"));
    await page
      .getByText("Students: 100. Schools: 4. Seats: 110. The lists are synthetic")
      .waitFor();
    return { page, space };
  }

  async function expectShownCommandToGive(page, { shell }, expected) {
    const given = (await shownCommands(page)).map((line) =>
      JSON.parse(shell(`${line.replace("schoolmatch-tables", "tables")} --json`).stdout),
    );
    expect(given).toEqual(expected);
  }

  test("from disk, figures fill in on every core, and Stop keeps those of the command", async () => {
    const space = workspace();
    const page = await open(`${pathToFileURL(join(DIST, "index.html"))}#simulate`);
    await fill(page, { Runs: 10_000 });
    await button(page, "Run the simulation").click();
    const runsShown = async () =>
      Number(/(\d+) runs? from/.exec(await panel(page).innerText())?.[1] ?? 0);
    await expect.poll(runsShown, PATIENTLY).toBeGreaterThan(0);
    const cores = await page.evaluate(() => navigator.hardwareConcurrency);
    await expect.poll(() => page.workers().length, PATIENTLY).toBe(1 + cores);
    await expect.poll(runsShown, PATIENTLY).toBeGreaterThan(await runsShown());
    await button(page, "Stop").click();
    await page.getByText("This study was stopped.").waitFor();
    await expect.poll(() => page.workers().length, PATIENTLY).toBe(1);

    const runs = await runsShown();
    expect(await downloaded(page, space)).toEqual(space.json(`simulate --seed 1 --runs ${runs}`));
    expect(await panel(page).innerText()).toMatch(
      /Synthetic lists.*‘Best result in total’ are not strategy-proof/s,
    );
  });

  test("methods side by side, by level, show and give the command's figures", async () => {
    const { page, space } = await withTables();
    await panel(page).getByText("Methods:").click();
    await page.getByRole("checkbox", { name: /^One lottery/ }).check();
    await panel(page).getByText("Settings of the methods").click();
    await fill(page, { Runs: 12, Seed: "-a b", "Extra seats, %": 10 });
    await conduct(page);
    const flags = `simulate ${TABLES} --methods amsterdam,da-stb,genetic --runs 12 --extra-seats 10`;
    const expected = space.json([...flags.split(" "), "--seed=-a b"]);
    expect(await downloaded(page, space)).toEqual(expected);
    await expectShownCommandToGive(page, space, [expected]);

    await panel(page).getByRole("combobox", { name: "Measure" }).selectOption("Mean rank");
    const cell = ({ mean, high }) => `${mean.toFixed(3)} ±${(high - mean).toFixed(3)}`;
    expect(await figureRows(page, "Mean rank")).toEqual([
      ["Level", "Amsterdam's procedure", "One lottery", "Best result in total"],
      ...["havo", "vwo"].map((level, row) => [
        level,
        ...expected.results.map(({ byLevel }) => cell(byLevel[row].measures.meanRank)),
      ]),
    ]);
    const { mean, low, high } = expected.results[1].byLevel[1].measures.top1;
    expect(await download(page, space, "CSV")).toContain(
      `\n,da-stb,,vwo,top1,${mean},${low},${high},12,'-a b,synthetic\n`,
    );
    await expectAccessibleUnfolded(page);

    await fill(page, { Runs: 13 });
    await page.getByText("The input or the settings have changed").waitFor();
  });

  test("what-ifs stand next to each other, equal the command's, and outlast language, view and project", async () => {
    const { page, space } = await withTables();
    acceptDialogs(page);
    await tab(page, "What if").click();
    await fill(page, { Runs: 6 });
    await conduct(page);
    await panel(page).getByLabel("School").first().selectOption("<b>Zuid</b>");
    await panel(page).locator("summary", { hasText: "By level" }).click();
    await fill(page, { "More or fewer": -4, vwo: 2, Name: "<i>=Less" });
    await conduct(page);
    const flags = `simulate ${TABLES} --seed 1 --runs 6 --add-seats`.split(" ");
    const expected = [
      space.json([...flags, `Noord, "'t Hof" $1=5`]),
      space.json([...flags, "<b>Zuid</b>=-4", "--list-length", "vwo=2"]),
    ];
    expect(await downloaded(page, space)).toEqual([
      { name: "What-if 1", simulation: expected[0] },
      { name: "<i>=Less", simulation: expected[1] },
    ]);
    await expectShownCommandToGive(page, space, expected);
    const rows = await figureRows(page, "Amsterdam's procedure");
    const percent = (share) => (100 * share).toFixed(2);
    expect(rows[0]).toEqual(["Measure", "As it is", "What-if 1", "<i>=Less"]);
    expect(rows[1].slice(2).map((cell) => cell.replace("+", "").split(" ").slice(0, 2))).toEqual(
      expected.map(({ results, differences }) =>
        [results[2], differences[1]].map(({ measures }) => percent(measures.top1.mean)),
      ),
    );
    await expectAccessibleUnfolded(page);

    await link(page, "Allocate").click();
    await button(page, "Nederlands").click();
    await page.goBack();
    await expect
      .poll(async () => (await figureRows(page, "De Amsterdamse procedure"))[0])
      .toEqual(["Cijfer", "Zoals het is", "Scenario 1", "<i>=Less"]);
    const report = await download(page, space, "Download het verslag");
    expect(report).toContain("De lijsten zijn fictief");
    await button(page, "English").click();
    await save(page, "Save project", space.path("project.json"));
    await page.reload();
    await page.getByLabel("Open project").setInputFiles(space.path("project.json"));
    await page.getByText("Students: 100.").waitFor();
    await tab(page, "What if").click();
    expect(await figureRows(page, "Amsterdam's procedure")).toEqual(rows);

    await button(page, "Reuse: What-if 1").click();
    await fill(page, { Seed: 2 });
    await conduct(page);
    await page.getByRole("heading", { name: "With another input, seed or settings" }).waitFor();
    await button(page, "Remove: <i>=Less").click();
    expect(await page.locator(".kept b").allInnerTexts()).toEqual(["What-if 3", "What-if 1"]);

    space.write("damaged.json", space.read("project.json").replace('"differences"', '"other"'));
    await page.getByLabel("Open project").setInputFiles(space.path("damaged.json"));
    await page.getByText("The project is damaged, at studies.").waitFor();
    await page.goto(`${await serve({ "/report.html": report })}/report.html`);
    await expectAccessible(page);
  });

  test("in Dutch and by keyboard, whether lying pays equals the command's", async () => {
    const space = workspace();
    const page = await open(await builtPage(), { locale: "nl" });
    acceptDialogs(page);
    await press(page, link(page, "Simuleren"));
    await press(page, page.getByRole("radio", { name: "Zoals Amsterdam" }), "ArrowDown");
    await page.getByText("Leerlingen: 100.").waitFor();
    await press(page, tab(page, "Methoden naast elkaar"), "End");
    await press(page, panel(page).getByLabel("Proeven"), "2");
    await page.keyboard.type("0");
    await page.keyboard.press("Tab");
    await conduct(page, () => page.keyboard.type("1\n"));
    const expected = space.json("strategy --preset paper --seed 1 --samples 20 --draws 1");
    expect(await downloaded(page, space)).toEqual(expected);
    await expectShownCommandToGive(page, space, [expected]);
    expect(await panel(page).locator(".headline").innerText()).toMatch(
      /loont bij .*‘Exact optimum’.* Geen van deze tactieken loonde bij ‘Eén loting’/,
    );
    const { mean } = expected.methods[2].tactics[0].gain;
    expect(await download(page, space, "CSV")).toContain(
      `\noptimal;no;shorten;;gain;${String(mean).replace(".", ",")};`,
    );
    await expectAccessibleUnfolded(page);
    const report = await download(page, space, "Download het verslag");
    await page.goto(`${await serve({ "/report.html": report })}/report.html`);
    await expectAccessible(page);
  });

  test("seat advice on loaded files equals the command's, keeps a school's maximum, and becomes a what-if", async () => {
    const space = workspace();
    space.run("generate --preset paper --seed 1 --out . --overwrite");
    const limits = space
      .read("schools.csv")
      .replace("capacity", "capacity,Ceiling")
      .replace(/^1,10$/m, "1,10,11");
    space.write("schools.csv", limits);
    const page = await open(await builtPage());
    await upload(page, space.path("students.csv"), space.path("schools.csv"));
    await page.getByRole("radio", { name: /^Amsterdam/ }).check();
    await page.getByLabel("Extra seats, %").fill("10");
    await page.locator("#schools-table summary").first().click();
    await page.getByRole("combobox", { name: /Ceiling/ }).selectOption("Most seats possible");
    await save(page, "Download the tables", space.path("tables.xlsx"));
    await link(page, "Simulate").click();
    await tab(page, "Extra seats").click();
    await panel(page).getByText("Method:").click();
    await page.getByRole("radio", { name: /^Lottery without/ }).check();
    await panel(page).getByLabel("Goal").selectOption("The most first choices");
    await fill(page, { "Seats to share out": 6, "Most growth": 50 });
    await conduct(page);

    space.write("schools.csv", limits.replace("Ceiling", "max_capacity"));
    const expected = space.json(
      `seats ${TOWN} --seed 1 --method rsd --extra 6 --goal first --max-growth 50 --out more.csv`,
    );
    expect(expected.bySchool[0]).toMatchObject({ school: "1", room: 1 });
    expect(await downloaded(page, space)).toEqual(expected);
    expect(await download(page, space, "Schools with the new seats")).toBe(space.read("more.csv"));
    await expectShownCommandToGive(page, space, [expected]);
    expect(await panel(page).innerText()).not.toContain("ynthetic");
    await expectAccessibleUnfolded(page);

    await button(page, "Try it as a what-if").click();
    await fill(page, { Runs: 2 });
    await conduct(page);
    const [{ name, simulation }] = await downloaded(page, space);
    expect((await shownCommands(page))[0]).toContain("--extra-seats 10");
    const advised = expected.bySchool.filter((school) => school.advised > 0);
    expect([name, simulation.whatIf.addSeats]).toEqual([
      "Advice, +6",
      Object.fromEntries(advised.map((school) => [school.school, school.advised])),
    ]);
  });

  test("problems and warnings say where and what, in either language", async () => {
    const page = await openView();
    await button(page, "Run the simulation").waitFor();
    await drop(page, { "a.csv": DEMAND });
    await page.getByText("The levels table is still missing.").waitFor();
    await drop(page, { "b.csv": LEVELS.replace("list_length", "remark") });
    await page.getByText("It lacks the column list_length.").waitFor();
    await drop(page, { "b.csv": LEVELS, "a.csv": DEMAND.replace("Oost,30", "Oost,many") });
    await page.getByText("a.csv, row 4").waitFor();
    expect(await button(page, "Run the simulation").isDisabled()).toBe(true);
    await button(page, "Nederlands").click();
    await page.getByText("a.csv, rij 4").waitFor();
    await expectAccessible(page);
    await button(page, "English").click();

    await drop(page, {
      "students.csv": "student,choice1\na,Art|Band\nb,Band\n",
      "schools.csv": "school,capacity,minimum\nArt,3,\nBand,3,2\n",
      "more.csv": "school,student,priority\nArt,a,1\n",
    });
    await page.getByText("Your input has admission rules").waitFor();
    await link(page, "Simulate").click();
    await source(page, "Your own files");
    await page.getByText("Seats: 6. Admission rules: ties and minimum sizes.").waitFor();
    await tab(page, "What if").click();
    await fill(page, { "More or fewer": 0, Runs: 2 });
    await button(page, "Run and keep").click();
    await page.getByText("This what-if changes nothing.").waitFor();
    await fill(page, { "For everyone": 999 });
    await button(page, "Run and keep").click();
    await panel(page).locator(".problems .where", { hasText: "Schools on a list" }).waitFor();
    await fill(page, { "For everyone": 1 });
    await conduct(page);
    await page.getByText("Given lists can be cut shorter").waitFor();
    await panel(page).getByText("Methods:").click();
    expect(await panel(page).locator("input[name=method]:enabled").count()).toBe(1);
    await page.getByRole("checkbox", { name: /^Best result/ }).uncheck();
    await button(page, "Run and keep").click();
    await page.getByText("No method is chosen.").waitFor();
  });

  test("a worker that cannot start is reported, Stop waits for none, and then one click gives figures", async () => {
    const page = await openView();
    await page.getByText("Students: 7,650.").waitFor();
    await page.evaluate(() => {
      const { Worker } = window;
      window.scripts = ["missing.js"];
      window.Worker = class extends Worker {
        constructor(address) {
          super(window.scripts.shift() ?? address);
        }
      };
    });
    await button(page, "Run the simulation").click();
    await page.getByText("could not start its background worker").waitFor();

    // A worker that never answers.
    await page.evaluate(() => window.scripts.push(URL.createObjectURL(new Blob([""]))));
    await button(page, "Run the simulation").click();
    await button(page, "Stop").click();
    await page.getByText("Stopped before there were any figures.").waitFor();
    await expect.poll(() => page.workers().length, PATIENTLY).toBe(1);

    await tab(page, "Extra seats").click();
    await panel(page).getByText("Method:").click();
    await page.getByRole("radio", { name: /^Best result/ }).check();
    await button(page, "Find the schools").click();
    await button(page, "Stop").click();
    await panel(page).getByText("Stopped before there were any figures.").waitFor();

    await tab(page, "Methods side by side").click();
    await button(page, "Run the simulation").click();
    await panel(page).getByRole("heading", { name: "By level" }).waitFor();
  });

  test.skipIf(!existsSync(AMSTERDAM))(
    "Amsterdam's published counts give the command's figures",
    async () => {
      const space = workspace();
      const [demand, levels] = ["demand.csv", "levels.csv"].map((name) => join(AMSTERDAM, name));
      const page = await openView();
      await source(page, "A demand table");
      await table(page, "Levels table").setInputFiles(levels);
      await table(page, "Demand table").setInputFiles(demand);
      await fill(page, { Runs: 3 });
      await conduct(page);
      expect(await downloaded(page, space)).toEqual(
        space.json([
          "simulate",
          "--demand",
          demand,
          "--levels",
          levels,
          "--runs",
          "3",
          "--seed",
          "1",
        ]),
      );
    },
  );
});

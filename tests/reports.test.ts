import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { executablePath, expectAccessible, serve, useBrowser } from "./support/browser.js";
import { TOWN, workspace } from "./support/command.js";
import { sampleReports } from "./support/sample-reports.js";

/** A4, less the report's margins. */
const PRINTED_WIDTH = 672;

/** Runs in the page. */
function layoutFaults() {
  const boxes = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const parent = node.parentElement;
    if (!node.data.trim() || getComputedStyle(parent).visibility === "hidden") continue;
    const range = document.createRange();
    range.selectNode(node);
    const scroller = parent.closest(".scroll");
    const scrolls = scroller && getComputedStyle(scroller).overflowX === "auto";
    for (const box of range.getClientRects())
      if (box.width > 0)
        boxes.push({
          node,
          box,
          scrolls,
          label: parent.closest("text, th, td"),
          frame: parent.closest("figure"),
        });
  }
  const faults = [];
  for (const [index, { node, box, scrolls, label, frame }] of boxes.entries()) {
    const { left, right } = (frame ?? document.body).getBoundingClientRect();
    if (!scrolls && (box.left < left - 1 || box.right > right + 1))
      faults.push(`"${node.data}" sticks out`);
    for (const other of boxes.slice(0, index)) {
      // Cells and the numbers on an axis need a gap between them. Lines of text have some slack above and below.
      const gap = label && other.label && label !== other.label ? 3 : -0.5;
      const across = Math.min(box.right, other.box.right) - Math.max(box.left, other.box.left);
      const down = Math.min(box.bottom, other.box.bottom) - Math.max(box.top, other.box.top);
      if (other.node !== node && across > -gap && down > 4)
        faults.push(`"${node.data}" meets "${other.node.data}"`);
    }
  }
  for (const axis of document.querySelectorAll(".axis, .lines > svg")) {
    const shown = boxes
      .filter(({ label }) => label?.matches("text") && axis.contains(label))
      .map(({ node }) => node.data);
    if (shown.length < 2 || new Set(shown).size < shown.length) faults.push(`an axis has ${shown}`);
    if (axis.getBoundingClientRect().width < 80)
      faults.push(`the axis to ${shown.at(-1)} is cramped`);
  }
  return faults;
}

describe.skipIf(!executablePath)("in a browser", async () => {
  const open = useBrowser();
  const reports = await sampleReports();
  const cases = Object.keys(reports).flatMap((name) => [
    [name, "en"],
    [name, "nl"],
  ]);

  test.each(cases)(
    "no labels collide in the report of a(n) %s in %s, on screen or on paper",
    async (name, language) => {
      const page = await open(`${await serve({ "/r.html": reports[name](language) })}/r.html`);
      for (const [media, width] of [
        ...[320, 360, 414, 540, 768, 1280].map((width) => ["screen", width]),
        ["print", PRINTED_WIDTH],
      ]) {
        await page.emulateMedia({ media });
        await page.setViewportSize({ width, height: 800 });
        expect.soft([media, width, ...(await page.evaluate(layoutFaults))]).toEqual([media, width]);
      }
    },
  );

  test.each(["allocation under rules", "comparison", "simulation"])(
    "the Dutch report of a(n) %s is accessible",
    async (name) => {
      await expectAccessible(
        await open(`${await serve({ "/r.html": reports[name]("nl") })}/r.html`),
      );
    },
  );
});

test("--lang gives Dutch reports, and leaves the terminal's tables English", () => {
  const { run, read } = workspace();
  for (const command of ["compare --draws 2", "simulate --runs 2 --threads 1"]) {
    const line = `${command} ${TOWN} --seed 1 --methods rsd,optimal --report`;
    const [usual, dutch] = [run(`${line} en.html`), run(`${line} nl.html --lang nl`)];
    expect([dutch.status, dutch.stdout]).toEqual([0, usual.stdout]);
    expect(read("en.html")).toContain('<html lang="en">');
    expect(read("nl.html")).toMatch(/<html lang="nl">[\s\S]*Gemiddelde voorkeur/);
  }
});

test("--lang gives a Dutch explanation, as text and as JSON", () => {
  const { run, json, write } = workspace();
  write("schools.csv", "school,capacity\nOost,1\nWest,1\n");
  write("students.csv", "student,choice1,choice2,lottery\na,Oost,West,1\nb,Oost,West,2\n");
  const line = `explain ${TOWN} --student b --method da-stb --seed 1`;
  const reason =
    "De laatste plaats ging naar een leerling met lotnummer 1; deze leerling heeft lotnummer 2.";
  expect(run(`${line} --lang nl`).stdout).toBe(
    `Leerling b is geplaatst op West, de 2e voorkeur (methode da-stb, startcode 1).\n\nWaarom niet de 1e voorkeur, Oost?\n  ${reason}\n`,
  );
  expect(json(`${line} --lang nl`).refusals[0].reason).toBe(reason);
  expect(run(`${line} --lang en`).stdout).toBe(run(line).stdout);
});

test.each([
  `compare ${TOWN}`,
  `simulate ${TOWN}`,
  "simulate --preset paper",
  `explain ${TOWN} --student a`,
])("%s refuses a language that it lacks", (line) => {
  expect(workspace().run(`${line} --lang de`)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining('--lang: It is "de". Use en or nl.'),
  });
});

test("the command loads the Dutch catalogues only when it writes Dutch", () => {
  const languagesLoaded = (flags) => {
    const { shell, read, path } = workspace();
    // Node's coverage names every script that it has loaded.
    expect(shell(`NODE_V8_COVERAGE=loaded schoolmatch allocate ${TOWN} ${flags}`).status).toBe(0);
    const code = readdirSync(path("loaded"))
      .flatMap((name) => JSON.parse(read(`loaded/${name}`)).result)
      .filter(({ url }) => url.startsWith("file:"))
      .map(({ url }) => readFileSync(new URL(url), "utf8"))
      .join("");
    return ["It has no visible sheet", "geen zichtbaar werkblad"].map((text) =>
      code.includes(text),
    );
  };
  expect(languagesLoaded("--out allocation.csv")).toEqual([true, false]);
  expect(languagesLoaded("--report report.html --lang nl")).toEqual([true, true]);
});

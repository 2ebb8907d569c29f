import { describe, expect, test } from "vitest";
import { goldenChecksums } from "./stored/checksums.js";
import { figuresIn } from "./stored/report-figures.js";
import { Build, CHECKOUT } from "./support/build.js";
import { filesIn, inScratchFolder, linesOf, readJson, readText } from "./support/folders.js";
import { RELEASES, recordOf } from "./support/releases.js";

const today = new Build(CHECKOUT);
const library = await today.library();

describe.each(RELEASES)("what release %s stored", (version) => {
  const { stored, sums } = recordOf(version);
  const files = filesIn(stored);

  test("is still there, byte for byte", () => {
    const present = new Set(goldenChecksums());
    expect(linesOf(readText(sums)).filter((line) => !present.has(line))).toEqual([]);
  });

  test.concurrent.each(files.filter((file) => file.startsWith("receipts/")))(
    "%s matches",
    async (file) => {
      const { status, stdout, stderr } = await today.run(`verify ${file} --json`, stored);
      expect(status, stdout + stderr).toBe(0);
      expect(JSON.parse(stdout)).toMatchObject({ verdict: "matches", findings: [] });
    },
  );

  test.concurrent.each(files.filter((file) => file.endsWith(".jsonl")))(
    "%s resumes to the release's figures and warnings",
    async (file) => {
      const { command, resumed } = readJson(stored, file.replace(".jsonl", ".resumed.json"));
      const before = readText(stored, file);
      const storedRuns = linesOf(before).length - 1;
      await inScratchFolder(stored, async (folder) => {
        // With no run left to do, the file is the only source of the methods' warnings.
        const reopened = JSON.parse(await today.print(`${command} --runs ${storedRuns}`, folder));
        expect(reopened).toMatchObject({ runs: storedRuns, warnings: resumed.warnings });

        const { stdout, stderr } = await today.run(`${command} --runs ${resumed.runs}`, folder);
        expect(stderr).toContain(`Resuming after run ${storedRuns}`);
        expect(JSON.parse(stdout)).toMatchObject(resumed);
        expect(readText(folder, file).slice(0, before.length)).toBe(before);
      });
    },
  );

  const input = readJson(stored, "input.json");

  test.each([
    ["result", (value) => library.allocationReport(input, value)],
    ["comparison", (value) => library.comparisonReport(input, value)],
    ["sweep", (value) => library.comparisonReport(input, value)],
    ["simulation", (value) => library.simulationReport(value)],
  ])("a %s gives a report with the release's figures", (name, report) => {
    const { value, figures } = readJson(stored, `results/${name}.json`);
    const html = report(value);
    expect(figuresIn(html)).toEqual(expect.arrayContaining(figures));
    expect(html).not.toMatch(/NaN|undefined|\[object/);
  });

  test.each([
    ["result", async (value) => Buffer.from(await library.writeAllocation(input, value))],
    ["comparison", (value) => library.comparisonCsv(value)],
    ["sweep", (value) => library.comparisonCsv(value)],
  ])("a %s gives the release's CSV, perhaps with more columns", async (name, write) => {
    const { value, csv } = readJson(stored, `results/${name}.json`);
    const released = cellsOf(csv);
    const written = cellsOf(String(await write(value)));
    expect(written.map((row) => row.slice(0, released[0].length))).toEqual(released);
  });
});

test.concurrent.each(
  filesIn(`${CHECKOUT}/packages/engine/test/golden`).filter((file) =>
    file.endsWith(".receipt.json"),
  ),
)("the engine's golden %s matches", async (file) => {
  const own = /^rules\/[a-z]+/.exec(file)?.[0];
  const input = own ? `--input ${own}.json` : "--schools schools.csv --students students.csv";
  const line = `verify ${file} ${input} --json`;
  const verdict = JSON.parse(await today.print(line, `${CHECKOUT}/packages/engine/test/golden`));
  expect(verdict).toMatchObject({ verdict: "matches", findings: [] });
});

function cellsOf(csv: string): string[][] {
  return linesOf(csv).map((line) => line.split(","));
}

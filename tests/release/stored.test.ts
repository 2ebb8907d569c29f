import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import * as library from "../../packages/engine/dist/formats.js";
import { CHECKOUT, GOLDEN, jsonOf } from "./support/build.js";
import { filesIn, inScratchFolder, linesOf, readJson, readText } from "./support/folders.js";
import { figuresIn } from "./support/report-figures.js";

const FIRST = join(GOLDEN, "release-0.1.0/stored");
const SECOND = join(GOLDEN, "release-0.2.0/town");

test.each(["0.1.0", "0.2.0"])("what release %s stored is still there, byte for byte", (version) => {
  const sums = linesOf(readText(GOLDEN, `release-${version}/SHA256SUMS`));
  const changed = sums.filter((line) => {
    const [sum, path] = line.split("  ");
    return (
      createHash("sha256")
        .update(readFileSync(join(CHECKOUT, path)))
        .digest("hex") !== sum
    );
  });
  expect([sums.length > 0, changed]).toEqual([true, []]);
});

describe.concurrent("stored runs", () => {
  const ofFirst = (name) => {
    const { command, resumed } = readJson(FIRST, `runs/${name}.resumed.json`);
    return [name, FIRST, `runs/${name}.jsonl`, command.replace(" --json", ""), resumed];
  };
  const ofSecond = (name, flags) => [
    name,
    SECOND,
    `${name}.jsonl`,
    `simulate ${flags} --out ${name}.jsonl`,
    readJson(SECOND, `${name}.4-runs.json`),
  ];
  const corrected = (name, flags) => [
    name,
    join(GOLDEN, "corrected", name),
    "runs.jsonl",
    `simulate ${flags} --out runs.jsonl`,
  ];
  const superseded = [
    ofFirst("ttc-genetic"),
    // It ran `optimal` on an input with priority.
    ofFirst("ignored-columns"),
    corrected(
      "ttc-padding",
      "--schools schools.csv --students levels.csv --priorities priorities.csv --methods ttc",
    ),
    corrected(
      "some-lengths",
      "--scale 0.1 --extra-seats 20 --methods amsterdam --complete-list havo=5",
    ),
    ofSecond("friends", "--schools two-seats.csv --students four-friends.csv --methods genetic"),
  ];
  const current = [
    ...filesIn(join(FIRST, "runs"))
      .filter(
        (file) => file.endsWith(".jsonl") && !superseded.some(([name]) => file === `${name}.jsonl`),
      )
      .map((file) => ofFirst(file.replace(".jsonl", ""))),
    ofSecond("lotteries", "--schools schools.csv --students students.csv --methods da-stb,ttc"),
  ];

  test.each(current)("of %s go on to their release's figures", (_, source, file, command, then) =>
    inScratchFolder(source, async (folder) => {
      const { runs, results, differences } = then;
      expect(await jsonOf(`${command} --runs 4`, folder)).toMatchObject({
        runs,
        results,
        differences,
      });
      expect(readText(folder, file).startsWith(readText(source, file))).toBe(true);
      expect(linesOf(readText(folder, file))).toHaveLength(1 + 4);
    }),
  );

  test.each(superseded)(
    "of %s are reported, and no new ones are added",
    (_, source, file, command) =>
      inScratchFolder(source, async (folder) => {
        const { runs, results, warnings } = await jsonOf(`${command} --runs 4`, folder);
        expect(readText(folder, file)).toBe(readText(source, file));
        const stored = linesOf(readText(source, file))
          .slice(1)
          .map((line) => JSON.parse(line));
        const unplaced = stored.map((run) => run.results[0].unplaced);
        expect([runs, results[0].measures.unplaced.mean]).toEqual([
          2,
          (unplaced[0] + unplaced[1]) / 2,
        ]);
        expect(warnings).toContainEqual(expect.stringContaining("No runs were added"));
      }),
  );
});

describe("as release 0.1.0 stored it,", () => {
  const input = readJson(FIRST, "input.json");

  test.each([
    ["result", (value) => library.allocationReport(input, value)],
    ["comparison", (value) => library.comparisonReport(input, value)],
    ["sweep", (value) => library.comparisonReport(input, value)],
    ["simulation", (value) => library.simulationReport(value)],
  ])("a %s gives a report with the release's figures", (name, report) => {
    const { value, figures } = readJson(FIRST, `results/${name}.json`);
    const html = report(value);
    expect(figuresIn(html)).toEqual(expect.arrayContaining(figures));
    expect(html).not.toMatch(/NaN|undefined|\[object/);
  });

  test.each([
    ["result", async (value) => Buffer.from(await library.writeAllocation(input, value))],
    ["comparison", (value) => library.comparisonCsv(value)],
    ["sweep", (value) => library.comparisonCsv(value)],
  ])("a %s gives the release's CSV, perhaps with more columns", async (name, write) => {
    const { value, csv } = readJson(FIRST, `results/${name}.json`);
    const released = cellsOf(csv);
    const written = cellsOf(String(await write(value)));
    expect(written.map((row) => row.slice(0, released[0].length))).toEqual(released);
  });

  test("a result of a superseded method gives a letter for each student, with the stored school", async () => {
    const { value } = readJson(FIRST, "results/result.json");
    for (const { student, school } of value.allocation.filter((_, row) => row % 20 === 0)) {
      const letter = await library.writeLetters(input, value, { students: [student] });
      expect(Buffer.from(letter).toString()).toContain(school ?? "no place");
    }
  });
});

function cellsOf(csv: string): string[][] {
  return linesOf(csv).map((line) => line.split(","));
}

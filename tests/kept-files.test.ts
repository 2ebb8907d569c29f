import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, watch } from "node:fs";
import { describe, expect, test } from "vitest";
import { PATIENTLY, TOWN, workspace } from "./support/command.js";

const DRAW = `allocate ${TOWN} --method da-stb`;
const PUBLISH = "--out allocation.csv --receipt receipt.json";

/** A workspace with a published draw, and a check that a command is refused and changes nothing. */
function published() {
  const space = workspace();
  expect(space.run(`${DRAW} --seed 1 ${PUBLISH}`).status).toBe(0);
  const contents = () => readdirSync(space.path(".")).map((name) => [name, space.read(name)]);
  const expectKept = (line: string, cause: RegExp) => {
    const before = contents();
    const { status, stderr } = space.run(line);
    expect([status, stderr.replace(/\s+/g, " ")]).toEqual([2, expect.stringMatching(cause)]);
    expect(stderr).toContain("--overwrite");
    expect(contents()).toEqual(before);
    expect(space.run(`${line} --overwrite`).status).toBe(0);
    expect(contents()).not.toEqual(before);
  };
  return { ...space, expectKept };
}

describe("without --overwrite", () => {
  test.each([
    [`${DRAW} ${PUBLISH}`, /allocation.csv exists already.*receipt.json exists already/],
    [
      `${DRAW} --out new.csv --letters allocation.csv.html --receipt receipt.json`,
      /without --seed/,
    ],
    [`${DRAW} --seed 2 --out new.csv --receipt receipt.json`, /receipt of .* the seed 1/],
    [`${DRAW} --seed 2 --out receipt.json`, /receipt of .* the seed 1/],
    [`${DRAW} --seed 2 --out allocation.csv`, /earlier allocation.*Its receipt is receipt.json/],
    [`allocate ${TOWN} --method boston --seed 1 ${PUBLISH}`, /the method da-stb/],
    [`compare ${TOWN} --methods rsd --draws 2 --out allocation.csv`, /without --seed/],
    [`compare ${TOWN} --methods rsd --draws 2 --seed 1 --out receipt.json`, /receipt of/],
    [`simulate ${TOWN} --methods rsd --runs 2 --report allocation.csv`, /without --seed/],
    [`seats ${TOWN} --extra 1 --draws 2 --runs 2 --out allocation.csv`, /without --seed/],
    ["generate --preset paper --seed 1 --out .", /schools.csv exists.*students.csv exists/],
  ])("%s replaces nothing", (line, cause) => {
    published().expectKept(line, cause);
  });

  test("the same seed does not replace the receipt of other input", () => {
    const { read, write, expectKept } = published();
    write("students.csv", read("students.csv").trimEnd().split("\n").slice(0, -1).join("\n"));
    expectKept(`${DRAW} --seed 1 ${PUBLISH}`, /made from other input/);
  });

  test("the same seed and input do not replace a draw to which options gave another result", () => {
    const { run, write, expectKept } = published();
    write("schools.csv", "school,capacity\nNorth,1\nSouth,1\n");
    write("students.csv", "student,choice1\na,North\nb,North\n");
    const line = `${DRAW} --seed 1 --receipt small.json`;
    expect(run(line).status).toBe(0);
    expectKept(`${line} --place-rest`, /had another result/);
  });

  test.each(["xlsx", "json"])("a published .%s allocation is recognised too", (ending) => {
    const { run, expectKept } = published();
    run(`${DRAW} --seed 1 --out allocation.${ending}`);
    expectKept(`${DRAW} --seed 2 --out allocation.${ending}`, /Its receipt is receipt.json/);
  });

  test("what can be made again is replaced", () => {
    const { run, write } = published();
    write("empty.csv", "");
    const lines = [
      `${DRAW} --seed 1 ${PUBLISH} --carry`,
      `${DRAW} --seed 3 --out empty.csv`,
      `${DRAW} --seed 2 --out empty.csv`,
      ...Array(2).fill("generate --preset paper --seed 1 --out city"),
      ...Array(2).fill(`simulate ${TOWN} --methods rsd --runs 2 --out runs.jsonl --report r.html`),
    ];
    expect(lines.filter((line) => run(line).status !== 0)).toEqual([]);
  });
});

describe.each(["SIGINT", "SIGTERM", "SIGHUP"] as const)("%s leaves no temporary file", (signal) => {
  const hidden = (folder: string) => readdirSync(folder).filter((name) => name.startsWith("."));

  test("while files are written", async () => {
    const { start, write, path } = workspace();
    const rows = Array.from({ length: 200 }, (_, id) => `s${id},North,${"x".repeat(20_000)}`);
    write("schools.csv", "school,capacity\nNorth,200\n");
    write("students.csv", `student,choice1,remark\n${rows.join("\n")}\n`);
    const { child, ended } = start(`${DRAW} --carry ${PUBLISH} --report report.html`);
    const watcher = watch(path("."), () => child.kill(signal));
    await ended;
    watcher.close();
    expect(child.killed).toBe(true);
    expect(hidden(path("."))).toEqual([]);
    expect(existsSync(path("allocation.csv"))).toBe(existsSync(path("receipt.json")));
  });

  test.skipIf(process.platform === "win32")("while a pipe waits for its reader", async () => {
    const { start, path } = workspace();
    spawnSync("mkfifo", [path("first"), path("second")]);
    const { child, ended } = start(`${DRAW} --out allocation.csv --report first --receipt second`);
    spawnSync("cat", [path("first")], { timeout: PATIENTLY.timeout });
    child.kill(signal);
    await ended;
    expect(child.signalCode).toBe(signal);
    expect(hidden(path("."))).toEqual([]);
  });
});

import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { COMMAND, TOWN, workspace } from "./support/command.js";

const ALLOCATE = `allocate ${TOWN} --seed 1 --out -`;
/** Prints each chunk as it is loaded, and what became of its bytecode. */
const SPY = `
const vm = require("node:vm");
vm.Script = class extends vm.Script {
  constructor(source, options) {
    super(source, options);
    console.error(this.cachedDataRejected === false ? "taken" : "compiled", options.filename);
  }
};`;

function copyOfCommand() {
  const { path, write, read } = workspace();
  cpSync(dirname(COMMAND), path("dist"), { recursive: true });
  write("spy.cjs", SPY);
  const run = (line) =>
    spawnSync(process.execPath, ["-r", "./spy.cjs", "dist/schoolmatch.js", ...line.split(" ")], {
      cwd: path("."),
      encoding: "utf8",
    });
  const bytecode = readdirSync(path("dist")).find((name) => name.startsWith("compiled-"));
  return { run, write, read, bytecode: path(`dist/${bytecode}`) };
}

test("allocate loads no other command, and gives the same with its bytecode as without", () => {
  const { run, bytecode } = copyOfCommand();
  const quick = run(ALLOCATE);
  expect(quick.stdout).toContain("student,school,rank");
  expect(quick.stderr).toMatch(/^taken .*allocate-/m);
  expect(quick.stderr).not.toMatch(/^compiled |^taken .*\/(simulate|update|worded)-/m);
  rmSync(bytecode, { recursive: true });
  const slow = run(ALLOCATE);
  expect(slow.stderr).not.toMatch(/^taken /m);
  expect(slow.stdout).toBe(quick.stdout);
});

test("a chunk that was changed after the build runs as it now is, also at the same length", () => {
  const { run, write, read } = copyOfCommand();
  write("dist/main.js", read("dist/main.js").replace("Assigns students", "Assigns children"));
  expect(run("--help").stdout).toContain("Assigns children");
});

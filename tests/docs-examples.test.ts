// The commands and the code in the README and the manual run as they are printed, page by page and in order.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, workspace } from "./support/command.js";

const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)];

/** These wait for a browser or a queue's server, and have tests of their own. */
const NEEDS_MORE = /^schoolmatch (serve|worker)|--queue/;

/** A study of a whole city takes up to half a minute. A later flag overrules an earlier one. */
const SMALLER = {
  generate: "--scale 0.1",
  compare: "--draws 2",
  simulate: "--runs 2 --scale 0.1",
  chances: "--runs 20",
  strategy: "--samples 5 --draws 1 --scale 0.1",
  seats: "--extra 5 --draws 5 --runs 5",
};

/** What the fragments in JavaScript take as given. */
const GIVEN = `
import { readFileSync as bytesOf } from "node:fs";
const readTown = async (students) => {
  const { readInput } = await import("schoolmatch/formats");
  const file = (name) => ({ name, bytes: bytesOf(name) });
  return (await readInput({ schools: file("schools.csv"), students: file(students) })).input;
};
globalThis.input = await readTown("students.csv");
globalThis.today = await readTown("today.csv");
globalThis.result = await (await import("schoolmatch")).allocate(input, { seed: 1 });
`;

function blocksIn(page, language) {
  const blocks = readFileSync(join(ROOT, page), "utf8").matchAll(/^```(\w+)\n([\s\S]*?)^```/gm);
  return [...blocks].filter(([, own]) => own === language).map(([, , code]) => code);
}

function commandsIn(page) {
  return blocksIn(page, "sh")
    .flatMap((block) => block.replaceAll("\\\n", "").split("\n"))
    .map((line) => line.replace(/\s+#.*/, ""))
    .filter((line) => line.startsWith("schoolmatch ") && !NEEDS_MORE.test(line));
}

/** The small town, and the same after one student has withdrawn. */
function readersFolder() {
  const folder = workspace();
  folder.write("today.csv", folder.read("students.csv").replace(/^001,.*\n/m, ""));
  symlinkSync(join(ROOT, "examples"), folder.path("examples"));
  mkdirSync(folder.path("node_modules"));
  symlinkSync(ROOT, folder.path("node_modules/schoolmatch"));
  return folder;
}

const withCommands = PAGES.filter((page) => commandsIn(page).length > 0);
const programs = PAGES.flatMap((page) =>
  ["ts", "js"].flatMap((language) =>
    blocksIn(page, language).map((code) => [page, language, code]),
  ),
);

test("the README has a command and a program", () => {
  expect([withCommands[0], programs[0][0]]).toEqual(["README.md", "README.md"]);
});

test.each(withCommands)("the commands in %s succeed", (page) => {
  const { shell } = readersFolder();
  for (const line of commandsIn(page)) {
    const { status, stderr } = shell(`${line} ${SMALLER[line.split(" ")[1]] ?? ""}`);
    expect(status, `${line}\n${stderr}`).toBe(0);
  }
});

test.each(programs)("a program in %s, in %s, runs", (_, language, code) => {
  const { path, write } = readersFolder();
  const expectSuccess = (program, args) => {
    const { status, stdout, stderr } = spawnSync(program, args, {
      cwd: path(""),
      encoding: "utf8",
    });
    expect(status, stdout + stderr).toBe(0);
  };
  if (language === "js") write("example.mjs", GIVEN + code);
  else {
    write("example.mts", code);
    const nodeTypes = join(ROOT, "packages/cli/node_modules/@types");
    const flags = `--strict --module nodenext --target es2022 --types node --typeRoots ${nodeTypes}`;
    expectSuccess(join(ROOT, "tests/node_modules/.bin/tsc"), [...flags.split(" "), "example.mts"]);
  }
  expectSuccess(process.execPath, ["example.mjs"]);
});

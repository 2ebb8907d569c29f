import { spawn, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const COMMAND = join(ROOT, "packages/cli/dist/schoolmatch.js");
export const TOWN = "--schools schools.csv --students students.csv";

/** The command needs no certificates, and loading them doubles the time that Node takes to start. */
const { NODE_EXTRA_CA_CERTS: _, ...ENV } = process.env;

const words = (args) => (Array.isArray(args) ? args : args.split(" "));

const READING = /^read: .*\n/gm;

/** Every run says how it read its files. Those lines go to `reading`, and `stderr` keeps the rest. */
function apart(result) {
  const reading = result.stderr.match(READING)?.join("") ?? "";
  return { ...result, reading, stderr: result.stderr.replace(READING, "") };
}

/** A folder of its own for one test, with an example's files in it. */
export function workspace(example = "small-town") {
  const folder = mkdtempSync(join(tmpdir(), "schoolmatch-"));
  cpSync(join(ROOT, "examples", example), folder, { recursive: true });
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const options = { cwd: folder, env: ENV, encoding: "utf8", maxBuffer: 2 ** 28 };
  const run = (args) => apart(spawnSync(process.execPath, [COMMAND, ...words(args)], options));
  return {
    path: (name) => join(folder, name),
    read: (name) => readFileSync(join(folder, name), "utf8"),
    write: (name, content) => writeFileSync(join(folder, name), content),
    run,
    json: (args) => JSON.parse(run([...words(args), "--json"]).stdout),
    /** For pipes and limits. `schoolmatch` stands for the command. */
    shell: (line) =>
      apart(
        spawnSync(
          "bash",
          ["-c", line.replaceAll("schoolmatch", `"${process.execPath}" "${COMMAND}"`)],
          options,
        ),
      ),
    start: (args, variables = {}, command = COMMAND) =>
      watch(
        spawn(process.execPath, [command, ...words(args)], {
          cwd: folder,
          env: { ...ENV, ...variables },
        }),
      ),
  };
}

/** Gathers a process's output, and ends it with the test. */
export function watch(child) {
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) {
    child[stream].on("data", (data) => {
      output[stream] += data;
    });
  }
  const ended = new Promise((resolve) =>
    child.on("close", (status) => resolve({ status, ...output })),
  );
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await ended;
  });
  return { child, output, ended };
}

/** The path of a program, or undefined. In CI it must be there. */
export function findProgram(...names) {
  const path = names
    .map((name) => spawnSync("which", [name], { encoding: "utf8" }).stdout?.trim())
    .find(Boolean);
  if (!path && process.env.SCHOOLMATCH_ALL_TESTS)
    throw new Error(`${names[0]} is needed but not installed.`);
  if (!path) console.warn(`Skipping the tests that need ${names[0]}, which is not installed.`);
  return path;
}

export const PATIENTLY = { timeout: 60_000, interval: 20 };

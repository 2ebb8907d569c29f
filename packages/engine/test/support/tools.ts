import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const ENGINE = fileURLToPath(new URL("../..", import.meta.url));
export const ROOT = join(ENGINE, "../..");

/** The engine's source, by path. */
export function sourceFiles() {
  const names = readdirSync(join(ENGINE, "src"), { recursive: true });
  return names
    .filter((name) => name.endsWith(".ts"))
    .map((name) => [name.replaceAll("\\", "/"), readFileSync(join(ENGINE, "src", name), "utf8")]);
}

/** A folder with these files, for one test. */
export function scratch(files) {
  const folder = mkdtempSync(join(tmpdir(), "schoolmatch-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** What a tool's Node script prints. */
export function runTool(script, args, cwd) {
  const options = { cwd, encoding: "utf8", maxBuffer: 2 ** 28 };
  return spawnSync(process.execPath, [script, ...args], options).stdout;
}

import { execFile } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const CHECKOUT = fileURLToPath(new URL("../../..", import.meta.url));
export const GOLDEN = join(CHECKOUT, "tests/golden");
const COMMAND = join(CHECKOUT, "packages/cli/dist/schoolmatch.js");

/**
 * Runs the built command without blocking, so that tests can run side by side.
 * @param {string} line The arguments, with a space between each two.
 * @param {string} cwd
 * @returns {Promise<{ status: unknown, stdout: string, stderr: string }>}
 */
export function schoolmatch(line, cwd) {
  return new Promise((done) =>
    execFile(process.execPath, [COMMAND, ...line.split(" ")], { cwd }, (error, stdout, stderr) =>
      done({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    ),
  );
}

/**
 * What a command that must succeed prints with `--json`.
 * @param {string} line
 * @param {string} cwd
 * @returns {Promise<any>}
 */
export async function jsonOf(line, cwd) {
  const { status, stdout, stderr } = await schoolmatch(`${line} --json`, cwd);
  if (status !== 0) throw new Error(`schoolmatch ${line} ended with ${status}:\n${stderr}`);
  return JSON.parse(stdout);
}

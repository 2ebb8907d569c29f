import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

/** @typedef {{ status: number | string, stdout: string, stderr: string }} Output */
/**
 * The exports of both entry points. They are untyped, since they may come from any revision.
 * @typedef {Record<string, any>} Library
 */

export const CHECKOUT = fileURLToPath(new URL("../../..", import.meta.url));
const LONGEST_COMMAND_MS = 100_000;

/** A built checkout, reached only through what its package.json offers. */
export class Build {
  /** @type {Library | undefined} */
  #library;

  /** @param {string} folder */
  constructor(folder) {
    this.folder = resolve(folder);
    this.manifest = JSON.parse(readFileSync(join(this.folder, "package.json"), "utf8"));
    this.command = join(this.folder, this.manifest.bin.schoolmatch);
  }

  /**
   * @param {string} subpath A key of `exports`.
   * @param {"default" | "types"} condition
   * @returns {string}
   */
  entry(subpath, condition = "default") {
    return join(this.folder, this.manifest.exports[subpath][condition]);
  }

  /**
   * @param {string} subpath
   * @returns {Promise<Library>}
   */
  import(subpath) {
    return import(pathToFileURL(this.entry(subpath)).href);
  }

  /** @returns {Promise<Library>} */
  async library() {
    this.#library ??= { ...(await this.import(".")), ...(await this.import("./formats")) };
    return this.#library;
  }

  /**
   * @param {string} line The arguments. One that holds a space goes in single quotes.
   * @param {string} cwd
   * @param {readonly string[]} nodeFlags
   * @returns {Promise<Output>}
   */
  run(line, cwd = this.folder, nodeFlags = []) {
    const args = [...line.matchAll(/'([^']*)'|\S+/g)].map(([word, quoted]) => quoted ?? word);
    const options = { cwd, maxBuffer: 2 ** 28, timeout: LONGEST_COMMAND_MS };
    return new Promise((done) =>
      execFile(
        process.execPath,
        [...nodeFlags, this.command, ...args],
        options,
        (error, stdout, stderr) =>
          done({ status: error ? (error.code ?? `${error.signal}`) : 0, stdout, stderr }),
      ),
    );
  }

  /**
   * The standard output of a command that must succeed.
   * @param {string} line
   * @param {string} [cwd]
   * @returns {Promise<string>}
   */
  async print(line, cwd) {
    const { status, stdout, stderr } = await this.run(line, cwd);
    if (status !== 0) throw new Error(`schoolmatch ${line} ended with ${status}:\n${stderr}`);
    return stdout;
  }
}

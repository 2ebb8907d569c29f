import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { Build, CHECKOUT } from "../support/build.js";
import { inScratchFolder } from "../support/folders.js";

/**
 * Does some work with a built folder, or with a revision that is built in a temporary clone.
 * @template Value
 * @param {string} folderOrRevision
 * @param {string} userFolder
 * @param {(baseline: Build) => Promise<Value>} work
 * @returns {Promise<Value>}
 */
export async function withBaseline(folderOrRevision, userFolder, work) {
  const folder = resolve(userFolder, folderOrRevision);
  if (existsSync(join(folder, "package.json"))) return work(requireBuilt(folder));

  // Resolved here, since a clone has other names for the branches.
  const commit = git(CHECKOUT, "rev-parse", "--verify", `${folderOrRevision}^{commit}`);
  console.error(`Building ${folderOrRevision} in a temporary clone.`);
  return inScratchFolder(undefined, (clone) => {
    git(clone, "clone", "--quiet", "--shared", "--no-checkout", CHECKOUT, ".");
    git(clone, "checkout", "--quiet", "--detach", commit);
    execFileSync("npm", ["run", "build"], { cwd: clone, stdio: "pipe" });
    return work(requireBuilt(clone));
  });
}

/** @type {(folder: string) => Build} */
function requireBuilt(folder) {
  const build = new Build(folder);
  if (!existsSync(build.command))
    throw new Error(`${folder} is not built. Run npm run build there.`);
  return build;
}

/** @type {(cwd: string, ...args: string[]) => string} */
function git(cwd, ...args) {
  return execFileSync("git", args, { cwd, encoding: "utf8", stdio: "pipe" }).trim();
}

import { existsSync } from "node:fs";
import { join } from "node:path";

/**
 * The package's entry points, what they export at run time, and the methods.
 * @param {import("../support/build.js").Build} build
 * @returns {Promise<string[]>}
 */
export async function probePackage(build) {
  const { name, type, bin, exports, types, files } = build.manifest;
  /** @type {(path: string) => boolean} */
  const ships = (path) =>
    existsSync(join(build.folder, path)) &&
    ["package.json", ...files].some((shipped) => `${join(path)}/`.startsWith(`${shipped}/`));
  const targets = [
    ["types", types],
    ...Object.entries(bin).map(([command, path]) => [`bin ${command}`, path]),
    ...Object.entries(exports).flatMap(([subpath, target]) =>
      Object.entries(typeof target === "string" ? { default: target } : target).map(
        ([condition, path]) => [`exports ${subpath} ${condition}`, path],
      ),
    ),
  ];
  const facts = [`name ${name}`, `type ${type}`];
  for (const [label, path] of targets) if (path && ships(path)) facts.push(`${label} ships`);
  for (const subpath of [".", "./formats"]) {
    for (const [key, value] of Object.entries(await build.import(subpath)))
      facts.push(`${join(name, subpath)} exports ${key}: ${typeof value}`);
  }
  for (const method of (await build.library()).methods) facts.push(`method ${method.name}`);
  return facts;
}

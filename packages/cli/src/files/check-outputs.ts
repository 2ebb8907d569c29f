import { accessSync, constants, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { InputProblem } from "@schoolmatch/engine";
import type { CommandFault } from "../problems.js";
import { commandProblem } from "../problems.js";
import { describeSystemError } from "./system-error.js";

export const STANDARD_OUTPUT = "-";

/** Paths by the name of their option. */
export type Paths = Readonly<Record<string, string | undefined>>;

/** Finds, before any work is done, the outputs that cannot be written or would destroy something. */
export function checkOutputs(
  outputs: Paths,
  inputs: readonly (string | undefined)[],
): InputProblem[] {
  const inputFiles = new Set(inputs.map((path) => path && identify(path)));
  const claimed = new Set<string>();
  return Object.entries(outputs).flatMap(([option, path]) => {
    if (path === undefined) return [];
    const identity = identify(path);
    const fault = (found: CommandFault): InputProblem[] => [commandProblem({ option, ...found })];
    if (path !== STANDARD_OUTPUT && isStream(path)) return [];
    if (inputFiles.has(identity)) return fault({ code: "output-over-input", params: { path } });
    if (claimed.has(identity)) return fault({ code: "output-twice", params: { path } });
    claimed.add(identity);
    const reason = path === STANDARD_OUTPUT ? undefined : whyUnwritable(path);
    return reason ? fault({ code: "unwritable", params: { path, reason } }) : [];
  });
}

/** A device or pipe, which can only be written to and not replaced. */
export function isStream(path: string): boolean {
  const stats = statOrNothing(path);
  return stats !== undefined && !stats.isFile() && !stats.isDirectory();
}

export function statOrNothing(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** The same for two paths to one file, also through links. */
function identify(path: string): string {
  try {
    const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
    return stats ? `${stats.dev}:${stats.ino}` : join(realpathSync(dirname(path)), basename(path));
  } catch {
    return path;
  }
}

function whyUnwritable(path: string): string | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (path === "" || stats?.isDirectory() || /[\\/]$/.test(path))
      return "it is not the name of a file";
    if (stats) accessSync(path, constants.W_OK);
    accessSync(`${dirname(path)}/`, constants.W_OK);
    return undefined;
  } catch (error) {
    return describeSystemError(error);
  }
}

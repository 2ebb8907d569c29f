import {
  accessSync,
  constants,
  fstatSync,
  readdirSync,
  realpathSync,
  statSync,
  writeSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import type { InputProblem } from "@schoolmatch/engine";
import { type CommandFault, commandProblem } from "../problems.js";
import { descriptorOf, isStream, orNothing, STANDARD_OUTPUT, statOrNothing } from "./paths.js";
import { describeSystemError } from "./system-error.js";

/** Paths by the name of their option. */
export type Paths = Readonly<Record<string, string | undefined>>;

/** Finds, before any work is done, the outputs that cannot be written or would destroy something. */
export function checkOutputs(
  outputs: Paths,
  inputs: readonly (string | undefined)[],
): InputProblem[] {
  const inputFiles = new Set(inputs.flatMap((path) => (path && identify(path)) || []));
  const earlier: string[] = [];
  return Object.entries(outputs).flatMap(([option, path]) => {
    if (path === undefined) return [];
    const identity = identify(path);
    const fault = (found: CommandFault): InputProblem[] => [commandProblem({ option, ...found })];
    if (identity !== undefined && inputFiles.has(identity))
      return fault({ code: "output-over-input", params: { path } });
    if (earlier.some((other) => collide(path, other)))
      return fault({ code: "output-twice", params: { path } });
    earlier.push(path);
    const reason = whyUnwritable(path);
    return reason ? fault({ code: "unwritable", params: { path, reason } }) : [];
  });
}

/** Two streams into one file follow each other, but a file that is replaced loses the other output. */
function collide(first: string, second: string): boolean {
  if (first === STANDARD_OUTPUT && second === STANDARD_OUTPUT) return true;
  return !(isStream(first) && isStream(second)) && identify(first) === identify(second);
}

/** The same for two paths to one file, also through links. Nothing for a device or pipe. */
function identify(path: string): string | undefined {
  try {
    const descriptor = descriptorOf(path);
    const stats =
      descriptor === undefined
        ? statSync(path, { bigint: true, throwIfNoEntry: false })
        : fstatSync(descriptor, { bigint: true });
    if (!stats) return join(realpathSync(dirname(path)), basename(path));
    return stats.isFile() || stats.isDirectory() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    return path;
  }
}

function whyUnwritable(path: string): string | undefined {
  try {
    const descriptor = descriptorOf(path);
    if (descriptor !== undefined && descriptor > 2 && !isOpenedByShell(descriptor))
      return describeSystemError({ code: "EBADF" });
    if (isStream(path)) return undefined;
    const stats = statSync(path, { throwIfNoEntry: false });
    if (path === "" || stats?.isDirectory() || /[\\/]$/.test(path))
      return "it is not the name of a file";
    if (stats) accessSync(path, constants.W_OK);
    accessSync(`${dirname(stats ? realpathSync(path) : path)}/`, constants.W_OK);
    return undefined;
  } catch (error) {
    return describeSystemError(error);
  }
}

/** A number that the shell did not open may be a pipe within Node, of which it also holds the other end. */
function isOpenedByShell(descriptor: number): boolean {
  const canWrite = (number: number): boolean => orNothing(() => writeSync(number, "")) === 0;
  if (!canWrite(descriptor)) return false;
  const stats = fstatSync(descriptor);
  const isOtherEnd = (other: string): boolean =>
    statOrNothing(`/dev/fd/${other}`)?.ino === stats.ino && !canWrite(Number(other));
  return !stats.isFIFO() || !readdirSync("/dev/fd").some(isOtherEnd);
}

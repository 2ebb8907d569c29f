// Where an output's path leads.
import { lstatSync, readlinkSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";

export const STANDARD_OUTPUT = "-";

/** As many as Linux follows. */
const MOST_LINKS = 40;
const DESCRIPTOR_PATH = /^\/(?:dev|proc\/(\d+)(?:\/task\/\d+)?)\/fd\/(\d+)$/;

/**
 * The path without links, whether or not a file is there yet. It stops at the name of a descriptor:
 * the file behind that is the shell's, which may have opened it to append.
 */
export function followLinks(path: string): string {
  let current = path;
  for (let links = 0; links <= MOST_LINKS; links++) {
    const folder = realpathSync.native(dirname(current));
    current = join(folder, basename(current));
    if (DESCRIPTOR_PATH.test(current)) return current;
    if (!lstatSync(current, { throwIfNoEntry: false })?.isSymbolicLink()) return current;
    const target = readlinkSync(current);
    // `join` would cancel a ".." against a folder that is itself a link.
    current = isAbsolute(target) ? target : `${folder}${sep}${target}`;
  }
  throw Object.assign(new Error("too many links"), { code: "ELOOP" });
}

/** The number of this program's descriptor that a path such as /dev/stdout or /dev/fd/3 names. */
export function descriptorOf(path: string): number | undefined {
  if (path === STANDARD_OUTPUT) return 1;
  const [, owner = process.pid, descriptor] = matchDescriptor(path) ?? [];
  return descriptor !== undefined && Number(owner) === process.pid ? Number(descriptor) : undefined;
}

/** A device, a pipe or any program's descriptor, which can only be written to and not replaced. */
export function isStream(path: string): boolean {
  if (path === STANDARD_OUTPUT || matchDescriptor(path)) return true;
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

function matchDescriptor(path: string): RegExpExecArray | null {
  try {
    return DESCRIPTOR_PATH.exec(followLinks(path));
  } catch {
    return null;
  }
}

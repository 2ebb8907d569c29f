// What a path names.
import { readlinkSync, type Stats, statSync } from "node:fs";

export const STANDARD_OUTPUT = "-";

const DESCRIPTORS: ReadonlyMap<string, number> = new Map([
  [STANDARD_OUTPUT, 1],
  ["/dev/stdout", 1],
  ["/dev/stderr", 2],
]);

/** Of /dev/stdout, /dev/fd/3 or a link to one. The file behind it is the shell's, which may have opened it to append. */
export function descriptorOf(path: string): number | undefined {
  const named = (name: string = ""): number | undefined => {
    const digits = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(name)?.[1];
    return digits === undefined ? DESCRIPTORS.get(name) : Number(digits);
  };
  return named(path) ?? named(orNothing(() => readlinkSync(path)));
}

/** A descriptor, device or pipe, which can only be written to and not replaced. */
export function isStream(path: string): boolean {
  if (descriptorOf(path) !== undefined) return true;
  const stats = statOrNothing(path);
  return stats !== undefined && !stats.isFile() && !stats.isDirectory();
}

export function statOrNothing(path: string): Stats | undefined {
  return orNothing(() => statSync(path));
}

export function orNothing<Value>(look: () => Value): Value | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

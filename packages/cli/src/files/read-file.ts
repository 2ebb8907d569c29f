import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { InputError } from "@schoolmatch/engine";
import type { InputFile } from "@schoolmatch/engine/formats";
import { inMegabytes, MAX_FILE_BYTES } from "@schoolmatch/engine/private/files";
import { describeSystemError } from "./system-error.js";

const PIPE_CHUNK_BYTES = 2 ** 16;

export function readFile(path: string): InputFile {
  let bytes: Uint8Array | undefined;
  try {
    const descriptor = openSync(path, "r");
    try {
      bytes = readUpToLimit(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    const cause = `It cannot be read: ${describeSystemError(error)}.`;
    throw new InputError([{ file: path, cause, remedy: "Check the path." }]);
  }
  if (bytes) return { name: path, bytes };
  const cause = `It is larger than ${inMegabytes(MAX_FILE_BYTES)}.`;
  throw new InputError([{ file: path, cause, remedy: "Remove the columns that are not needed." }]);
}

/** A pipe does not say how large it is, so the limit is checked while reading too. */
function readUpToLimit(descriptor: number): Uint8Array | undefined {
  const { size } = fstatSync(descriptor);
  if (size > MAX_FILE_BYTES) return undefined;
  const chunks: Uint8Array[] = [];
  for (let total = 0; total <= MAX_FILE_BYTES; ) {
    const chunk = Buffer.allocUnsafe(Math.max(size - total, PIPE_CHUNK_BYTES));
    const count = readSync(descriptor, chunk);
    if (count === 0) return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
    chunks.push(chunk.subarray(0, count));
    total += count;
  }
  return undefined;
}

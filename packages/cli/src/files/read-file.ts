import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import type { InputFile } from "@schoolmatch/engine/formats";
import { MAX_FILE_BYTES } from "@schoolmatch/engine/private/files";
import { fileProblem, refuse } from "@schoolmatch/engine/private/problems";
import { commandProblem } from "../problems.js";
import { describeSystemError } from "./system-error.js";

const PIPE_CHUNK_BYTES = 2 ** 16;

/** A pipe gives its bytes only once, and the input may be read a second time for its names. */
const piped = new Map<string, InputFile>();

export function readFile(path: string): InputFile {
  const earlier = piped.get(path);
  if (earlier) return earlier;
  let bytes: Uint8Array | undefined;
  try {
    const descriptor = openSync(path, "r");
    try {
      bytes = readUpToLimit(descriptor);
      if (bytes && !fstatSync(descriptor).isFile()) piped.set(path, { name: path, bytes });
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    refuse(
      commandProblem({
        file: path,
        code: "unreadable",
        params: { reason: describeSystemError(error) },
      }),
    );
  }
  if (bytes) return { name: path, bytes };
  return refuse(
    fileProblem({ file: path, code: "file-too-large", params: { most: MAX_FILE_BYTES } }),
  );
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

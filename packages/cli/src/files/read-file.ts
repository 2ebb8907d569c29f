import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import type { InputFile } from "@schoolmatch/engine/formats";
import { MAX_FILE_BYTES } from "@schoolmatch/engine/private/files";
import { fileProblem, refuse } from "@schoolmatch/engine/private/problems";
import { commandProblem } from "../problems.js";
import { describeSystemError } from "./system-error.js";

const PIPE_CHUNK_BYTES = 2 ** 16;

const opened = new Map<string, InputFile>();

/** Read once: a pipe gives its bytes only once, and a receipt must describe the bytes that the run had. */
export function readFile(path: string): InputFile {
  const file = opened.get(path) ?? { name: path, bytes: bytesIn(path) };
  opened.set(path, file);
  return file;
}

function bytesIn(file: string): Uint8Array {
  let bytes: Uint8Array | undefined;
  try {
    const descriptor = openSync(file, "r");
    try {
      bytes = readUpToLimit(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    const reason = describeSystemError(error);
    refuse(commandProblem({ file, code: "unreadable", params: { reason } }));
  }
  return (
    bytes ?? refuse(fileProblem({ file, code: "file-too-large", params: { most: MAX_FILE_BYTES } }))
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

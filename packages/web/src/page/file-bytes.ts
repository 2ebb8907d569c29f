import type { InputFile } from "@schoolmatch/engine/formats";
import { MAX_FILE_BYTES } from "@schoolmatch/engine/private/files";
import { refuse } from "@schoolmatch/engine/private/problems";
import { pageProblem } from "./problems.js";

export async function bytesOf(file: File, mostBytes: number = MAX_FILE_BYTES): Promise<InputFile> {
  if (file.size > mostBytes)
    refuse(pageProblem({ file: file.name, code: "too-large-for-page", params: {} }));
  const buffer = await file
    .arrayBuffer()
    .catch(() => refuse(pageProblem({ file: file.name, code: "file-gone", params: {} })));
  return { name: file.name, bytes: new Uint8Array(buffer) };
}

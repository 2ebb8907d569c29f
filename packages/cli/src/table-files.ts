import type { InputFile, InputFiles } from "@schoolmatch/engine/formats";
import { splitOptions } from "@schoolmatch/engine/private/options";
import { readFile } from "./files/read-file.js";
import { type InputFlags, TABLE_FLAGS } from "./input-flags.js";

const opened = new Map<string, InputFile>();

/** Read once: a workbook may hold several tables, and a receipt must describe the bytes that the run had. */
export function tableFile(path: string): InputFile {
  const file = opened.get(path) ?? readFile(path);
  opened.set(path, file);
  return file;
}

export function tableFiles(flags: InputFlags): InputFiles {
  const [paths] = splitOptions(flags, TABLE_FLAGS);
  return Object.fromEntries(
    Object.entries(paths).flatMap(([table, path]) =>
      path === undefined ? [] : [[table, tableFile(path)]],
    ),
  );
}

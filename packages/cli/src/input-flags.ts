import type { InputFile, InputFiles } from "@schoolmatch/engine/formats";
import { optionalHeaders } from "@schoolmatch/engine/private/files";
import type { Option, OptionTable, OptionValues } from "@schoolmatch/engine/private/options";
import { option, READ_OPTIONS, splitOptions, TEXT } from "@schoolmatch/engine/private/options";
import { readFile } from "./files/read-file.js";

function fileFlag(name: string, help: string): Option<string> {
  return option({ rule: TEXT, flag: `--${name} <file>`, help: () => help });
}

export const TABLE_FLAGS = {
  schools: fileFlag(
    "schools",
    `columns: school, capacity, and perhaps ${optionalHeaders("schools").join(", ")}`,
  ),
  students: fileFlag(
    "students",
    `columns: student, choice1, choice2, … and perhaps ${optionalHeaders("students").join(", ")}`,
  ),
  priorities: fileFlag("priorities", "columns: school, student, priority (lower is stronger)"),
  input: fileFlag("input", "one workbook or JSON file with these tables"),
} satisfies OptionTable;

/** The flags that say what to read, and how. */
export const INPUT_FLAGS = { ...TABLE_FLAGS, ...READ_OPTIONS } satisfies OptionTable;

export interface InputFlags extends OptionValues<typeof INPUT_FLAGS> {}

export function splitInputFlags<Flags extends InputFlags>(
  flags: Flags,
): [InputFlags, Omit<Flags, keyof InputFlags>] {
  return splitOptions(flags, INPUT_FLAGS);
}

export function inputPaths(flags: InputFlags): string[] {
  return Object.values(splitOptions(flags, TABLE_FLAGS)[0]).filter((path) => path !== undefined);
}

export function tableFiles(
  flags: InputFlags,
  read: (path: string) => InputFile = readFile,
): InputFiles {
  const paths = Object.entries(splitOptions(flags, TABLE_FLAGS)[0]);
  return Object.fromEntries(
    paths.flatMap(([table, path]) => (path === undefined ? [] : [[table, read(path)]])),
  );
}

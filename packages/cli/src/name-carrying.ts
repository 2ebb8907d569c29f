// Brings the students' names into the input for the documents, and keeps them out of --out.
import { type Input, InputError } from "@schoolmatch/engine";
import { type ReadOptions, readInput } from "@schoolmatch/engine/formats";
import { nameColumns } from "@schoolmatch/engine/private/documents";
import { foldHeader } from "@schoolmatch/engine/private/files";
import { splitOptions } from "@schoolmatch/engine/private/options";
import { readFile } from "./files/read-file.js";
import { type InputFlags, TABLE_FLAGS } from "./input-flags.js";

type Carry = ReadOptions["carry"];

export interface Carrying {
  /** What to read the input with. */
  readonly carry: Carry;
  /** Undefined where every column is carried, so that the documents can find the names themselves. */
  readonly names: readonly string[] | undefined;
  /** The input with only the columns that `--carry` asked for. */
  asAsked(input: Input): Input;
}

export function withoutNames(carry: Carry): Carrying {
  return { carry, names: [], asAsked: (input) => input };
}

/**
 * To carry every column would silence the warning about those that are not used. So a first, silent reading finds
 * the names, and the real one carries just those.
 */
export async function withNames(
  flags: InputFlags,
  asked: Carry,
  given: readonly string[] | undefined,
): Promise<Carrying> {
  if (asked === true) return { ...withoutNames(asked), names: given };
  const names = given ?? (await guessNames(flags));
  const own = asked || [];
  const added = names.filter((name) => !own.some((header) => isSame(header, name)));
  const isAsked = ([title]: [string, string]): boolean =>
    !added.some((name) => isSame(name, title));
  return {
    carry: [...own, ...added],
    names,
    asAsked: (input) => ({
      ...input,
      students: input.students.map((student) => ({
        ...student,
        extra: Object.fromEntries(
          own.length > 0 ? Object.entries(student.extra ?? {}).filter(isAsked) : [],
        ),
      })),
    }),
  };
}

function isSame(header: string, other: string): boolean {
  return foldHeader(header) === foldHeader(other);
}

async function guessNames(flags: InputFlags): Promise<string[]> {
  const [paths, options] = splitOptions(flags, TABLE_FLAGS);
  try {
    const files = Object.entries(paths).map(([table, path]) => [table, path && readFile(path)]);
    const { input } = await readInput(Object.fromEntries(files), { ...options, carry: true });
    return nameColumns(input);
  } catch (error) {
    // The real reading says what is wrong.
    if (error instanceof InputError) return [];
    throw error;
  }
}

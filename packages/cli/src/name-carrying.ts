// Brings the students' names into the input for the documents, and keeps them out of --out.
import { type Input, InputError, type InputProblem } from "@schoolmatch/engine";
import { type ReadOptions, readInput } from "@schoolmatch/engine/formats";
import { carriedColumns, nameColumns } from "@schoolmatch/engine/private/documents";
import { splitOptions } from "@schoolmatch/engine/private/options";
import { hasCode } from "@schoolmatch/engine/private/problems";
import { type InputFlags, TABLE_FLAGS, tableFiles } from "./input-flags.js";
import { commandProblem } from "./problems.js";

type Carry = ReadOptions["carry"];

interface Found {
  /** As the reader titles them. Undefined where every column is carried, so that the documents can find them. */
  readonly names: readonly string[] | undefined;
  readonly problems: readonly InputProblem[];
}

export interface Carrying extends Found {
  /** What to read the input with. */
  readonly carry: Carry;
  /** The input with only the columns that `--carry` asked for. */
  asAsked(input: Input): Input;
}

export function withoutNames(carry: Carry): Carrying {
  return { carry, names: undefined, problems: [], asAsked: (input) => input };
}

/**
 * To carry every column would silence the warning about those that are not used. So a first, silent reading finds
 * the names, and the real one carries just those, after any that were asked for.
 */
export async function withNames(
  flags: InputFlags,
  asked: Carry,
  given: readonly string[] | undefined,
): Promise<Carrying> {
  if (asked === true)
    return { ...withoutNames(asked), ...(given && (await findNames(flags, given))) };
  const { names = [], problems } = await findNames(flags, given);
  const own = asked || [];
  return {
    carry: [...own, ...names],
    names,
    problems,
    asAsked: (input) => ({
      ...input,
      students: input.students.map((student) => ({
        ...student,
        extra: Object.fromEntries(Object.entries(student.extra ?? {}).slice(0, own.length)),
      })),
    }),
  };
}

async function findNames(flags: InputFlags, given: readonly string[] | undefined): Promise<Found> {
  const [, options] = splitOptions(flags, TABLE_FLAGS);
  try {
    const carry = given ? [...new Set(given)] : true;
    const { input } = await readInput(tableFiles(flags), { ...options, carry });
    return { names: given ? carriedColumns(input) : nameColumns(input), problems: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // Of all else that is wrong, the real reading tells.
    const problems = error.problems.flatMap((problem) =>
      hasCode(problem, "nothing-to-carry")
        ? commandProblem({
            option: "names",
            code: "no-name-column",
            params: { header: String(problem.params?.header) },
          })
        : [],
    );
    return { names: [], problems };
  }
}

// What can be wrong with the command's own flags and paths.
import type {
  Catalogue,
  MessageIn,
  ProblemMaker,
  ProblemWords,
} from "@schoolmatch/engine/private/problems";
import { problemsFrom } from "@schoolmatch/engine/private/problems";
import { formatCount, listWith, quote } from "@schoolmatch/engine/private/words";

const OTHER_PATH = "Choose another path.";
const OR_OVERWRITE = "Choose another path, or add --overwrite to replace it.";
const ONE_SOURCE = "Use one or the other.";
export const ENCODING_ADVICE = "In a password, write % as %25, / as %2F, ? as %3F and # as %23.";

type AtPath = { path: string };
type OfDraw = AtPath & { receipt: string; difference: string };
type Failed = AtPath & { reason: string };

const COMMAND_PROBLEMS = {
  unreadable: ({ reason }: { reason: string }) => [
    `It cannot be read: ${reason}.`,
    "Check the path.",
  ],
  unwritable: ({ path, reason }: Failed) => [`${path} cannot be written: ${reason}.`, OTHER_PATH],
  "output-over-input": ({ path }: AtPath) => [
    `${path} is an input file, which is never overwritten.`,
    OTHER_PATH,
  ],
  "output-twice": ({ path }: AtPath) => [`${path} is also given for another output.`, OTHER_PATH],
  "file-under-fresh-seed": ({ path }: AtPath) => [
    `${path} exists already, and without --seed this run would put another result in its place.`,
    OR_OVERWRITE,
  ],
  "receipt-of-other-draw": ({ path, difference }: OfDraw) => [
    `${path} is the receipt of an earlier allocation, ${difference}.`,
    OR_OVERWRITE,
  ],
  "allocation-of-other-draw": ({ path, receipt, difference }: OfDraw) => [
    `${path} holds an earlier allocation, ${difference}. Its receipt is ${receipt}.`,
    OR_OVERWRITE,
  ],
  "other-table": ({ path }: AtPath) => [
    `${path} exists already, and holds other data than this command generates.`,
    "Choose another folder, or add --overwrite to replace it.",
  ],
  "no-folder": ({ path, reason }: Failed) => [
    `${path} cannot be made: ${reason}.`,
    "Choose another folder.",
  ],
  "no-value": ({ flag, next }: { flag: string; next: string }) => [
    `It needs a value, but ${next} follows.`,
    `Give one, or write ${flag}=${next} if that is the value.`,
  ],
  "json-beside-output": () => ["Another output is printed too.", "Give that one a file."],
  "unknown-output-format": () => ["That kind of file is not written.", "Use .csv, .xlsx or .json."],
  "only-csv": () => ["That kind of file is not written.", "Use .csv."],
  "lists-from-lists": () => [
    "Under da-mtb, the new waiting lists follow from the published ones.",
    "Add --previous-lists. Or add --previous-receipt, with the files that it names as they were then.",
  ],
  "carry-without-output": () => ["There is no file to carry columns into.", "Add --out."],
  "list-of-amsterdam": () => ["Only amsterdam makes this list.", "Add --method amsterdam."],
  "no-receipt": () => ["No receipt was given.", "Give the file that allocate --receipt wrote."],

  "unknown-document-format": ({ formats }: { formats: readonly string[] }) => [
    "That kind of file is not written.",
    `Use ${listWith(
      "or",
      formats.map((format) => `.${format}`),
    )}.${formats.includes("html") ? " A browser prints .html, also as PDF." : ""}`,
  ],
  "waiting-without-lottery": ({ method }: { method: string }) => [
    `${method} does not go by lottery numbers, so it has no waiting lists.`,
    "Choose a lottery, such as --method da-stb, or leave this out: update fills seats that come free.",
  ],
  "no-document-for-flag": ({ flags }: { flags: readonly string[] }) => [
    "Nothing is written that it applies to.",
    `Add ${listWith("or", flags)}.`,
  ],
  "no-name-column": ({ header }: { header: string }) => [
    `The students have no column ${quote(header)}.`,
    'Give their headers with commas between, as in --names "First name,Surname".',
  ],

  "levels-without-demand": () => ["There is no demand to go with them.", "Add --demand."],
  "cohort-beside-files": () => ["It is for generated cohorts, but files are given.", ONE_SOURCE],
  "scale-beside-files": () => ["Files are given.", ONE_SOURCE],
  "threads-beside-queue": () => [
    "With a queue, the workers do the work.",
    "Give it to schoolmatch worker.",
  ],
  "not-a-redis-address": ({ variable = "It" }: { variable?: string }) => [
    `${variable} is not the address of a Redis server.`,
    "Write it as redis://host:6379.",
  ],
  "no-queue-address": ({ variable }: { variable: string }) => [
    `No address follows, and ${variable} is not set.`,
    "Give one in either place, as redis://host:6379.",
  ],
  "password-not-encoded": () => [
    "The password holds a character that has a meaning in an address.",
    ENCODING_ADVICE,
  ],
  "not-a-database": () => [
    "The database is not a number.",
    "Write it as redis://host:6379/2, or leave it out.",
  ],

  "runs-to-a-stream": () => ["Runs must be read back to resume.", "Give a file."],
  "not-runs": () => ["It holds something other than simulated runs.", OTHER_PATH],
  "damaged-run": ({ run }: { run: number }) => [
    `This is not run ${formatCount(run)}, whole.`,
    "Remove the lines from here on.",
  ],
  "runs-of-other-study": ({ differing }: { differing: readonly string[] }) => [
    `It holds the runs of another study, which differs in its ${listWith("and", differing)}.`,
    "Give the command that made it, or choose another path.",
  ],
} satisfies Catalogue<ProblemWords>;

export type CommandFault = MessageIn<typeof COMMAND_PROBLEMS>;
export const commandProblem: ProblemMaker<typeof COMMAND_PROBLEMS> = problemsFrom(COMMAND_PROBLEMS);

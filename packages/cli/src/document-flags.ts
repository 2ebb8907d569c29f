// The lists and letters that allocate and update write.
import type { Input, InputProblem, MethodName, Student } from "@schoolmatch/engine";
import type { ReadOptions, WriteOptions } from "@schoolmatch/engine/formats";
import type { Decision } from "@schoolmatch/engine/private/decisions";
import {
  changedIn,
  DOCUMENT_OPTIONS,
  type LetterOptions,
  looksLikeName,
  namer,
  OFFICE_OPTIONS,
  requireStudents,
} from "@schoolmatch/engine/private/documents";
import type { Option, OptionTable, OptionValues } from "@schoolmatch/engine/private/options";
import { checkOptions, option, splitOptions, TEXT } from "@schoolmatch/engine/private/options";
import { formatCount } from "@schoolmatch/engine/private/words";
import type { Command } from "commander";
import {
  DOCUMENT_NAMES,
  type DocumentName,
  formatOf,
  formatProblems,
  idleProblems,
  waitingProblems,
} from "./document-problems.js";
import type { Renderers } from "./files/write-files.js";
import { list } from "./flag-values.js";
import { addFlags, flagOf } from "./flags.js";
import type { InputFlags } from "./input-flags.js";
import { type Carrying, withNames, withoutNames } from "./name-carrying.js";
import { watched } from "./terminal/progress.js";
import { printWarnings } from "./terminal/text.js";

function textFlag(flag: string, help: string): Option<string> {
  return option({ rule: TEXT, flag, help: () => help });
}

const DOCUMENT_FLAGS = {
  classLists: textFlag("--class-lists <file>", "who goes to each school, as .xlsx, .csv or .html"),
  waitingLists: textFlag("--waiting-lists <file>", "of a lottery method, as .xlsx or .csv"),
  byHand: textFlag("--by-hand <file>", "the students who need placing by hand, as .xlsx or .csv"),
  letters: textFlag("--letters <file.html>", "a printable letter to each family"),
  language: DOCUMENT_OPTIONS.language,
  names: DOCUMENT_OPTIONS.names,
  lettersFor: textFlag(
    "--letters-for <ids>",
    "only these students, or all (default: all, and in an update those whose place changed)",
  ),
  ...OFFICE_OPTIONS,
} satisfies OptionTable;

export interface DocumentFlags extends OptionValues<typeof DOCUMENT_FLAGS> {}

/** What the rest of the command line says. */
export interface DocumentContext extends WriteOptions, Pick<ReadOptions, "carry"> {
  readonly input: InputFlags;
  /** Undefined where it is not known before the run. */
  readonly method: MethodName | undefined;
  /** Whether a report is written too, for which `--lang` also counts. */
  readonly hasReport?: boolean;
  /** Whether the command calls a renderer for a flag of its own. */
  readonly needsNames?: boolean;
}

export interface DocumentPlan extends Pick<Carrying, "carry" | "asAsked" | "names"> {
  /** For `loadRun`, as are `carry` and `problems`. */
  readonly paths: Partial<Record<DocumentName, string>>;
  readonly problems: readonly InputProblem[];
  /** Call it before the run: it refuses what the input does not have, and warns if there are no names. */
  check(input: Input): void;
  renderers(decision: Decision): Renderers<DocumentName>;
}

export function addDocumentFlags(command: Command): Command {
  return addFlags(command.optionsGroup("Lists and letters, with names:"), DOCUMENT_FLAGS);
}

export function splitDocumentFlags<Flags extends DocumentFlags>(
  flags: Flags,
): [DocumentFlags, Omit<Flags, keyof DocumentFlags>] {
  return splitOptions(flags, DOCUMENT_FLAGS);
}

export async function planDocuments(
  flags: DocumentFlags,
  context: DocumentContext,
): Promise<DocumentPlan> {
  const asked = DOCUMENT_NAMES.filter((name) => flags[name] !== undefined);
  const hasDocuments = asked.length > 0 || context.needsNames === true;
  const { names, problems, ...carrying } = hasDocuments
    ? await withNames(context.input, context.carry, flags.names)
    : withoutNames(context.carry);
  const options = { language: flags.language, names, csvSeparator: context.csvSeparator };
  const students = recipientsOf(flags);
  return {
    ...carrying,
    names,
    paths: Object.fromEntries(asked.map((name) => [name, flags[name]])),
    problems: [...problemsIn(flags, context, asked), ...problems],
    check(input) {
      if (!hasDocuments) return;
      if (Array.isArray(students)) requireStudents(input, students, "lettersFor");
      const nameOf = namer(input, names);
      const isNamed = (student: Student): boolean =>
        nameOf(student) !== student.id || looksLikeName(student.id);
      if (!flags.names && !input.students.some(isNamed)) printWarnings([NO_NAMES]);
    },
    renderers: (decision) => ({
      classLists: async (path) =>
        (await writers()).classLists(decision, formatOf("classLists", path), options),
      waitingLists: async (path) =>
        (await writers()).waitingListsFile(decision, formatOf("waitingLists", path), options),
      byHand: async (path) =>
        (await writers()).byHandList(decision, formatOf("byHand", path), options),
      letters() {
        if (students === "changed" && changedIn(decision.result).length === 0)
          printWarnings([NO_NEWS]);
        return lettersWatched(decision, { ...options, ...officeTexts(flags), students });
      },
    }),
  };
}

const NO_NAMES =
  'No column with the students\' names was recognised, so the documents show their ids. If there is one, add --names "HEADER".';

const NO_NEWS =
  "Nobody has a new place, so the file has no letters. With --letters-for all, every family gets one.";

function recipientsOf({ lettersFor }: DocumentFlags): LetterOptions["students"] {
  if (!lettersFor) return "changed";
  return lettersFor === "all" ? undefined : list(lettersFor);
}

function problemsIn(
  flags: DocumentFlags,
  { method, hasReport, needsNames }: DocumentContext,
  asked: readonly DocumentName[],
): InputProblem[] {
  const { language, names, lettersFor, sender, date, closing } = flags;
  const all = DOCUMENT_NAMES.map(flagOf);
  return [
    ...checkOptions(flags, DOCUMENT_FLAGS),
    ...asked.flatMap((name) => formatProblems(name, name, flags[name])),
    ...(method && asked.includes("waitingLists") ? waitingProblems(method) : []),
    ...(asked.length > 0 || needsNames ? [] : idleProblems({ names }, all)),
    ...(asked.length > 0 || needsNames || hasReport ? [] : idleProblems({ language }, all)),
    ...(asked.includes("letters")
      ? []
      : idleProblems({ lettersFor, sender, date, closing }, ["--letters"])),
  ];
}

/** Few shells make it easy to type a line break. */
function officeTexts({ sender, date, closing }: DocumentFlags): LetterOptions {
  return {
    sender: sender?.replaceAll("\\n", "\n"),
    date,
    closing: closing?.replaceAll("\\n", "\n"),
  };
}

function writers(): Promise<typeof import("./worded.js")> {
  return import("./worded.js");
}

async function lettersWatched(decision: Decision, options: LetterOptions): Promise<Uint8Array> {
  const { letters } = await writers();
  return watched(({ signal, update }) =>
    letters(decision, {
      ...options,
      signal,
      onProgress: ({ done, total }) =>
        update(done / total, `letter ${formatCount(done)} of ${formatCount(total)}`),
    }),
  );
}

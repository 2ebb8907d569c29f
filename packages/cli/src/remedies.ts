// The engine's remedies, with the flags that mend a problem without touching the file.

import type { Message } from "@schoolmatch/engine";
import { foldHeader } from "@schoolmatch/engine/private/files";
import type { Remedies, SheetColumn, Warned } from "@schoolmatch/engine/private/problems";
import { listWith, quote, useOr } from "@schoolmatch/engine/private/words";

/** What a shell would act on inside quotation marks, or `quote` would alter. */
const AWKWARD = /["$`\\!%\p{Cc}]|^-|^.{61}/u;

/** A column in a form that can be pasted into a command: its header, or else its letter. */
function argument({ letters, header }: SheetColumn, among: readonly SheetColumn[] = []): string {
  const isShared =
    among.filter((other) => foldHeader(other.header) === foldHeader(header)).length > 1;
  return header === "" || isShared || AWKWARD.test(String(header))
    ? `"column ${letters}"`
    : `"${header}"`;
}

function asChoices(columns: readonly SheetColumn[]): string {
  return columns
    .toSorted(
      (one, other) =>
        one.letters.length - other.letters.length || (one.letters < other.letters ? -1 : 1),
    )
    .map((column, place) => `--column choice${place + 1}=${argument(column, columns)}`)
    .join(" ");
}

/** A letter, or a header such as "lottery", may also be found in another table. */
function ignoring(table: string, column: SheetColumn): string {
  const named = argument(column);
  const isOwn = table !== "priorities" && named === `"${column.header}"`;
  return `--ignore ${isOwn ? named : `"${table}:${named.slice(1)}`}`;
}

function using(resembles: string, column: SheetColumn): string {
  const named = argument(column);
  if (resembles === "grid") return "give it the school's name";
  if (resembles === "reserved_GROUP")
    return `add --column ${resembles}=${named} with the group's name for GROUP`;
  return resembles === "choices"
    ? `add --column priority=${named}, or --column choiceN=${named} with its place in the list for N`
    : `add --column ${resembles}=${named}`;
}

const SCORES_OR_RANKS = "Add --scores if the highest is best, or --ranks from-1 if the lowest is.";
const WHICH_COUNTS =
  "If one student answered twice, add --duplicates last or --duplicates first. If they are different children, add --duplicates separate. Where both occur, first remove the rows that do not count.";
const READ_OR_SKIP = "Add --hidden read to use what is hidden, or --hidden skip to leave it out.";
const LENIENT = "Or add --lenient, which drops such choices.";

export const METHOD_REMEDIES: Remedies = {
  "numbers-unused": ({ able }) =>
    useOr(
      able.map((method, place) => (place === 0 ? `--method ${method}` : method)),
      'leave their column out with --ignore "HEADER"',
    ),
};

export const COMMAND_REMEDIES: Remedies = {
  "missing-columns": ({ missing }) =>
    `Check that this is the right file. Then rename the header, or add ${missing.map((name) => `--column ${name}="HEADER"`).join(" ")}.${missing.includes("student") ? ' An id may be several columns, as in "First name+Surname".' : ""}`,
  "rival-columns": ({ name, columns }) =>
    `Say which with ${listWith(
      "or",
      columns.map((column) => `--column ${name}=${argument(column, columns)}`),
    )}, or leave one out with --ignore.`,
  "misspelt-choice-header": ({ column, number }) =>
    `Add --column choice${number}=${argument(column)} if it is one, or --ignore ${argument(column)} if it is none.`,
  "misspelt-rule-header": ({ column, name }) =>
    `Add --column ${name}=${argument(column)} if it is that rule${name.endsWith("GROUP") ? ", with the group's name for GROUP" : ""}, or --ignore ${argument(column)} if it is none.`,
  "choice-or-not": ({ column, columns }) =>
    `Add --ignore ${argument(column, columns)} if it is none, or ${asChoices(columns)} if it is one.`,
  "list-or-not": ({ column }) =>
    `Add --column choices=${argument(column)} if they are, or --ignore ${argument(column)} if not.`,
  "grid-or-choices": ({ columns }) =>
    `Add ${asChoices(columns)} if they are choices. For a grid, give every school a column.`,
  "ranks-or-scores": ({ column }) =>
    `Add --column rank=${argument(column)} if the lowest is best, or --scores if the highest is.`,
  "not-ranks": () => SCORES_OR_RANKS,
  "ratings-not-ranks": () => SCORES_OR_RANKS,
  "may-be-ratings": () => SCORES_OR_RANKS,
  "may-be-scores": () => SCORES_OR_RANKS,
  "may-count-from-zero": () =>
    "Add --ranks from-0 if it is the first choice, or --ranks from-1 if it is not wanted.",
  "may-be-ticks": () =>
    "Add --ranks equal if the ticked schools are equally good, or --ranks from-1 if the first is best.",
  "highest-is-best": () => SCORES_OR_RANKS,
  "no-numbers-here": ({ option }) => `Leave out --${option}, which is for a grid or a long table.`,
  "rows-of-one-student": () => WHICH_COUNTS,
  "ids-of-one-student": () =>
    "Give one student the same id in all rows. If they are different children, add --duplicates separate.",
  "sent-order-unknown": ({ column }, usual) =>
    `${usual} With ${ignoring("students", column)}, the order of the rows decides.`,
  "one-number-two-names": (_, usual) =>
    `${usual} If the names are not the children's, leave their column out with --ignore and add --duplicates last.`,
  "hidden-rows": () => READ_OR_SKIP,
  "hidden-columns": () => READ_OR_SKIP,
  "hidden-priorities": () => "Unhide the sheet to use it, or add --hidden skip.",
  "column-may-count": ({ table, column, resembles }) =>
    `To use it, ${using(resembles, column)}. To leave it out, add ${ignoring(table, column)}.`,
  "column-names-no-school": ({ table, column, resembles }) =>
    `To use it, put the school's name in each cell where it holds, empty the others, and ${using(resembles, column)}. To leave it out, add ${ignoring(table, column)}.`,
  "column-may-order": ({ table, column }) =>
    `To use it, work it into the numbers of the priorities table, where the lowest goes first. Then, or to do without it, add ${ignoring(table, column)}.`,
  "columns-may-share-seats": ({ table, owner, seats }) =>
    `To keep the limit, add --column institution=${argument(owner)} --column institution_capacity=${argument(seats)}. To leave it out, add ${ignoring(table, seats)}.`,
  "many-twins": ({ column }, usual) => `${usual} Or add ${ignoring("students", column)}.`,
  "duplicates-in-long-table": () =>
    "Remove the rows that do not count, and leave out --duplicates.",
  "bad-rank": ({ value }, usual) => {
    if (String(value) === "0") return `${usual} If 0 is the first choice, add --ranks from-0.`;
    return /^\d/.test(String(value)) ? `${usual} If these are scores, add --scores.` : usual;
  },
  "yes-without-whose": ({ column }, usual) => `${usual} Or add ${ignoring("students", column)}.`,
  "priorities-for-nobody": (_, usual) =>
    `${usual} --column student="HEADER" takes the students' ids from another column.`,
  "repeated-id": ({ table }, usual) =>
    table === "students"
      ? WHICH_COUNTS
      : `${usual} A name may be several columns, as in --column school="School+Department".`,
  "unknown-choice": ({ school, suggestion }, usual) => {
    if (typeof school !== "string") return usual;
    const alias = `${school}=${suggestion ?? "SCHOOL"}`;
    const flag =
      /["$`\\!\p{Cc}]/u.test(alias) || school.includes("=") || alias.length > 160
        ? '--alias "TYPED=SCHOOL"'
        : `--alias "${alias}"`;
    return suggestion === undefined
      ? `Add the school to the schools, or say which is meant with ${flag}. ${LENIENT}`
      : `Did you mean ${quote(suggestion)}? Then correct it, or add ${flag}.`;
  },
  "priority-at-unknown-school": ({ suggestion }, usual) =>
    suggestion === undefined
      ? "Give the school at which the student has priority, or leave the column out with --ignore."
      : usual,
  "repeated-choice": (_, usual) => `${usual} ${LENIENT}`,
  "choice-of-other-level": (_, usual) => `${usual} ${LENIENT}`,
  "list-too-long": (_, usual) => `${usual} --lenient does that.`,
};

/** The same for warnings that a flag answers. */
export function withFlagHints({ warnings, warningCodes = [] }: Warned): Warned {
  const hinted = warnings.map((text, index) => {
    const hint = warningCodes[index] && hintFor(warningCodes[index]);
    return hint ? `${text} ${hint}` : text;
  });
  return { warnings: hinted, warningCodes };
}

function hintFor({ code, params }: Message): string | undefined {
  if (code === "encoding-guessed")
    return "If they are wrong, give --encoding, such as windows-1250, macintosh or cp850.";
  if (code !== "friends-unused") return undefined;
  const column = params.column as SheetColumn;
  return `To use it, ${using("friends", column)}; ${ignoring("students", column)} ends this warning.`;
}

// The engine's remedies, with the flags that mend a problem without touching the file.

import type { Message } from "@schoolmatch/engine";
import { foldHeader } from "@schoolmatch/engine/private/files";
import type { Remedies, SheetColumn, Warned } from "@schoolmatch/engine/private/problems";
import { listWith, quote } from "@schoolmatch/engine/private/words";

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

const LENIENT = "Or add --lenient, which drops such choices.";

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
  "not-ranks": () => "Add --scores if the highest is best, or number each list from 1.",
  "ratings-not-ranks": () => "Add --scores if the highest is best, or number each list from 1.",
  "highest-is-best": () => "Add --scores, or correct the header.",
  "no-scores-here": () => "Leave out --scores, which is for a grid or a long table.",
  "duplicates-in-long-table": () =>
    "Remove the rows that do not count, and leave out --duplicates.",
  "bad-rank": ({ value }, usual) =>
    /^\d/.test(String(value)) ? `${usual} If these are scores, add --scores.` : usual,
  "yes-without-whose": ({ column }, usual) => `${usual} Or add --ignore ${argument(column)}.`,
  "priorities-for-nobody": (_, usual) =>
    `${usual} --column student="HEADER" takes the students' ids from another column.`,
  "repeated-id": ({ table }, usual) =>
    table === "students"
      ? 'If one student answered twice, add --duplicates last or --duplicates first. If they are two, give an id that tells them apart, as in --column student="Name+Class".'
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
  if (code === "may-be-scores" || code === "may-be-ratings")
    return "Add --scores if the highest is best.";
  if (code === "may-be-one-student") {
    const id = params.address ? `--column student=${argument(params.address as SheetColumn)} ` : "";
    return `Add ${id}--duplicates last to count them once.`;
  }
  if (code === "columns-may-share-seats") {
    const [owner, seats] = [params.owner, params.seats].map((one) => argument(one as SheetColumn));
    return `Add --column institution=${owner} --column institution_capacity=${seats} to keep it; --ignore ${seats} ends this warning.`;
  }
  if (code !== "column-may-count") return undefined;
  const column = argument(params.column as SheetColumn);
  const use =
    params.resembles === "grid"
      ? "Give it the school's name"
      : `Add --column ${params.resembles === "choices" ? `choiceN=${column} or --column priority` : params.resembles}=${column}`;
  return `${use} to use it; --ignore ${column} ends this warning.`;
}

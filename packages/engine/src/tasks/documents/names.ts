// The students' names, and the order in which an office files them.

import { seen } from "../../base/seen.js";
import { closestName, compareText, foldName } from "../../base/text.js";
import type { Locale } from "../../locales/index.js";
import type { Input, Student } from "../../model/input.js";
import { refuse } from "../../model/input-error.js";
import { taskProblem } from "../../model/problems.js";
import { carriedColumns, looksLikeName, nameColumns } from "./name-columns.js";
import { readNameHeader } from "./name-headers.js";

type Students = Pick<Input, "students">;
type Names = readonly string[] | undefined;

const PARTICLES = new Set(
  "van von vom de den der het 't ’t te ten ter in op aan uit onder over bij zu zur zum du des la le da di del della dos el al".split(
    " ",
  ),
);

/** The carried columns that `names` means, or else the guess. */
function chosenColumns(input: Students, names: Names): string[] {
  if (!names) return nameColumns(input);
  const titles = carriedColumns(input);
  return names.map(
    (name) =>
      titles.find((title) => title === name) ??
      titles.find((title) => bare(title) === bare(name)) ??
      refuse(
        taskProblem({
          option: "names",
          code: "unknown-name-column",
          params: { header: seen(name), suggestion: closestName(name, titles) },
        }),
      ),
  );
}

function bare(header: string): string {
  return foldName(header).replace(/\p{P}/gu, "");
}

/** A student without a name goes by their id. */
export function namer(input: Students, names?: Names): (student: Student) => string {
  const columns = chosenColumns(input, names);
  return (student) => joined(student, columns) || student.id;
}

/** By surname, then by the whole name, then by id. Numbers in ids go by their value. */
export function inFilingOrder(
  input: Students,
  { report, filesUnderParticle }: Locale,
  names: Names,
  students: readonly Student[],
): Student[] {
  const columns = chosenColumns(input, names);
  const surnameColumn = surnameAmong(columns);
  const { compare } = new Intl.Collator(report.languageTag, { numeric: true });
  return students
    .map((student) => {
      const name = joined(student, columns) || student.id;
      const given = surnameColumn === undefined ? "" : joined(student, [surnameColumn]);
      const surname = given || surnameIn(name);
      return { student, name, surname: filesUnderParticle ? surname : withoutParticles(surname) };
    })
    .sort(
      (one, other) =>
        compare(one.surname, other.surname) ||
        compare(one.name, other.name) ||
        compare(one.student.id, other.student.id) ||
        compareText(one.student.id, other.student.id),
    )
    .map(({ student }) => student);
}

function joined({ extra }: Student, columns: readonly string[]): string {
  const parts = columns.map((title) => (extra && Object.hasOwn(extra, title) ? extra[title] : ""));
  // A form that demands an answer gets a dash from those who have no tussenvoegsel.
  return parts
    .filter((part) => !/^\s*(?:[-–—./]+|n\.?v\.?t\.?|n\/a)\s*$/i.test(part))
    .join(" ")
    .replace(/\s+/g, " ")
    .trim();
}

function surnameAmong(columns: readonly string[]): string | undefined {
  const withPart = (part: string): string | undefined =>
    columns.find((title) => readNameHeader(title)?.part === part);
  return (
    withPart("last") ?? (columns.length > 1 ? (withPart("whole") ?? columns.at(-1)) : undefined)
  );
}

/** What stands before a comma, or from the first particle on, or else the last word. */
function surnameIn(name: string): string {
  if (!looksLikeName(name)) return name;
  if (name.includes(",")) return name.slice(0, name.indexOf(","));
  const words = name.split(" ");
  const start = words.findIndex((word, index) => index > 0 && isParticle(word));
  return words.slice(start).join(" ");
}

function withoutParticles(surname: string): string {
  const words = surname.split(" ");
  return words.slice(words.findIndex((word) => !isParticle(word))).join(" ");
}

function isParticle(word: string): boolean {
  return PARTICLES.has(word.toLowerCase());
}

// Which of the students' carried columns make up the child's name.

import type { Input } from "../../model/input.js";
import {
  accountHeader,
  asksForChild,
  type NameHeader,
  type NamePart,
  readNameHeader,
  speaksToParent,
} from "./name-headers.js";

const STUDENTS_SAMPLED = 500;
const WORD = String.raw`[\p{L}\p{M}'’.-]+`;
const LIKE_A_NAME = new RegExp(`^${WORD}(?:,? ${WORD})*$`, "u");
const YES_OR_NO = /^(?:yes|no|ja|nee|nein|true|false|[ynjx])$/i;
/** How the reader tells a repeated header from the first. */
const REPEATED = / \(column [A-Z]+\)$/;

interface Candidate extends NameHeader {
  readonly title: string;
  readonly cells: readonly string[];
}

type Students = Pick<Input, "students">;
type CellsUnder = (title: string) => readonly string[];

export function carriedColumns({ students }: Students): string[] {
  const titles = new Set<string>();
  for (const { extra } of students) for (const title in extra) titles.add(title);
  return [...titles];
}

export function looksLikeName(text: string): boolean {
  return LIKE_A_NAME.test(text);
}

export function isFullName(text: string): boolean {
  return looksLikeName(text) && text.includes(" ");
}

/** In the order in which a name is written. None where the id is the name, or where it is in doubt whose it is. */
export function nameColumns(input: Students): string[] {
  const step = Math.ceil(input.students.length / STUDENTS_SAMPLED);
  const sample = input.students.filter((_, index) => index % step === 0);
  const ids = sample.map(({ id }) => id);
  if (mostly(ids, isFullName)) return [];

  const titles = carriedColumns(input);
  // Beside ids that are first names, whoever signed in is someone else.
  const account = mostly(ids, looksLikeName) ? accountHeader(titles) : undefined;
  return nameAmong(
    titles.filter((title) => title !== account),
    (title) => sample.map(({ extra }) => extra?.[title]?.trim() ?? ""),
  );
}

/** The titles that make up the child's name. Whoever signed in is the child only if the form asks for no other. */
export function nameAmong(titles: readonly string[], cellsUnder: CellsUnder): string[] {
  const account = accountHeader(titles);
  if (account === undefined) return childsName(titles, cellsUnder);
  const questions = titles.filter((title) => title !== account);
  const asked = childsName(questions, cellsUnder);
  const isParent = questions.some((title) => speaksToParent(title) || asksForChild(title));
  return asked.length > 0 || isParent ? asked : childsName([account], cellsUnder);
}

function childsName(titles: readonly string[], cellsUnder: CellsUnder): string[] {
  const candidates = candidatesIn(titles, cellsUnder);
  const childs = candidates.filter(({ isChilds }) => isChilds);
  const plain = candidates.filter(({ isChilds }) => !isChilds);
  // "First name" beside "Child's first name" is someone else's, and so is the "Surname" that goes with it.
  const isOthers = plain.some(({ part }) => childs.some((own) => own.part === part));
  const own = childs.length === 0 ? plain : childs;
  const parts = isOthers ? [] : plain.filter(({ part }) => part !== "whole");
  const name = assemble([...own, ...parts.filter((part) => fitsWith(own, part))]) ?? [
    find(own, "first"),
  ];
  return name.flatMap((column) => column?.title ?? []);
}

/** A plain "Surname" completes "Child's first name", but not "Child's name". */
function fitsWith(own: readonly Candidate[], { part }: Candidate): boolean {
  return (
    part === "infix" || own.some((column) => column.part === "first" || column.part === "last")
  );
}

function candidatesIn(titles: readonly string[], cellsUnder: CellsUnder): Candidate[] {
  const isForParents = titles.some(speaksToParent);

  return titles.flatMap((title) => {
    const header = readNameHeader(title);
    // Of two columns "Surname", nothing says which is the parent's.
    const isAlike = (other: string): boolean =>
      other !== title && other.replace(REPEATED, "") === title.replace(REPEATED, "");
    if (!header || titles.some(isAlike)) return [];
    if (header.isReaders && (isForParents || /\b(?:uw|ihr)\b/i.test(title))) return [];
    const cells = cellsUnder(title);
    return holdsNames(header.part, cells) ? { ...header, title, cells } : [];
  });
}

function holdsNames(part: NamePart, cells: readonly string[]): boolean {
  if (part === "infix") return true;
  // A column "Student" may as well hold a number, or yes and no.
  if (part === "person")
    return (
      mostly(cells, isFullName) ||
      (mostly(cells, looksLikeName) &&
        !mostly(cells, (cell) => YES_OR_NO.test(cell)) &&
        new Set(cells).size > cells.length / 2)
    );
  const filled = cells.filter((cell) => cell !== "");
  return mostly(filled, (cell) => /\p{L}/u.test(cell) && !cell.includes("@"));
}

/** A whole name from these columns, if they have one. */
function assemble(columns: readonly Candidate[]): (Candidate | undefined)[] | undefined {
  const first = find(columns, "first");
  const whole = find(columns, "whole");
  // Beside "Vorname", a plain "Name" is the surname, unless it holds the first name too.
  const isSurname =
    first && whole && !mostly(whole.cells, (cell, row) => holdsFirstName(cell, first.cells[row]));
  const last = find(columns, "last") ?? (isSurname ? whole : undefined);
  if (first && last) return [first, find(columns, "infix"), last];
  if (whole && last && !mostly(whole.cells, (cell, row) => cell.includes(last.cells[row])))
    return [whole, find(columns, "infix"), last];
  const single = whole ?? find(columns, "person");
  return single && [single];
}

function holdsFirstName(name: string, first: string): boolean {
  return name
    .toLowerCase()
    .split(/[\s,]+/)
    .includes(first.toLowerCase().split(" ")[0]);
}

function find(columns: readonly Candidate[], part: NamePart): Candidate | undefined {
  return columns.find((column) => column.part === part);
}

function mostly(cells: readonly string[], test: (cell: string, row: number) => boolean): boolean {
  return cells.filter(test).length > cells.length / 2;
}

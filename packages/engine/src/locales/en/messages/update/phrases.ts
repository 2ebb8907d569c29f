import { formatCount, listWith, quote } from "../phrases.js";

export const STUDENTS_NAMED = 10;

export type Students = { students: readonly string[] };

/** `student "a"`, or `students "a", "b" and 3 more` */
export function named(
  students: readonly string[],
  noun: "student" | "Student" = "student",
): string {
  const shown = students.slice(0, STUDENTS_NAMED).map(quote);
  const more = students.length - shown.length;
  const names = listWith("and", more > 0 ? [...shown, `${formatCount(more)} more`] : shown);
  return `${noun}${students.length === 1 ? "" : "s"} ${names}`;
}

/** The word that agrees with so many students. */
export function agree(students: readonly string[], one: string, several: string): string {
  return students.length === 1 ? one : several;
}

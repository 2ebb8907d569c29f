import { STUDENTS_NAMED } from "../../../en/messages/update/phrases.js";
import { formatCount, listWith, quote } from "../phrases.js";

export { agree } from "../../../en/messages/update/phrases.js";

/** `leerling "a"`, or `leerlingen "a", "b" en 3 andere` */
export function named(
  students: readonly string[],
  noun: "leerling" | "Leerling" = "leerling",
): string {
  const shown = students.slice(0, STUDENTS_NAMED).map(quote);
  const more = students.length - shown.length;
  const names = listWith("en", more > 0 ? [...shown, `${formatCount(more)} andere`] : shown);
  return `${noun}${students.length === 1 ? "" : "en"} ${names}`;
}

// A row of sums has every cell that a school or a student needs, so it would pass for one.
import type { School, Student } from "../../model/input.js";
import { wordsOf } from "../recognise/hints.js";
import type { Reading } from "./reading.js";

const TOTAL_WORD =
  /\b(?:(?:sub|eind|sous)?tota(?:al|le?s?|ux)|sum|som|summe|summa|somme|suma|(?:ins)?gesamt\w*|razem|toplam)\b/;

/** A school that somebody lists is no sum. Of the others, a name can tell, and a number only hint. */
export function reportSums(
  reading: Reading,
  schools: readonly School[],
  students: readonly Student[],
): void {
  const seats = schools.reduce((sum, { capacity }) => sum + capacity, 0);
  const last = schools.at(-1);
  const isSum = (school: School): boolean =>
    school === last && schools.length > 3 && 2 * school.capacity === seats;
  const isNamed = ({ id }: School): boolean => TOTAL_WORD.test(wordsOf(id));
  for (const school of schools) {
    const { id: name, origin } = school;
    if (!origin || !(isNamed(school) || isSum(school))) continue;
    if (students.some(({ choices }) => choices.includes(name))) continue;
    if (isNamed(school)) reading.report(origin, { code: "row-of-sums", params: { name } });
    else
      reading.warn({ code: "may-be-a-sum", params: { file: origin.file, row: origin.row, name } });
  }
}

/** For an id in a table where a name such as "Som" must pass. */
export function namesATotal(id: string): boolean {
  return /^(?:(?:sub|eind|grand |sous-)?tota(?:al|le?s?|ux)|summe|sum|(?:ins)?gesamt)(?::?$|:? (?:aantal|number|students|leerlingen|\d))/i.test(
    id,
  );
}

// The schools in a student's fixed_school, guaranteed_school and refused_by.
import type { SchoolNames } from "./school-names.js";

const OTHER_SEPARATORS = ["\n", ";", ","];

/** An x may be a tick for the rule, so here it stays, for the checks to refuse. */
export function ruleSchool(text: string, names: SchoolNames): string | undefined {
  return text === "x" || text === "X" ? names.resolve(text) : names.choice(text);
}

export function ruleSchools(text: string, names: SchoolNames): string[] | undefined {
  if (text === "") return undefined;
  const items = OTHER_SEPARATORS.reduce(
    (found, separator) => found.flatMap((item) => splitIfClear(item, separator, names)),
    names.splitAtBars(text),
  );
  const schools = new Set(items.flatMap((item) => ruleSchool(item, names) ?? []));
  return schools.size > 0 ? [...schools] : undefined;
}

/** Where names hold the separator themselves, a text is split only if it falls into schools in one way. */
function splitIfClear(text: string, separator: string, names: SchoolNames): string[] {
  if (!text.includes(separator) || names.has(text)) return [text];
  const pieces = text.split(separator).filter((piece) => piece.trim() !== "");
  const longest = names.mostPieces(separator);
  if (longest === 1) return pieces.map((piece) => piece.trim());
  const nameAt = (start: number, end: number): string =>
    pieces.slice(start, end).join(separator).trim();
  // From each piece on: in how many ways the rest falls into schools, and where the first of them ends.
  const ways = [...pieces.map(() => 0), 1];
  const ends = pieces.map(() => 0);
  for (let start = pieces.length - 1; start >= 0; start--) {
    for (let end = start + 1; end <= Math.min(start + longest, pieces.length); end++) {
      if (ways[end] === 0 || !names.has(nameAt(start, end))) continue;
      ways[start] += ways[end];
      ends[start] = end;
    }
  }
  if (ways[0] !== 1) return [text];
  const schools: string[] = [];
  for (let start = 0; start < pieces.length; start = ends[start])
    schools.push(nameAt(start, ends[start]));
  return schools;
}

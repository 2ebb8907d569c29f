import { distance } from "fastest-levenshtein";

const LONGEST_NAME = 160;

/** The same text for names that differ only in case, spacing or Unicode form. */
export function foldName(name: string): string {
  return name.normalize("NFKC").toLowerCase().replace(/\s+/g, "");
}

/** For such text a plain pattern can stand in for one with Unicode's classes, which is slow to compile and to run. */
export function isAscii(text: string): boolean {
  return !/[^\0-\x7F]/.test(text);
}

/** The known name that a misspelt one most likely means, if any is close. */
export function closestName(name: string, known: Iterable<string>): string | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  const folded = foldName(name);
  let closest: string | undefined;

  let shortest = Math.floor((folded.length + 1) / 3) + 1;
  for (const candidate of known) {
    const other = foldName(candidate);
    const apart = distance(folded, other);
    // Two letters that are turned round take two edits, but are one slip.
    const edits = apart === 2 && lettersOf(other) === lettersOf(folded) ? 1 : apart;
    if (edits < shortest) [closest, shortest] = [candidate, edits];
  }
  return closest;
}

function lettersOf(text: string): string {
  return [...text].sort().join("");
}

/** By UTF-16 code unit: unlike `localeCompare`, the same on every machine. */
export function compareText(first: string, second: string): number {
  return first < second ? -1 : Number(first > second);
}

/** Spells out control characters, and marks that change the direction of text, which a screen would act on. */
export function plain(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029\p{Bidi_Control}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

// When two names may be one name, typed in two ways.
import { distance } from "fastest-levenshtein";
import { isAscii } from "./text.js";

/** In lower case, without accents and punctuation. */
export function bareWords(name: string): string[] {
  if (isAscii(name)) return name.toLowerCase().match(/[a-z]+|\d+/g) ?? [];
  const plain = name.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return plain.match(/\p{L}+|\p{N}+/gu) ?? [];
}

/** Whether one character is added, left out or changed, or two neighbours are turned round. */
export function isOneSlip(one: string, other: string): boolean {
  const edits = Math.abs(one.length - other.length) > 1 ? 0 : distance(one, other);
  if (edits !== 2) return edits === 1;
  let at = 0;
  while (one[at] === other[at]) at++;
  return one.slice(0, at) + one[at + 1] + one[at] + one.slice(at + 2) === other;
}

/** The same words, but perhaps for a slip in one that has at least `shortest` letters. Numbers must be equal. */
export function areSpeltAlike(
  one: readonly string[],
  other: readonly string[],
  shortest: number,
): boolean {
  if (one.join("") === other.join("")) return true;
  if (one.length !== other.length) return false;
  const [at, ...more] = [...one.keys()].filter((place) => one[place] !== other[place]);
  return (
    more.length === 0 &&
    !/\p{N}/u.test(one[at] + other[at]) &&
    Math.max(one[at].length, other[at].length) >= shortest &&
    isOneSlip(one[at], other[at])
  );
}

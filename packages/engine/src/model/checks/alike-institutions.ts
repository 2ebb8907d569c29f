// A slip in an institution's name makes two of it, and so doubles its seats without a word.
import { bareWords } from "../../base/spelling.js";
import { foldName } from "../../base/text.js";
import type { School } from "../input.js";

/** In a shorter word, another letter more often means another institution: "Hall A" and "Hall B". */
const SHORTEST_WITH_A_SLIP = 6;
const LONGEST_NAME = 100;

interface Alike {
  readonly one: string;
  readonly other: string;
  /** The first school of the other. */
  readonly index: number;
}

/** Those with as many seats, whose names differ only in accents and punctuation, or by one letter of a long word. */
export function alikeInstitutions(schools: readonly School[]): Alike[] {
  const found: Alike[] = [];
  const seen = new Set<string>();
  const byKey = new Map<string, string>();
  for (const [index, { institution, institutionCapacity: seats }] of schools.entries()) {
    if (!institution || seats === undefined || seen.has(foldName(institution))) continue;
    seen.add(foldName(institution));
    const keys = spellingsOf(institution).map((spelling) => `${seats} ${spelling}`);
    const one = keys.map((key) => byKey.get(key)).find(Boolean);
    if (one) found.push({ one, other: institution, index });
    for (const key of keys) byKey.set(key, institution);
  }
  return found;
}

/** The bare name, and that with each letter of a long word left out. Two names that are one slip apart share one. */
function spellingsOf(name: string): string[] {
  const words = bareWords(name);
  const shortened = words.flatMap((word, index) =>
    name.length > LONGEST_NAME || word.length < SHORTEST_WITH_A_SLIP || /\p{N}/u.test(word)
      ? []
      : [...word].map((_, at) => words.with(index, word.slice(0, at) + word.slice(at + 1))),
  );
  return [words, ...shortened].map((spelling) => spelling.join(" "));
}

// A slip in an institution's name makes two of it, and so doubles its seats without a word.
import { foldName } from "../base/text.js";
import type { Warning } from "../base/warnings.js";
import type { School } from "./input.js";

/** In a shorter word, another letter more often means another institution: "Hall A" and "Hall B". */
const SHORTEST_WITH_A_SLIP = 6;
const LONGEST_NAME = 100;

/** Those with as many seats, whose names differ only in accents and punctuation, or by one letter of a long word. */
export function alikeInstitutions(schools: readonly School[]): Warning[] {
  const warnings: Warning[] = [];
  const seen = new Set<string>();
  const byKey = new Map<string, string>();
  for (const { institution, institutionCapacity: seats } of schools) {
    if (!institution || seats === undefined || seen.has(foldName(institution))) continue;
    seen.add(foldName(institution));
    const keys = spellingsOf(institution).map((spelling) => `${seats} ${spelling}`);
    const one = keys.map((key) => byKey.get(key)).find(Boolean);
    if (one)
      warnings.push({ code: "institutions-spelt-alike", params: { one, other: institution } });
    for (const key of keys) byKey.set(key, institution);
  }
  return warnings;
}

/** The bare name, and that with each letter of a long word left out. Two names that are one slip apart share one. */
function spellingsOf(name: string): string[] {
  const words: string[] =
    name
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .toLowerCase()
      .match(/\p{L}+|\p{N}+/gu) ?? [];
  const shortened = words.flatMap((word, index) =>
    name.length > LONGEST_NAME || word.length < SHORTEST_WITH_A_SLIP || /\p{N}/u.test(word)
      ? []
      : [...word].map((_, at) => words.with(index, word.slice(0, at) + word.slice(at + 1))),
  );
  return [words, ...shortened].map((spelling) => spelling.join(" "));
}

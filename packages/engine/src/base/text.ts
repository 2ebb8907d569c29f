import { distance } from "fastest-levenshtein";

const LONGEST_QUOTE = 80;

/** A user's value as it appears in a message: text in quotes, and never very long. */
export function quote(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(
      value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value,
    );
  }
  if (value === undefined) return "missing";
  if (Array.isArray(value)) return "a list";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** Thousands apart by commas. `toLocaleString` would first spend milliseconds on loading locales. */
export function formatCount(count: number | string): string {
  return String(count).replace(/(?<!\.\d*)\B(?=(\d{3})+(?!\d))/g, ",");
}

export function countOf(count: number, singular: string, plural: string = `${singular}s`): string {
  return `${formatCount(count)} ${count === 1 ? singular : plural}`;
}

/** "a, b or c" */
export function listWith(conjunction: "and" | "or", items: readonly string[]): string {
  if (items.length < 2) return items.join("");
  return `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

/** The same text for names that differ only in case, spacing or Unicode form. */
export function foldName(name: string): string {
  return name.normalize("NFKC").toLowerCase().replace(/\s+/g, "");
}

/** The known name that a misspelt one most likely means, if any is close. */
export function closestName(name: string, known: Iterable<string>): string | undefined {
  if (name.length > 2 * LONGEST_QUOTE) return undefined;
  const folded = foldName(name);
  let closest: string | undefined;
  // Two edits are what it takes to turn two letters round.
  let shortest = Math.floor((folded.length + 1) / 3) + 1;
  for (const candidate of known) {
    const edits = distance(folded, foldName(candidate));
    if (edits < shortest) [closest, shortest] = [candidate, edits];
  }
  return closest;
}

/** By UTF-16 code unit: unlike `localeCompare`, the same on every machine. */
export function compareText(first: string, second: string): number {
  return first < second ? -1 : Number(first > second);
}

/** An option in words that fit both the flag and the property: "friends weight". */
export function spellOption(option: string): string {
  return option.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

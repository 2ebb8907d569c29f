// The small pieces that Dutch sentences are made of.

/** Thousands apart by points. */
export function formatCount(count: number | string): string {
  return String(count).replace(/(?<![.,]\d*)\B(?=(\d{3})+(?!\d))/g, ".");
}

export function countOf(count: number, singular: string, plural: string): string {
  return `${formatCount(count)} ${count === 1 ? singular : plural}`;
}

/** "a, b of c" */
export function listWith(conjunction: "en" | "of", items: readonly string[]): string {
  if (items.length < 2) return items.join("");
  return `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

export { quote } from "../english/phrases.js";

// The small pieces that Dutch sentences are made of.

import type { Location, SheetColumn } from "../../../base/message.js";
import type { Seen } from "../../../base/seen.js";
import { quote as quoteText, ROWS_SHOWN } from "../../en/messages/phrases.js";
import { formatsOf } from "../../formats.js";
import { nameOption } from "./names.js";

const formats = formatsOf("nl");
export const { formatCount, formatDecimal } = formats;

export function formatPercent(share: number): string {
  return `${formatDecimal(100 * share, 1)}%`;
}

export function countOf(count: number, singular: string, plural: string): string {
  return `${formatCount(count)} ${formats.isOne(count) ? singular : plural}`;
}

export function countStudents(count: number): string {
  return countOf(count, "leerling", "leerlingen");
}

export function countSchools(count: number): string {
  return countOf(count, "school", "scholen");
}

export function countSeats(count: number): string {
  return countOf(count, "plaats", "plaatsen");
}

/** "2e voorkeur" */
export function nthChoice(rank: number | null): string {
  return `${rank}e voorkeur`;
}

/** "a, b of c" */
export function listWith(conjunction: "en" | "of", items: readonly string[]): string {
  return formats.list(conjunction === "en" ? "conjunction" : "disjunction", items);
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A user's value as it appears in a message: text in quotes, and never very long. */
export function quote(value: Seen): string {
  if (typeof value === "number") return String(value).replace(".", ",");
  if (typeof value !== "object" || value === null) return quoteText(value);
  // Inside brackets a comma parts the items, so a number keeps its point.
  const item = (one: Seen): string => (typeof one === "number" ? String(one) : quote(one));
  if (value.kind === "list")
    return value.items ? `[${value.items.map(item).join(", ")}]` : "een lijst";
  if (value.kind !== "object") return value.kind === "missing" ? "niet ingevuld" : value.text;
  const entries = value.entries?.map((entry) => entry.map(item).join(": "));
  return entries ? `{${entries.join(", ")}}` : "een object";
}

export function quoteOrEmpty(value: Seen): string {
  return value === "" ? "leeg" : quote(value);
}

/** `"a", "b" en "c"` */
export function quoteAll(values: readonly Seen[]): string {
  return listWith("en", values.map(quote));
}

/** `de optie "startcode"` */
export function theOption(name: string): string {
  return `de optie "${nameOption(name)}"`;
}

export function didYouMean(suggestion: string | undefined, otherwise: string): string {
  return suggestion === undefined ? otherwise : `Bedoelt u ${quote(suggestion)}?`;
}

export function describeLocation({ file, row, path, option }: Location): string {
  const parts = [
    file,
    row === undefined ? undefined : `rij ${row}`,
    path,
    option && nameOption(option),
  ];
  return parts.filter((part) => part !== undefined).join(", ");
}

export function describeColumn({ letters, header }: SheetColumn): string {
  return `kolom ${letters}${header === "" ? "" : ` (${quote(header)})`}`;
}

/** "rij 2, 3 en 7", and of many the first few. With `count`, those few are enough to give. */
export function describeRows(rows: readonly number[], count: number = rows.length): string {
  const shown = rows.slice(0, ROWS_SHOWN).map(String);
  const more = count - shown.length;
  return `rij ${listWith("en", more > 0 ? [...shown, `nog ${formatCount(more)} andere`] : shown)}`;
}

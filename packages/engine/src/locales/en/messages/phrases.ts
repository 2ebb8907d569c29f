// The small pieces that English sentences are made of.
import type { Location, SheetColumn } from "../../../base/message.js";
import type { Seen } from "../../../base/seen.js";
import { formatsOf } from "../../formats.js";

// British lists have no comma before their last item.
const formats = /* @__PURE__ */ formatsOf("en-GB");
export const { formatCount, formatDecimal } = formats;

const LONGEST_QUOTE = 80;

/** A user's value as it appears in a message: text in quotes, and never very long. */
export function quote(value: Seen): string {
  if (typeof value === "string") {
    return JSON.stringify(
      value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value,
    );
  }
  if (typeof value !== "object" || value === null) return String(value);
  if (value.kind === "list")
    return value.items ? `[${value.items.map(quote).join(", ")}]` : "a list";
  if (value.kind !== "object") return value.kind === "missing" ? "missing" : value.text;
  const entries = value.entries?.map((entry) => entry.map(quote).join(": "));
  return entries ? `{${entries.join(", ")}}` : "an object";
}

export function quoteOrEmpty(value: Seen): string {
  return value === "" ? "empty" : quote(value);
}

/** `"a", "b" and "c"` */
export function quoteAll(values: readonly Seen[]): string {
  return listWith("and", values.map(quote));
}

export function didYouMean(suggestion: string | undefined, otherwise: string): string {
  return suggestion === undefined ? otherwise : `Did you mean ${quote(suggestion)}?`;
}

export function formatPercent(share: number): string {
  return `${formatDecimal(100 * share, 1)}%`;
}

export function countOf(count: number, singular: string, plural: string = `${singular}s`): string {
  return `${formatCount(count)} ${formats.isOne(count) ? singular : plural}`;
}

/** "a, b or c" */
export function listWith(conjunction: "and" | "or", items: readonly string[]): string {
  return formats.list(conjunction === "and" ? "conjunction" : "disjunction", items);
}

/** An option in words that fit both the flag and the property: "friends weight". */
export function spellOption(option: string): string {
  return option.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

export function inMegabytes(bytes: number): string {
  return `${Math.ceil(bytes / 2 ** 20)} MB`;
}

export function describeLocation({ file, row, path, option }: Location): string {
  const parts = [file, row === undefined ? undefined : `row ${row}`, path, option];
  return parts.filter((part) => part !== undefined).join(", ");
}

export function describeColumn({ letters, header }: SheetColumn): string {
  return `column ${letters}${header === "" ? "" : ` (${quote(header)})`}`;
}

export const ROWS_SHOWN = 5;

/** "rows 2, 3 and 7", and of many the first few. With `count`, those few are enough to give. */
export function describeRows(rows: readonly number[], count: number = rows.length): string {
  const shown = rows.slice(0, ROWS_SHOWN).map(String);
  const more = count > shown.length ? [`${formatCount(count - shown.length)} more`] : [];
  return `${count === 1 ? "row" : "rows"} ${listWith("and", [...shown, ...more])}`;
}

/** "4, 6 or 12" */
export function listDistinct(
  numbers: readonly number[] | Readonly<Record<string, number>>,
): string {
  return listWith(
    "or",
    [...new Set(Object.values(numbers))].sort((one, other) => one - other).map(String),
  );
}

/** A user's value of any type, in a form that survives JSON and the way to another thread. */
export type Seen =
  | string
  | number
  | boolean
  | null
  | { readonly kind: "missing" }
  | { readonly kind: "list"; readonly items?: readonly Seen[] }
  | { readonly kind: "object"; readonly entries?: readonly (readonly [string, Seen])[] }
  | { readonly kind: "other"; readonly text: string };

const MOST_ITEMS = 20;

export function seen(value: unknown): Seen {
  if (value === undefined) return { kind: "missing" };
  if (Array.isArray(value)) return { kind: "list" };
  if (typeof value === "object") return value && { kind: "object" };
  const isPlain = typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
  return isPlain ? (value as Seen) : { kind: "other", text: String(value) };
}

/** With what a list or an object holds, one level deep. */
export function seenWithContent(value: unknown): Seen {
  if (Array.isArray(value))
    return value.length > MOST_ITEMS ? seen(value) : { kind: "list", items: value.map(seen) };
  if (typeof value !== "object" || value === null) return seen(value);
  return { kind: "object", entries: Object.entries(value).map(([key, one]) => [key, seen(one)]) };
}

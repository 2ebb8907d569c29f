import type { Sheet } from "../sheets/sheet.js";
import { foldHeader } from "../tables/headers.js";

/** Whether a name's letters and digits stand anywhere in the first rows, or among the other texts. */
export function mentionsIn(
  sheets: readonly Sheet[],
  others: readonly string[],
): (name: string) => boolean {
  let texts: string | undefined;
  const known = new Map<string, boolean>();
  return (name) => {
    // A row is joined, since a CSV file may have been split at a separator that is part of a name.
    texts ??= [
      ...new Set([
        ...sheets.flatMap(({ head }) => head.map((row) => foldHeader(row.join("")))),
        ...others.map(foldHeader),
      ]),
    ].join("\n");
    const found = known.get(name) ?? texts.includes(foldHeader(name));
    known.set(name, found);
    return found;
  };
}

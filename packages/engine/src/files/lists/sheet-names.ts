const LONGEST_NAME = 31;
/** What Excel or XML forbids, and the underscore of what Excel would read as an escape. */
const FORBIDDEN = /[[\]:*?\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}\uFFFD]|_(?=x[\da-f]{4}_)/giu;
/** Excel keeps this name for itself, in the language in which it runs. */
const RESERVED = ["History", "Geschiedenis", "Verlauf"];

/** Names that Excel accepts, and tells apart. */
export function sheetNames(titles: readonly string[]): string[] {
  const taken = new Set(RESERVED.map(keyOf));
  return titles.map((title) => {
    const clean =
      title
        .replace(/[/\\]/g, "-")
        .replace(FORBIDDEN, " ")
        .replace(/\s+/g, " ")
        .replace(/^[' ]+|[' ]+$/g, "") || "-";
    let name = shortened(clean, LONGEST_NAME);
    for (let count = 2; taken.has(keyOf(name)); count++) {
      const mark = ` (${count})`;
      name = shortened(clean, LONGEST_NAME - mark.length) + mark;
    }
    taken.add(keyOf(name));
    return name;
  });
}

function keyOf(name: string): string {
  return name.normalize("NFKC").toLowerCase().toUpperCase();
}

/** Cut in the middle, since the departments of one school differ at the end. */
function shortened(name: string, most: number): string {
  if (name.length <= most) return name;
  const head = Math.ceil((most - 1) / 2);
  const parts = [name.slice(0, head), name.slice(head + 1 - most)];
  return parts.map((part) => part.replace(/\p{Cs}/gu, "").trim()).join("…");
}

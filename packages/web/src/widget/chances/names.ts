import type { Demand, SchoolDemand } from "@schoolmatch/engine";
import { bareWords } from "@schoolmatch/engine/light";

/** By row, what a parent sees. Two that would read the same get their levels, or else their id. */
export function namesOf({ schools }: Demand): string[] {
  const apart = (names: string[], mark: (school: SchoolDemand) => string | undefined): string[] =>
    names.map((name, row) => {
      const added = names.indexOf(name) !== names.lastIndexOf(name) && mark(schools[row]);
      return added ? `${name} (${added})` : name;
    });
  const names = schools.map((school) => school.name?.trim() || nameFromId(school));
  return apart(
    apart(names, ({ levels }) => levels?.join(", ")),
    ({ id }) => id,
  );
}

/** "de-linde-tto-vmbo-t" at "De Linde" reads as "De Linde tto vmbo-t". */
function nameFromId({ id, institution }: SchoolDemand): string {
  if (!institution || /\s/.test(id)) return id;
  const parts = id.split(/[-_](?!\w\b)/);
  const own = parts.findIndex(
    (_, last) => fold(parts.slice(0, last + 1).join("")) === fold(institution),
  );
  return own < 0 ? `${institution} (${id})` : [institution, ...parts.slice(own + 1)].join(" ");
}

/** Every word must be there, in any order, whatever its capitals, accents and hyphens. */
export function matches(query: string, text: string): boolean {
  const folded = fold(text);
  return query.split(/\s+/).every((word) => folded.includes(fold(word)));
}

function fold(text: string): string {
  return bareWords(text).join("");
}

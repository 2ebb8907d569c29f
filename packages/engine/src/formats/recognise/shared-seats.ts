// Seats that schools share come under many names: a supervisor, a building, a teacher. The pair of headers shows them.
import { foldHeader } from "../tables/headers.js";
import type { Table } from "../tables/table.js";

const SEATS =
  "(?:(?:max|maximum|maximale?)?(?:capacity|capaciteit|kapazit[aä]e?t|capacit[eé]|seats|places|plaatsen|pl[aä]e?tze|students|studenten|leerlingen|load)|cap|max|maximum|limit|limiet|quota|quotum)";
/** What is left of `X_capacity`, `Xscapaciteit` or `max per X` without the X. */
const AFTER = new RegExp(`^s?${SEATS}$`);
const BEFORE = new RegExp(`^${SEATS}(?:of|per|van|for|voor|pro)?(?:the|de|het)?$`);

function givesSeatsOf(seats: string, owner: string): boolean {
  if (owner === "") return false;
  return (
    (seats.startsWith(owner) && AFTER.test(seats.slice(owner.length))) ||
    (seats.endsWith(owner) && BEFORE.test(seats.slice(0, -owner.length)))
  );
}

/**
 * Warns of each pair X and X_capacity that is not read, and gives the columns that it spoke of. X may be the
 * `institution` that is read already.
 */
export function warnOfSharedSeats(table: Table, institution: number | undefined): number[] {
  const { cells } = table.header;
  const unused = table.unused().map(({ column }) => column);
  const owners = institution === undefined ? unused : [institution, ...unused];
  return unused.flatMap((seats) => {
    const owner = owners.find((column) =>
      givesSeatsOf(foldHeader(cells[seats]), foldHeader(cells[column])),
    );
    if (owner === undefined) return [];
    const [file, column] = [table.label, table.locate(seats)];
    table.reading.warn(
      owner === institution
        ? { code: "column-may-count", params: { file, column, resembles: "institution_capacity" } }
        : {
            code: "columns-may-share-seats",
            params: { file, owner: table.locate(owner), seats: column },
          },
    );
    return [owner, seats];
  });
}

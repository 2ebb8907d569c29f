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

/** The column X, if these seats are an X_capacity. It is unused, or the `institution` that is read already. */
export function ownerOfSeats(
  table: Table,
  seats: number,
  institution: number | undefined,
): number | undefined {
  const { cells } = table.header;
  const unused = table.unused().map(({ column }) => column);
  return (institution === undefined ? unused : [institution, ...unused]).find((column) =>
    givesSeatsOf(foldHeader(cells[seats]), foldHeader(cells[column])),
  );
}
